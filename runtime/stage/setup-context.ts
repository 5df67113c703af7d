import type { Key } from "../keys/key";
import type { Control, PitchBend } from "../midi/events";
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
 * What `onBeat` callbacks receive. Everything is counted from 0.
 * @example
 * ```ts
 * import { createVisualisation } from "attacca";
 *
 * createVisualisation
 *   .setup(({ onBeat }) => {
 *     onBeat(({ bar, beatInBar }) => console.log(`${bar + 1}.${beatInBar + 1}`));
 *   })
 *   .render();
 * ```
 */
export interface BeatEvent extends StageEvent {
  /** How many beats came before this one. */
  beat: number;
  /** The bar that it is in. */
  bar: number;
  /** Its place in the bar: 0 is the downbeat. */
  beatInBar: number;
  /** When it was heard, in milliseconds since the start. */
  time: number;
}

/**
 * What `onControl` callbacks receive.
 * @example
 * ```ts
 * import { createVisualisation } from "attacca";
 *
 * createVisualisation
 *   .setup(({ onControl }) => {
 *     onControl(({ controller, value, channel }) => console.log(controller, value, channel));
 *   })
 *   .render();
 * ```
 */
export interface ControlEvent extends Control, StageEvent {}

/**
 * What `onPitchBend` callbacks receive.
 * @example
 * ```ts
 * import { createVisualisation } from "attacca";
 *
 * createVisualisation
 *   .setup(({ onPitchBend }) => {
 *     onPitchBend(({ value, channel }) => console.log(value, channel));
 *   })
 *   .render();
 * ```
 */
export interface PitchBendEvent extends PitchBend, StageEvent {}

/**
 * What `onKeyDown` and `onKeyUp` callbacks receive.
 * @example
 * ```ts
 * import { createVisualisation } from "attacca";
 *
 * createVisualisation
 *   .setup(({ onKeyDown }) => {
 *     onKeyDown(({ key, code, shiftKey }) => console.log(key, code, shiftKey));
 *   })
 *   .render();
 * ```
 */
export interface KeyEvent extends Omit<Key, "type" | "repeat">, StageEvent {
  /** When it happened, in milliseconds since the start. */
  time: number;
}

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
  /**
   * Calls back for each beat of the tempo, as it is heard.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onBeat }) => {
   *     onBeat(({ beatInBar }) => console.log(beatInBar === 0 ? "Tick" : "tock"));
   *   })
   *   .render();
   * ```
   */
  onBeat(callback: (event: BeatEvent) => void): void;
  /**
   * Calls back when a MIDI knob, fader, wheel or pedal moves.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onControl, onRender }) => {
   *     let wheel = 0;
   *     onControl(({ controller, value }) => {
   *       if (controller === 1) wheel = value;
   *     });
   *     onRender(({ background }) => background({ color: `hsl(${360 * wheel} 80% 50%)` }));
   *   })
   *   .render();
   * ```
   */
  onControl(callback: (event: ControlEvent) => void): void;
  /**
   * Calls back when the pitch wheel moves.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onPitchBend, onRender }) => {
   *     let bend = 0;
   *     onPitchBend(({ value }) => (bend = value));
   *     onRender(({ circle, center }) => circle({ cx: center.x, cy: center.y * (1 - bend), radius: 40 }));
   *   })
   *   .render();
   * ```
   */
  onPitchBend(callback: (event: PitchBendEvent) => void): void;
  /**
   * Calls back when a computer key is pressed, unless you are typing in the editor. Holding it does not repeat.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onKeyDown, onRender }) => {
   *     let isDark = false;
   *     onKeyDown(({ key }) => {
   *       if (key === "1") isDark = !isDark;
   *     });
   *     onRender(({ background }) => background({ color: isDark ? "black" : "gold" }));
   *   })
   *   .render();
   * ```
   */
  onKeyDown(callback: (event: KeyEvent) => void): void;
  /**
   * Calls back when a computer key is let go.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onKeyUp }) => {
   *     onKeyUp(({ key }) => console.log(key, "was let go"));
   *   })
   *   .render();
   * ```
   */
  onKeyUp(callback: (event: KeyEvent) => void): void;
}
