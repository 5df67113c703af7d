import type { Rhythm, RhythmObject } from "./objects/rhythm";
import type { Signal } from "./signal";

/**
 * Anything that can be played as a pattern: a pattern, notation, or a rhythm written as arrays and objects.
 *
 * @example
 * ```ts
 * import { loop, pattern, stack, type PatternSource } from "attacca";
 *
 * const parts: PatternSource[] = ["bd*4", ["r", "cp"], pattern("hh*4").late(1 / 8)];
 * loop("beat", stack(...parts));
 * ```
 */
export type PatternSource = Pattern | string | readonly Rhythm[] | RhythmObject;

/**
 * A number that may change over time: a plain one, notation, a pattern or a signal.
 *
 * @example
 * ```ts
 * import { loop, pattern, type NumberSource } from "attacca";
 *
 * const accents: NumberSource = "1 0.4 0.7 0.4";
 * loop("hats", pattern("hh*4").velocity(accents));
 * ```
 */
export type NumberSource = number | string | Pattern | Signal;

/**
 * A function that makes one pattern from another, for `every`, `sometimes` and `off`.
 *
 * @example
 * ```ts
 * import { loop, pattern, type PatternChange } from "attacca";
 *
 * const stutter: PatternChange = (p) => p.ply(2);
 * loop("beat", pattern("bd sn").every(2, stutter));
 * ```
 */
export type PatternChange = (pattern: Pattern) => PatternSource;

/**
 * One event of a pattern, with any other properties that a rhythm object or `map` gave it.
 *
 * @example
 * ```ts
 * import { pattern, type PatternEvent } from "attacca";
 *
 * const events: PatternEvent[] = pattern("c4 e4").velocity(0.5).query(0, 1);
 * console.log(events);
 * ```
 */
export interface PatternEvent {
  /** What is played: a name such as `"bd"` or `"eb2"`, or a number. */
  value: string | number;
  /** When it starts, in bars. */
  time: number;
  /** The length of its step, in bars. */
  duration: number;
  /** How hard it is struck, from 0 to 1, if that was set. */
  velocity?: number;
  /** How long it sounds, as a share of its step, if that was set. */
  legato?: number;
  /** Where it is, from -1 (left) to 1 (right), if that was set. */
  pan?: number;
  [property: string]: unknown;
}

/**
 * Events in time, without end. A pattern never changes: each method gives a new one.
 *
 * @example
 * ```ts
 * import { loop, pattern, stack, type Pattern } from "attacca";
 *
 * const riff: Pattern = pattern("c3 eb3 g3 bb3");
 * loop("riff", stack(riff, riff.rev().transpose(12)));
 * ```
 */
export interface Pattern {
  /**
   * The events that start from `fromBar` up to, but not at, `toBar`, in order and without rests.
   *
   * @example
   * ```ts
   * import { pattern } from "attacca";
   *
   * console.log(pattern("bd [~ sn]").query(0, 2));
   * ```
   */
  query(fromBar: number, toBar: number): PatternEvent[];

  /**
   * Plays it `factor` times as fast.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("hats", pattern("hh hh oh hh").fast("<2 4>"));
   * ```
   */
  fast(factor: NumberSource): Pattern;

  /**
   * Stretches it to `factor` times its length.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("tune", pattern("c4 e4 g4 b4").slow(2));
   * ```
   */
  slow(factor: NumberSource): Pattern;

  /**
   * Moves it earlier by a number of bars.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("push", pattern("c4 g4").early(1 / 8));
   * ```
   */
  early(bars: NumberSource): Pattern;

  /**
   * Moves it later by a number of bars. A signal moves each event by its own amount.
   *
   * @example
   * ```ts
   * import { loop, pattern, rand } from "attacca";
   *
   * loop("loose", pattern("hh*8").late(rand.range(0, 0.01)));
   * ```
   */
  late(bars: NumberSource): Pattern;

  /**
   * Delays every second step by `amount` of a step. The defaults, `1 / 3` and 8 steps, give triplet quavers.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("hats", pattern("hh*16").swing(0.2, 16));
   * ```
   */
  swing(amount?: NumberSource, stepsPerBar?: NumberSource): Pattern;

  /**
   * Plays each bar backwards.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("down", pattern("c4 e4 g4 b4").rev());
   * ```
   */
  rev(): Pattern;

  /**
   * Plays every second bar backwards.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("wave", pattern("c4 e4 g4 b4").palindrome());
   * ```
   */
  palindrome(): Pattern;

  /**
   * Cuts the bar into equal parts, and starts one part further in with each bar.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("turn", pattern("c4 e4 g4 b4").iter(4));
   * ```
   */
  iter(parts: NumberSource): Pattern;

  /**
   * Changes one bar in every so many: bars 0, 4, 8… for 4. `firstBar` picks another, such as 3 for a fill.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("beat", pattern("bd sn bd sn").every(4, (p) => p.fast(2), 3));
   * ```
   */
  every(bars: NumberSource, change: PatternChange, firstBar?: number): Pattern;

  /**
   * Adds a copy that comes a number of bars later, changed by a function.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("canon", pattern("c4 ~ g4 eb4").off(1 / 8, (p) => p.transpose(12)));
   * ```
   */
  off(bars: NumberSource, change?: PatternChange): Pattern;

