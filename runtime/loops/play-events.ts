import { received } from "../errors/received";
import { eventOrigins } from "../patterns/objects/flatten";
import type { RhythmEvent } from "../patterns/objects/rhythm";
import { eventCues, type FlatEvent } from "../scheduler/event-cues";
import { currentScore } from "../scheduler/score";
import { currentSoundOwner } from "../sound/sound-owner";
import type { LoopOptions } from "./loop-options";
import { LoopTrack } from "./loop-track";

/**
 * The options of `playEvents`: those of a loop, and its length.
 *
 * @example
 * ```ts
 * import { playEvents, type PlayEventsOptions } from "attacca";
 *
 * const everyTwoSeconds: PlayEventsOptions = { duration: 2, instrument: "keys" };
 * playEvents([{ value: "A4", time: 0, duration: 0.5 }], everyTwoSeconds);
 * ```
 */
export interface PlayEventsOptions extends LoopOptions {
  /** The length of one pass through the events, in seconds. By default, a pass ends when the last event does. */
  duration?: number;
}

/**
 * Events that `playEvents` is playing.
 *
 * @example
 * ```ts
 * import { playEvents, type PlayingEvents, renderRhythmObject } from "attacca";
 *
 * const intro: PlayingEvents = playEvents(renderRhythmObject(["rim", "rim"]));
 * setTimeout(() => intro.stop(), 4000);
 * ```
 */
export interface PlayingEvents {
  /**
   * Stops playing the events. Notes that have begun ring out.
   *
   * @example
   * ```ts
   * import { playEvents, renderRhythmObject, showPianoRoll } from "attacca";
   *
   * const intro = playEvents(renderRhythmObject(["C4", "E4", "G4"]));
   * setTimeout(() => intro.stop(), 3000);
   * showPianoRoll();
   * ```
   */
  stop(): void;
}

const RESTS: unknown[] = ["r", "~", "-"];
const isSeconds = (value: unknown): value is number => Number.isFinite(value) && (value as number) >= 0;

function checkEvent(event: RhythmEvent, index: number): FlatEvent {
  const { value, time, duration, velocity, pan, instrument } = event ?? {};
  const wrong = (field: string, wants: string, got: unknown): Error =>
    new TypeError(`The ${field} of event ${index + 1} must be ${wants}, not ${received(got)}.`);
  if (typeof value !== "string" && !Number.isFinite(value))
    throw wrong("value", `a name such as "C4" or a number`, value);
  if (!isSeconds(time)) throw wrong("time", "0 or more seconds", time);
  if (!isSeconds(duration)) throw wrong("duration", "0 or more seconds", duration);
  if (velocity !== undefined && !Number.isFinite(velocity))
    throw wrong("velocity", "a number from 0 to 1", velocity);
  if (pan !== undefined && !Number.isFinite(pan)) throw wrong("pan", "a number from -1 to 1", pan);
  return {
    value,
    time,
    duration,
    instrument,
    velocity: velocity as number | undefined,
    pan: pan as number | undefined,
    origins: [eventOrigins.get(event) ?? { container: event, key: "value" }],
  };
}

/**
 * Plays a list of events over and over, until you remove the call and run again. Their times are in seconds. The
 * value `"r"` is a rest.
 *
 * @param events - What to play, as `renderRhythmObject` gives it.
 * @example
 * ```ts
 * import { playEvents, showPianoRoll } from "attacca";
 *
 * const events = [
 *   { value: "A3", time: 0, duration: 0.4 },
 *   { value: "E4", time: 0.5, duration: 0.2 },
 *   { value: "C5", time: 0.75, duration: 0.7 },
 * ];
 * playEvents(events, { duration: 1.5, instrument: "keys" });
 * showPianoRoll();
 * ```
 */
export function playEvents(events: readonly RhythmEvent[], options: PlayEventsOptions = {}): PlayingEvents {
  if (!Array.isArray(events)) {
    throw new TypeError(
      `playEvents takes an array of events, not ${received(events)}. Write playEvents(renderRhythmObject(…)).`,
    );
  }
  const all = events.map(checkEvent);
  const notes = all.filter(({ value }) => !RESTS.includes(value));
  const lapSeconds =
    options?.duration ?? all.reduce((end, { time, duration }) => Math.max(end, time + duration), 0);
  if (!isSeconds(lapSeconds) || (lapSeconds === 0 && notes.length > 0)) {
    throw new RangeError(
      `The duration of playEvents must be more than 0 seconds, not ${received(lapSeconds)}.`,
    );
  }

  const score = currentScore();
  const { sound } = currentSoundOwner().run;
  const name = score.unusedName("events");
  const track = new LoopTrack(name, sound, options, eventCues(notes, lapSeconds), "playEvents", ["duration"]);
  score.add(name, track);
  return { stop: () => score.remove(name, track) };
}
