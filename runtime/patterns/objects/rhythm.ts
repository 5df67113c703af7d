/**
 * A rhythm written as data: a value, an array whose items share its time, or an object.
 *
 * @example
 * ```ts
 * import { loop, showStepGrid, type Rhythm } from "attacca";
 *
 * const beat: Rhythm = ["bd", ["sn", "bd"], "r", "sn"];
 * loop("beat", beat);
 * showStepGrid();
 * ```
 */
export type Rhythm = string | number | readonly Rhythm[] | RhythmObject;

/**
 * A part of a rhythm, with one of `value`, `sequential` and `parallel`, and any properties of your own.
 *
 * @example
 * ```ts
 * import { loop, showPianoRoll, type RhythmObject } from "attacca";
 *
 * const chords: RhythmObject = {
 *   parallel: [
 *     ["E3", "F3"],
 *     [{ value: "C3", duration: 3 }, "D3"],
 *   ],
 * };
 * loop("chords", chords);
 * showPianoRoll();
 * ```
 */
export interface RhythmObject {
  /** What to play. `"r"` is a rest. */
  value?: Rhythm;
  /** Parts that follow each other, sharing the time by their `duration`. */
  sequential?: readonly Rhythm[];
  /** Parts that start together. The one with the longest `duration` fills the time. */
  parallel?: readonly Rhythm[];
  /**
   * Its length compared with its neighbours. The default is 1. On the outermost object, it is the length of the whole
   * in seconds.
   */
  duration?: number;
  [property: string]: unknown;
}

/**
 * One event of a rendered rhythm, with the other properties that its object had or inherited.
 *
 * @example
 * ```ts
 * import { playEvents, type RhythmEvent } from "attacca";
 *
 * const events: RhythmEvent[] = [{ value: "C4", time: 0, duration: 0.5 }];
 * playEvents(events, { duration: 1 });
 * ```
 */
export interface RhythmEvent {
  /** What to play. `"r"` is a rest. */
  value: string | number;
  /** When it starts, in seconds. */
  time: number;
  /** How long it lasts, in seconds. */
  duration: number;
  [property: string]: unknown;
}

/**
 * A function that works out the properties of a part of a rhythm. It receives the part's own properties, and those of
 * the part that contains it.
 *
 * @example
 * ```ts
 * import {
 *   playEvents,
 *   renderRhythmObject,
 *   showPianoRoll,
 *   type RhythmFeature,
 * } from "attacca";
 *
 * const softerInside: RhythmFeature = (own, parent) => ({
 *   ...own,
 *   velocity: Number(parent.velocity ?? 1) * 0.8,
 * });
 * playEvents(
 *   renderRhythmObject({ duration: 2, sequential: ["C4", ["E4", "G4"]] }, [
 *     softerInside,
 *   ]),
 * );
 * showPianoRoll();
 * ```
 */
export type RhythmFeature = (
  own: Readonly<Record<string, unknown>>,
  parent: Readonly<Record<string, unknown>>,
) => Record<string, unknown>;
