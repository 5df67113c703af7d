import type { Key } from "../keys/key";
import type { Control, PitchBend } from "../notes/controller-events";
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
  /**
   * The objects on the stage. `setup` receives it, and so does every callback for a note, a beat, a key or a time.
   * @example
   * ```ts
   * import { animatable, createVisualisation, loop } from "attacca";
   *
   * loop("beat", "bd*4");
   *
   * createVisualisation
   *   .setup(({ onBeat }) => {
   *     onBeat(({ visualisation, beat }) => {
   *       const ripple = animatable().withRenderer(
   *         ({ circle, center, releaseFactor }) => {
   *           const radius = 250 * (1 - releaseFactor);
   *           circle({
   *             cx: center.x,
   *             cy: center.y,
   *             radius,
   *             strokeWidth: 12 * releaseFactor,
   *           });
   *         },
   *       );
   *       visualisation.add(beat, ripple.attack().release(2000));
   *     });
   *   })
   *   .render();
   * ```
   */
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
export interface NoteEvent extends Note, StageEvent {
  /** Whether the note has begun or ended, for a function that handles both. */
  event: "notedown" | "noteup";
}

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
  /**
   * What `withState` gave. Change its keys freely: they are carried from run to run.
   * @example
   * ```ts
   * import { createVisualisation, loop } from "attacca";
   *
   * loop("beat", "bd ~ bd bd");
   *
   * createVisualisation
   *   .withState({ hue: 0 })
   *   .setup(({ state, onNoteDown, onRender }) => {
   *     onNoteDown(() => (state.hue += 25));
   *     onRender(({ circle, center }) => {
   *       const fillStyle = `hsl(${state.hue} 80% 60%)`;
   *       circle({ cx: center.x, cy: center.y, radius: 90, fillStyle });
   *     });
   *   })
   *   .render();
   * ```
   */
  readonly state: State;
  /**
   * The stage's width now. To follow a pane that is resized, use the renderer's `width`.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ width, height, center, onRender }) => {
   *     const stars = Array.from({ length: 80 }, () => ({
   *       x: Math.random() * width,
   *       y: Math.random() * height,
   *     }));
   *     onRender(({ line }) => {
   *       for (const end of stars)
   *         line({ start: center, end, strokeStyle: "teal" });
   *     });
   *   })
   *   .render();
   * ```
   */
  readonly width: number;
  /** The stage's height now. */
  readonly height: number;
  /** The middle of the stage now. */
  readonly center: Point;
  /**
   * Calls back once in every run, straight after `setup`.
   * @param callback - What to do.
   * @example
   * ```ts
   * import { animatable, createVisualisation } from "attacca";
   *
   * const title = animatable().withRenderer(({ text, center, releaseFactor }) => {
   *   text({
   *     text: "Welcome",
   *     ...center,
   *     fontSize: 64,
   *     align: "center",
   *     opacity: releaseFactor,
   *   });
   * });
   *
   * createVisualisation
   *   .setup(({ atStart }) => {
   *     atStart(({ visualisation }) => {
   *       visualisation.add("title", title.attack().release(5000));
   *     });
   *   })
   *   .render();
   * ```
   */
  atStart(callback: (event: StageEvent) => void): void;
  /**
   * Calls back once, at a time since the start. If that time has already passed when you run, it does not call back.
   * @param time - Milliseconds, or minutes and seconds such as `"1:05"`.
   * @param callback - What to do.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ atTime, onRender }) => {
   *     let color = "tomato";
   *     atTime(1000, () => (color = "gold"));
   *     atTime("0:02", () => (color = "seagreen"));
   *     onRender(({ background }) => background({ color }));
   *   })
   *   .render();
   * ```
   */
  atTime(time: VisualTime, callback: (event: StageEvent) => void): void;
  /**
   * Calls back for every frame, to draw behind the objects.
   * @param callback - Takes what it draws with from its argument, as in `({ circle }) => { … }`.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ circle, center, time }) => {
   *       for (let ring = 1; ring <= 8; ring++) {
   *         const cx = center.x + 20 * Math.sin(time / 300 - ring / 2);
   *         circle({ cx, cy: center.y, radius: 12 * ring, strokeWidth: 4 });
   *       }
   *     });
   *   })
   *   .render();
   * ```
   */
  onRender(callback: (context: RenderContext) => void): void;
  /**
   * Calls back when a note begins, from any source.
   * @param callback - Is called once for each note.
   * @example
   * ```ts
   * import { createVisualisation, loop } from "attacca";
   *
   * loop("tune", "c4 e4 g4 <b4 d5>", { instrument: "keys" });
   *
   * createVisualisation
   *   .setup(({ onNoteDown, onRender }) => {
   *     let latest = "";
   *     onNoteDown(({ note }) => (latest = note));
   *     onRender(({ text, center }) => {
   *       text({ text: latest, ...center, fontSize: 80, align: "center" });
   *     });
   *   })
   *   .render();
   * ```
   */
  onNoteDown(callback: (event: NoteEvent) => void): void;
  /**
   * Calls back when a note ends.
   * @param callback - Is called once for each note.
   * @example
   * ```ts
   * import { createVisualisation, loop } from "attacca";
   *
   * loop("tune", "c4@2 ~ g4 ~ e4 ~ ~");
   *
   * createVisualisation
   *   .setup(({ onNoteDown, onNoteUp, onRender }) => {
   *     let fillStyle = "silver";
   *     onNoteDown(() => (fillStyle = "gold"));
   *     onNoteUp(() => (fillStyle = "silver"));
   *     onRender(({ circle, center }) => {
   *       circle({ cx: center.x, cy: center.y, radius: 80, fillStyle });
   *     });
   *   })
   *   .render();
   * ```
   */
  onNoteUp(callback: (event: NoteEvent) => void): void;
  /**
   * Calls back for each beat of the tempo, as it is heard.
   * @param callback - Is called once for each beat.
   * @example
   * ```ts
   * import { createVisualisation, loop } from "attacca";
   *
   * loop("click", "bd rim rim rim");
   *
   * createVisualisation
   *   .setup(({ onBeat, onRender }) => {
   *     let step = 0;
   *     onBeat(({ beatInBar }) => (step = beatInBar));
   *     onRender(({ rect, width, height }) => {
   *       rect({
   *         x: (step * width) / 4,
   *         width: width / 4,
   *         height,
   *         fillStyle: "teal",
   *       });
   *     });
   *   })
   *   .render();
   * ```
   */
  onBeat(callback: (event: BeatEvent) => void): void;
  /**
   * Calls back when a MIDI knob, fader, wheel or pedal moves.
   * @param callback - Is called once for each move.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onControl, onRender }) => {
   *     let label = "Turn a MIDI knob";
   *     let hue = 180;
   *     onControl(({ controller, value }) => {
   *       label = `Controller ${controller}`;
   *       hue = 360 * value;
   *     });
   *     onRender(({ background, text, center }) => {
   *       background({ color: `hsl(${hue} 80% 70%)` });
   *       text({ text: label, ...center, align: "center" });
   *     });
   *   })
   *   .render();
   * ```
   */
  onControl(callback: (event: ControlEvent) => void): void;
  /**
   * Calls back when the pitch wheel moves.
   * @param callback - Is called once for each move.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onPitchBend, onRender }) => {
   *     let bend = 0;
   *     onPitchBend(({ value }) => (bend = value));
   *     onRender(({ circle, text, center }) => {
   *       const cy = center.y * (1 - bend);
   *       circle({ cx: center.x, cy, radius: 60, fillStyle: "tomato" });
   *       text({ text: "Move a MIDI pitch wheel", x: 20, y: 40, fontSize: 20 });
   *     });
   *   })
   *   .render();
   * ```
   */
  onPitchBend(callback: (event: PitchBendEvent) => void): void;
  /**
   * Calls back when a computer key is pressed, unless you are typing in the editor. Holding it does not repeat.
   * @param callback - Is called once for each press.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onKeyDown, onKeyUp, onRender }) => {
   *     let label = "Click here, and press a key";
   *     onKeyDown(({ key }) => (label = `${key} is down`));
   *     onKeyUp(({ key }) => (label = `${key} is up`));
   *     onRender(({ text, center }) => {
   *       text({ text: label, ...center, fontSize: 24, align: "center" });
   *     });
   *   })
   *   .render();
   * ```
   */
  onKeyDown(callback: (event: KeyEvent) => void): void;
  /**
   * Calls back when a computer key is let go.
   * @param callback - Is called once for each key.
   */
  onKeyUp(callback: (event: KeyEvent) => void): void;
}