  /**
   * Changes some events by chance: half of them, or `probability` from 0 to 1.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("hats", pattern("hh*8").sometimes((p) => p.ply(2), 0.25));
   * ```
   */
  sometimes(change: PatternChange, probability?: NumberSource): Pattern;

  /**
   * Drops some events by chance: half of them, or `probability` from 0 to 1.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("hats", pattern("hh*16").degrade(0.3));
   * ```
   */
  degrade(probability?: NumberSource): Pattern;

  /**
   * Spreads hits as evenly as it can over the steps of a bar. `rotation` moves them later by whole steps.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("rim", pattern("rim").euclid("<3 5>", 8));
   * ```
   */
  euclid(hits: NumberSource, steps: NumberSource, rotation?: NumberSource): Pattern;

  /**
   * Plays its values in another rhythm. Any step of `rhythm` but a rest or 0 strikes what sounds then.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("stabs", pattern("<Cm7 Fm7>").chord().struct("x ~ ~ x ~ ~ x ~"));
   * ```
   */
  struct(rhythm: PatternSource): Pattern;

  /**
   * Silences the events that start while `gate` has a rest or 0.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("kick", pattern("bd*4").mask("<1 1 1 [1 0]>"));
   * ```
   */
  mask(gate: PatternSource): Pattern;

  /**
   * Strikes what sounds, so many times a bar.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("bass", pattern("<c2 [eb2 f2]>").segment(8), { instrument: "bass" });
   * ```
   */
  segment(stepsPerBar: NumberSource): Pattern;

  /**
   * Repeats each event within its own step.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("roll", pattern("bd sn bd sn").ply("1 1 1 <2 4>"));
   * ```
   */
  ply(times: NumberSource): Pattern;

  /**
   * Raises pitches by semitones. Fractions are microtones, and drums stay as they are.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("riff", pattern("c3 eb3 g3 c4").transpose("<0 5 -2 0>"));
   * ```
   */
  transpose(semitones: NumberSource): Pattern;

  /**
   * Adds to numbers, such as degrees before `scale`. Layers, as in `"0,2,4"`, each add a voice. Note names
   * go up by semitones.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("triads", pattern("<0 5 3 4>").add("0,2,4").scale("c4 major"));
   * ```
   */
  add(amount: NumberSource): Pattern;

  /**
   * Reads numbers as degrees of a scale, with 0 as its root. Give a root and a name (`"c4 minor"`), a
   * pattern of them (`"<c4:minor f4:dorian>"`), or a root and your own semitones.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("tune", pattern("0 2 4 <6 7>").scale("d4 dorian"));
   * loop("rast", pattern("0 .. 7").scale("d3", [0, 2, 3.5, 5, 7, 9, 10.5]));
   * ```
   */
  scale(name: string | number | Pattern, semitones?: readonly number[]): Pattern;

  /**
   * Reads numbers as steps of an octave in equal divisions, counted from `root` (`"c4"` by default).
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("nineteen", pattern("0 6 11 19").edo(19, "a3"));
   * ```
   */
  edo(divisions: NumberSource, root?: string | number): Pattern;

  /**
   * Reads values as chord symbols, from octave 3. Given a `type`, it builds that chord on each pitch
   * instead.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("pad", pattern("<Am7 Fmaj7 C G7>").chord(), { instrument: "pad" });
   * loop("keys", pattern("~ <a4 f4 c4 g4>").chord("<minor major!3>"), { instrument: "keys" });
   * ```
   */
  chord(type?: PatternSource): Pattern;

  /**
   * Plays chords one note at a time: `"up"`, `"down"`, `"updown"` or `"downup"`, once per chord or round and
   * round at `notesPerBar`. Numbers, as in `"0 2 1 3"`, pick notes from the lowest, in their own rhythm.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("arp", pattern("<Am7 Fmaj7>").chord().arp("updown", 16), { instrument: "pluck" });
   * ```
   */
  arp(order?: PatternSource, notesPerBar?: NumberSource): Pattern;

  /**
   * Sets how hard each event is struck, from 0 to 1.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("hats", pattern("hh*8").velocity("[1 0.4]*4"));
   * ```
   */
  velocity(amount: NumberSource): Pattern;

  /**
   * Sets how long each note sounds, as a share of its step. Above 1, notes overlap.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("short", pattern("c3*8").legato(0.3));
   * ```
   */
  legato(share: NumberSource): Pattern;

  /**
   * Places each event from -1 (left) to 1 (right).
   *
   * @example
   * ```ts
   * import { loop, pattern, sine } from "attacca";
   *
   * loop("hats", pattern("hh*16").pan(sine.range(-1, 1)));
   * ```
   */
  pan(position: NumberSource): Pattern;

  /**
   * Changes each event with your function, which returns a new value or the properties to change. It cannot
   * move events.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("beat", pattern("bd hh sn hh").map(({ value }) => ({ velocity: value === "hh" ? 0.4 : 1 })));
   * ```
   */
  map(change: (event: PatternEvent) => string | number | Partial<PatternEvent>): Pattern;

  /**
   * Keeps the events for which your function returns true.
   *
   * @example
   * ```ts
   * import { loop, pattern } from "attacca";
   *
   * loop("break", pattern("bd hh sn hh").filter(({ value }) => value !== "bd"));
   * ```
   */
  filter(keep: (event: PatternEvent) => unknown): Pattern;
}
