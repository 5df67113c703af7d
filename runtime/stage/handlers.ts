// What `setup` gives its function, for use at the top of a file.
import type { RenderContext } from "./render-context";
import { runSetUp } from "./run-set-up";
import type {
  BeatEvent,
  ControlEvent,
  KeyEvent,
  NoteEvent,
  PitchBendEvent,
  SetupContext,
  StageEvent,
} from "./setup-context";
import { currentStageRun } from "./stage-run";
import type { VisualTime } from "./timeline/visual-time";

const inSetUp = (setup: (context: SetupContext) => void): void =>
  runSetUp(currentStageRun().scene, setup, {});

/**
 * Draws each frame.
 *
 * @param callback - Takes what it needs from its argument.
 * @example
 * ```ts
 * import { onRender } from "attacca";
 *
 * onRender(({ background, circle, center, bar }) => {
 *   background({ color: "teal" });
 *   circle({ cx: center.x, cy: center.y, radius: 100 * (bar % 1) });
 * });
 * ```
 */
export function onRender(callback: (context: RenderContext) => void): void {
  inSetUp((context) => context.onRender(callback));
}

/**
 * Is called as each note begins, whatever plays it.
 *
 * @param callback - Takes what it needs from its argument.
 * @example
 * ```ts
 * import { loop, onNoteDown, onRender } from "attacca";
 *
 * loop("c4 e4 g4");
 * let words = "";
 * onNoteDown(({ note }) => (words = note));
 * onRender(({ text, center }) => {
 *   text({ text: words, ...center, fontSize: 40, align: "center" });
 * });
 * ```
 */
export function onNoteDown(callback: (event: NoteEvent) => void): void {
  inSetUp((context) => context.onNoteDown(callback));
}

/**
 * Is called as each note ends.
 *
 * @param callback - Takes what it needs from its argument.
 * @example
 * ```ts
 * import { loop, onNoteUp, onRender } from "attacca";
 *
 * loop("c4 e4 g4");
 * let words = "";
 * onNoteUp(({ note }) => (words = `${note} has ended`));
 * onRender(({ text, center }) => {
 *   text({ text: words, ...center, fontSize: 40, align: "center" });
 * });
 * ```
 */
export function onNoteUp(callback: (event: NoteEvent) => void): void {
  inSetUp((context) => context.onNoteUp(callback));
}

/**
 * Is called on each beat.
 *
 * @param callback - Takes what it needs from its argument.
 * @example
 * ```ts
 * import { loop, onBeat, onRender } from "attacca";
 *
 * loop("bd*4");
 * let words = "";
 * onBeat(({ beatInBar }) => (words = `Beat ${beatInBar + 1}`));
 * onRender(({ text, center }) => {
 *   text({ text: words, ...center, fontSize: 40, align: "center" });
 * });
 * ```
 */
export function onBeat(callback: (event: BeatEvent) => void): void {
  inSetUp((context) => context.onBeat(callback));
}

/**
 * Is called when a MIDI knob, fader or pedal moves.
 *
 * @param callback - Takes what it needs from its argument.
 * @example
 * ```ts
 * import { onControl, onRender } from "attacca";
 *
 * let words = "Turn a knob";
 * onControl(({ controller, value }) => (words = `${controller}: ${value}`));
 * onRender(({ text, center }) => {
 *   text({ text: words, ...center, fontSize: 40, align: "center" });
 * });
 * ```
 */
export function onControl(callback: (event: ControlEvent) => void): void {
  inSetUp((context) => context.onControl(callback));
}

/**
 * Is called when a pitch wheel moves.
 *
 * @param callback - Takes what it needs from its argument.
 * @example
 * ```ts
 * import { onPitchBend, onRender } from "attacca";
 *
 * let words = "Bend a note";
 * onPitchBend(({ value }) => (words = value.toFixed(2)));
 * onRender(({ text, center }) => {
 *   text({ text: words, ...center, fontSize: 40, align: "center" });
 * });
 * ```
 */
export function onPitchBend(callback: (event: PitchBendEvent) => void): void {
  inSetUp((context) => context.onPitchBend(callback));
}

/**
 * Is called when a key of the computer goes down.
 *
 * @param callback - Takes what it needs from its argument.
 * @example
 * ```ts
 * import { onKeyDown, onRender } from "attacca";
 *
 * let words = "Click here, and type";
 * onKeyDown(({ key }) => (words = key));
 * onRender(({ text, center }) => {
 *   text({ text: words, ...center, fontSize: 40, align: "center" });
 * });
 * ```
 */
export function onKeyDown(callback: (event: KeyEvent) => void): void {
  inSetUp((context) => context.onKeyDown(callback));
}

/**
 * Is called when a key of the computer goes up.
 *
 * @param callback - Takes what it needs from its argument.
 * @example
 * ```ts
 * import { onKeyUp, onRender } from "attacca";
 *
 * let words = "Click here, and type";
 * onKeyUp(({ key }) => (words = `${key} is up`));
 * onRender(({ text, center }) => {
 *   text({ text: words, ...center, fontSize: 40, align: "center" });
 * });
 * ```
 */
export function onKeyUp(callback: (event: KeyEvent) => void): void {
  inSetUp((context) => context.onKeyUp(callback));
}

/**
 * Is called once in each run, before its first frame.
 *
 * @param callback - Takes what it needs from its argument.
 * @example
 * ```ts
 * import { atStart, onRender } from "attacca";
 *
 * let words = "";
 * atStart(() => (words = "Here we go"));
 * onRender(({ text, center }) => {
 *   text({ text: words, ...center, fontSize: 40, align: "center" });
 * });
 * ```
 */
export function atStart(callback: (event: StageEvent) => void): void {
  inSetUp((context) => context.atStart(callback));
}

/**
 * Is called when the stage's time reaches `time`.
 *
 * @param time - In milliseconds since the start, or as text such as `"1:30"`.
 * @param callback - Takes what it needs from its argument.
 * @example
 * ```ts
 * import { atTime, onRender } from "attacca";
 *
 * let words = "Wait for it";
 * atTime(2000, () => (words = "Two seconds"));
 * onRender(({ text, center }) => {
 *   text({ text: words, ...center, fontSize: 40, align: "center" });
 * });
 * ```
 */
export function atTime(time: VisualTime, callback: (event: StageEvent) => void): void {
  inSetUp((context) => context.atTime(time, callback));
}
