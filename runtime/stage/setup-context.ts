import type { Note } from "../notes/note";
import type { Point } from "./drawing/geometry";
import type { Visualisation } from "./objects/visualisation";
import type { RenderContext } from "./render-context";
import type { VisualTime } from "./timeline/visual-time";

/**
 * What `atStart` and `atTime` callbacks receive.
 * @example
 * ```ts
 * import { createVisualisation, type StageEvent } from "attacca";
 *
 * const dropTitle = ({ visualisation }: StageEvent) => visualisation.remove("title");
 * createVisualisation.setup(({ atTime }) => atTime("0:10", dropTitle)).render();
 * ```
 */
export interface StageEvent {
  /** The objects on the stage. */
  visualisation: Visualisation;
}

/**
 * What `onNoteDown` and `onNoteUp` callbacks receive, whatever played the note.
 * @example
 * ```ts
 * import { createVisualisation, type NoteEvent } from "attacca";
 *
 * const show = ({ note, attack, source }: NoteEvent) => console.log(note, attack, source);
 * createVisualisation.setup(({ onNoteDown }) => onNoteDown(show)).render();
 * ```
 */
export interface NoteEvent extends Note, StageEvent {}

/**
 * What a `setup` function receives.
 * @example
 * ```ts
 * import { createVisualisation, type SetupContext } from "attacca";
 *
 * function night({ onRender }: SetupContext) {
 *   onRender(({ background }) => background({ color: "midnightblue" }));
 * }
 * createVisualisation.setup(night).render();
 * ```
 */
export interface SetupContext<State = object> extends StageEvent {
  /** What `withState` gave. Change its keys freely: they are carried from run to run. */
  readonly state: State;
  /** The stage's width now. To follow a pane that is resized, use the renderer's `width`. */
  readonly width: number;
  /** The stage's height now. */
  readonly height: number;
  /** The middle of the stage now. */
  readonly center: Point;
  /**
   * Calls back once in every run, straight after `setup`.
   * @example
   * ```ts
   * import { animatable, createVisualisation } from "attacca";
   *
   * const dot = animatable().withRenderer(({ circle, releaseFactor }) => {
   *   circle({ cx: 200, cy: 200, radius: 20 + 80 * releaseFactor });
   * });
   * createVisualisation
   *   .setup(({ atStart }) => {
   *     atStart(({ visualisation }) => visualisation.addPermanently("dot", dot));
   *   })
   *   .render();
   * ```
   */
  atStart(callback: (event: StageEvent) => void): void;
  /**
   * Calls back once, at a time since the start. A new run does not call back for a time that has passed.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ atTime }) => {
   *     atTime("0:05", () => console.log("Five seconds in"));
   *   })
   *   .render();
   * ```
   */
  atTime(time: VisualTime, callback: (event: StageEvent) => void): void;
  /**
   * Calls back for every frame, to draw behind the objects.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ circle, center, time }) => {
   *       circle({ cx: center.x, cy: center.y, radius: 80 + 20 * Math.sin(time / 300) });
   *     });
   *   })
   *   .render();
   * ```
   */
  onRender(callback: (context: RenderContext) => void): void;
  /**
   * Calls back when a note begins, from any source.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onNoteDown }) => {
   *     onNoteDown(({ note, attack }) => console.log(note, attack));
   *   })
   *   .render();
   * ```
   */
  onNoteDown(callback: (event: NoteEvent) => void): void;
  /**
   * Calls back when a note ends.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onNoteUp }) => {
   *     onNoteUp(({ note }) => console.log(note, "was let go"));
   *   })
   *   .render();
   * ```
   */
  onNoteUp(callback: (event: NoteEvent) => void): void;
}
