import type { Rhythm, RhythmObject } from "./objects/rhythm";
import type { Signal } from "./signal";

/**
 * Anything that can be played as a pattern: a pattern, notation, or a rhythm written as arrays and objects.
 *
 * @example
 * ```ts
 * import {
 *   loop,
 *   pattern,
 *   showStepGrid,
 *   stack,
 *   type PatternSource,
 * } from "attacca";
 *
 * const parts: PatternSource[] = [
 *   "bd*4",
 *   ["r", "cp"],
 *   pattern("hh*4").late(1 / 8),
 * ];
 * loop("beat", stack(...parts));
 * showStepGrid();
 * ```
 */
export type PatternSource = Pattern | string | readonly Rhythm[] | RhythmObject;

/**
 * A number that may change over time: a plain one, notation, a pattern or a signal.
 *
 * @example
 * ```ts
 * import { loop, pattern, showStepGrid, type NumberSource } from "attacca";
 *
 * const accents: NumberSource = "1 0.4 0.7 0.4";
 * loop("hats", pattern("hh*4").velocity(accents));
 * showStepGrid();
 * ```
 */
export type NumberSource = number | string | Pattern | Signal;

/**
 * A function that makes one pattern from another, for methods such as `every`, `sometimes` and `off`.
 *
 * @example
 * ```ts
 * import { loop, pattern, showStepGrid, type PatternChange } from "attacca";
 *
 * const stutter: PatternChange = (p) => p.ply(2);
 * loop("beat", pattern("bd sn").every(2, stutter));
 * showStepGrid();
 * ```
 */
export type PatternChange = (pattern: Pattern) => PatternSource;

/**
 * The patterns that `pick` chooses among: each under a name, or in a list.
 *
 * @example
 * ```ts
 * import { loop, pattern, showStepGrid, type Sections } from "attacca";
 *
 * const parts: Sections = { verse: "bd*4", fill: "sn*8" };
 * loop("beat", pattern("<verse!3 fill>").pick(parts));
 * showStepGrid({ bars: 4 });
 * ```
 */
export type Sections = Record<string, PatternSource> | readonly PatternSource[];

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
  /** The length of its step, in bars. `legato` can make it sound shorter or longer than this. */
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
   * @param fromBar - Where to begin, in bars from 0.
   * @param toBar - Where to end.
   * @example
   * ```ts
   * import { createVisualisation, loop, pattern } from "attacca";
   *
   * const beat = pattern("bd [~ hh] sn [hh hh]");
   * loop("beat", beat);
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ text, width, center, bar }) => {
   *       for (const { value, time } of beat.query(0, 1)) {
   *         const fillStyle = time <= bar % 1 ? "tomato" : "silver";
   *         text({ text: value, x: time * width, y: center.y, fillStyle });
   *       }
   *     });
   *   })
   *   .render();
   * ```
   */
  query(fromBar: number, toBar: number): PatternEvent[];

  /**
   * Plays it `factor` times as fast.
   *
   * @param factor - Above 0: 2 is twice as fast, and 0.5 half as fast.
   * @example
   * ```ts
   * import { loop, pattern, showStepGrid } from "attacca";
   *
   * loop("hats", pattern("hh hh oh hh").fast("<2 4>"));
   * showStepGrid();
   * ```
   */
  fast(factor: NumberSource): Pattern;

  /**
   * Stretches it to `factor` times its length.
   *
   * @param factor - Above 0: 2 takes twice as long.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("tune", pattern("c4 e4 g4 b4").slow(2));
   * showPianoRoll();
   * ```
   */
  slow(factor: NumberSource): Pattern;

  /**
   * Moves it earlier by a number of bars.
   *
   * @param bars - How far: `1 / 8` is an eighth of a bar.
   * @example
   * ```ts
   * import { loop, pattern, showStepGrid } from "attacca";
   *
   * loop("beat", "bd*4");
   * loop("push", pattern("c4 g4").early(1 / 8));
   * showStepGrid();
   * ```
   */
  early(bars: NumberSource): Pattern;

  /**
   * Moves it later by a number of bars. A signal moves each event by its own amount.
   *
   * @param bars - How far: `1 / 8` is an eighth of a bar.
   * @example
   * ```ts
   * import { loop, pattern, showStepGrid } from "attacca";
   *
   * loop("beat", "bd*4");
   * loop("offbeat", pattern("oh*4").late(1 / 8));
   * showStepGrid();
   * ```
   */
  late(bars: NumberSource): Pattern;

  /**
   * Delays every second step by `amount` of a step. The defaults, `1 / 3` and 8 steps, give triplet quavers.
   *
   * @param amount - The delay as a share of a step, from 0 to 0.9.
   * @param stepsPerBar - How many steps make a bar.
   * @example
   * ```ts
   * import { loop, pattern, showStepGrid } from "attacca";
   *
   * loop("beat", pattern("bd sn, hh*8").swing("<0 0.33>"));
   * showStepGrid({ bars: 2 });
   * ```
   */
  swing(amount?: NumberSource, stepsPerBar?: NumberSource): Pattern;

  /**
   * Plays each bar backwards.
   *
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * const rise = pattern("c4 e4 g4 b4");
   * loop("down", rise.rev());
   * showPianoRoll();
   * ```
   */
  rev(): Pattern;

  /**
   * Plays every second bar backwards.
   *
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("wave", pattern("c4 e4 g4 b4").palindrome());
   * showPianoRoll();
   * ```
   */
  palindrome(): Pattern;

  /**
   * Cuts the bar into equal parts. Each bar starts one part later than the bar before.
   *
   * @param parts - How many parts the bar is cut into.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("turn", pattern("c4 e4 g4 b4").iter(4));
   * showPianoRoll();
   * ```
   */
  iter(parts: NumberSource): Pattern;

  /**
   * Fills each bar with repeats of its beginning.
   *
   * @param share - How much of the bar is repeated: 0.25 is its first beat.
   * @example
   * ```ts
   * import { loop, pattern, showStepGrid } from "attacca";
   *
   * loop("stutter", pattern("bd hh sn hh").linger("<1 0.5 1 0.25>"));
   * showStepGrid();
   * ```
   */
  linger(share: NumberSource): Pattern;

  /**
   * Stretches a part of each bar over the whole bar.
   *
   * @param from - Where the part begins, from 0 to 1.
   * @param to - Where it ends.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("middle", pattern("c4 e4 g4 b4").zoom(0.25, 0.75));
   * showPianoRoll();
   * ```
   */
  zoom(from: NumberSource, to: NumberSource): Pattern;

  /**
   * Plays one stretch of it over and over, with the same choices of chance each time.
   *
   * @param fromBar - Where the stretch begins, in bars from 0.
   * @param bars - How long it is.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * // Try another number in place of 7.
   * loop("riff", pattern("[c3 | eb3 | g3 | bb3]*8").ribbon(7, 1));
   * showPianoRoll();
   * ```
   */
  ribbon(fromBar: NumberSource, bars: NumberSource): Pattern;

  /**
   * Starts it again from its very beginning at each step of `rhythm`. A rest or a 0 there is silent.
   *
   * @param rhythm - When to start again, such as `"x@3 x@3 x@2"`.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("riff", pattern("c4 d4 e4 g4").fast(2).restart("x@3 x@3 x@2"));
   * showPianoRoll();
   * ```
   */
  restart(rhythm: PatternSource): Pattern;

  /**
   * Cuts each bar into equal parts, and plays each of them once, in an order of chance.
   *
   * @param parts - How many parts the bar is cut into.
   * @example
   * ```ts
   * import { loop, pattern, showStepGrid } from "attacca";
   *
   * loop("beat", pattern("bd hh sn [hh oh]").shuffle(4));
   * showStepGrid();
   * ```
   */
  shuffle(parts: NumberSource): Pattern;

  /**
   * Changes each of the equal parts of a bar as if it were a whole bar.
   *
   * @param parts - How many parts make a bar. 0.5 treats two bars as one.
   * @param change - What to do to each part, such as `(p) => p.rev()`.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * const rise = pattern("c4 d4 e4 f4 g4 a4 b4 c5");
   * loop(
   *   "halves",
   *   rise.inside(2, (p) => p.rev()),
   * );
   * showPianoRoll();
   * ```
   */
  inside(parts: number, change: PatternChange): Pattern;

  /**
   * Changes one bar in every few. `every(4, …)` changes bars 0, 4, 8 and so on. To change the last bar of four, as
   * for a fill, give 3 as `firstBar`.
   *
   * @param bars - How many bars lie between one change and the next.
   * @param change - Makes the changed bar, such as `(p) => p.rev()`.
   * @param firstBar - The first bar to change, counted from 0.
   * @example
   * ```ts
   * import { loop, pattern, showStepGrid } from "attacca";
   *
   * loop(
   *   "beat",
   *   pattern("bd sn bd sn").every(4, (p) => p.fast(2), 3),
   * );
   * showStepGrid({ bars: 4, steps: 8 });
   * ```
   */
  every(bars: NumberSource, change: PatternChange, firstBar?: number): Pattern;

  /**
   * Plays the changed pattern while `gate` has anything but a rest or 0.
   *
   * @param gate - When to change it, such as `"<0 0 0 1>"`.
   * @param change - Makes the changed pattern.
   * @example
   * ```ts
   * import { loop, pattern, showStepGrid } from "attacca";
   *
   * loop(
   *   "beat",
   *   pattern("bd hh sn hh").when("0 <0 1>", (p) => p.ply(2)),
   * );
   * showStepGrid();
   * ```
   */
  when(gate: PatternSource, change: PatternChange): Pattern;

  /**
   * Cuts the bar into equal parts and changes one of them: the first, in the next bar the second, and so on.
   *
   * @param parts - How many parts the bar is cut into.
   * @param change - What to do to that part.
   * @example
   * ```ts
   * import { loop, pattern, showStepGrid } from "attacca";
   *
   * loop(
   *   "hats",
   *   pattern("hh*8").chunk(4, (p) => p.ply(2)),
   * );
   * showStepGrid();
   * ```
   */
  chunk(parts: NumberSource, change: PatternChange): Pattern;

  /**
   * Plays it together with a changed copy of itself, one for each function.
   *
   * @param changes - Each makes a copy, such as `(p) => p.transpose(12)`.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop(
   *   "octaves",
   *   pattern("c3 eb3 g3").superimpose((p) => p.transpose(12)),
   * );
   * showPianoRoll();
   * ```
   */
  superimpose(...changes: PatternChange[]): Pattern;

  /**
   * Plays changed copies of it together, one for each function, without the original.
   *
   * @param changes - Each makes a copy.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * const rise = pattern("c4 e4 g4 b4");
   * const low = (p) => p.transpose(-12);
   * loop(
   *   "both",
   *   rise.layer(low, (p) => p.rev()),
   * );
   * showPianoRoll();
   * ```
   */
  layer(...changes: PatternChange[]): Pattern;

  /**
   * Plays it on the left, and a changed copy on the right.
   *
   * @param change - Makes the copy, such as `(p) => p.rev()`.
   * @param width - How far apart the two are, from 0 to 1. The default is 1.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop(
   *   "wide",
   *   pattern("c4 e4 g4 b4").jux((p) => p.rev()),
   * );
   * showPianoRoll();
   * ```
   */
  jux(change: PatternChange, width?: NumberSource): Pattern;

  /**
   * Plays each event several times, each a number of bars later and softer than the one before.
   *
   * @param times - How often it is heard, the first time included.
   * @param bars - The time from one to the next.
   * @param feedback - What the velocity is multiplied by each time, from 0 to 1. The default is 0.5.
   * @example
   * ```ts
   * import { loop, pattern, showStepGrid } from "attacca";
   *
   * loop("clap", pattern("cp ~").echo(4, 3 / 16, 0.6));
   * showStepGrid();
   * ```
   */
  echo(times: NumberSource, bars: NumberSource, feedback?: NumberSource): Pattern;

  /**
   * Reads its values as the names of sections, and plays each section for as long as its name lasts. The sections
   * run on unheard in between.
   *
   * @param sections - Patterns by name. In a list, 0 is the first.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * const parts = { a: "c4 e4 g4 e4", b: "<f4 a4>*8" };
   * loop("song", pattern("<a a b [a b]>").pick(parts));
   * showPianoRoll();
   * ```
   */
  pick(sections: Sections): Pattern;

  /**
   * Like `pick`, but a section starts from its beginning each time that it is named.
   *
   * @param sections - Patterns by name. In a list, 0 is the first.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * const parts = { verse: "<c4 e4 g4>*4", fill: "a4*8" };
   * loop("song", pattern("<verse@3 fill>").pickRestart(parts));
   * showPianoRoll();
   * ```
   */
  pickRestart(sections: Sections): Pattern;

  /**
   * Adds a copy that comes a number of bars later, changed by a function.
   *
   * @param bars - How much later the copy comes.
   * @param change - What to do to the copy. Without it, the copy is the same.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop(
   *   "canon",
   *   pattern("c4 ~ g4 eb4").off(1 / 8, (p) => p.transpose(12)),
   * );
   * showPianoRoll();
   * ```
   */
  off(bars: NumberSource, change?: PatternChange): Pattern;

  /**
   * Changes some of the events, picked by chance.
   *
   * @param change - What to do to the chosen events, such as `(p) => p.ply(2)`.
   * @param probability - Each event's chance of being changed, from 0 to 1. The default is 0.5.
   * @example
   * ```ts
   * import { loop, pattern, showStepGrid } from "attacca";
   *
   * loop(
   *   "hats",
   *   pattern("hh*8").sometimes((p) => p.ply(2), 0.25),
   * );
   * showStepGrid();
   * ```
   */
  sometimes(change: PatternChange, probability?: NumberSource): Pattern;

  /**
   * Drops some of the events, picked by chance.
   *
   * @param probability - Each event's chance of being dropped, from 0 to 1. The default is 0.5.
   * @example
   * ```ts
   * import { loop, pattern, showStepGrid } from "attacca";
   *
   * loop("hats", pattern("hh*16").degrade(0.3));
   * showStepGrid();
   * ```
   */
  degrade(probability?: NumberSource): Pattern;

  /**
   * Spreads hits as evenly as it can over the steps of a bar. `rotation` moves them later by whole steps.
   *
   * @param hits - How many steps sound. A negative number plays the gaps instead: -3 plays the steps that 3 leaves
   * silent.
   * @param steps - How many steps make the bar.
   * @param rotation - How many steps later to move the rhythm. The default is 0.
   * @example
   * ```ts
   * import { loop, pattern, showStepGrid } from "attacca";
   *
   * loop("kick", pattern("bd").euclid(3, 8));
   * loop("rim", pattern("rim").euclid("<5 7>", 16, 2));
   * showStepGrid();
   * ```
   */
  euclid(hits: NumberSource, steps: NumberSource, rotation?: NumberSource): Pattern;

  /**
   * Like `euclid`, but each hit lasts until the next.
   *
   * @param hits - How many steps sound.
   * @param steps - How many steps make the bar.
   * @param rotation - How many steps later to move the rhythm. The default is 0.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("bass", pattern("<c2 f2>").euclidLegato(3, 8), { instrument: "bass" });
   * showPianoRoll();
   * ```
   */
  euclidLegato(hits: NumberSource, steps: NumberSource, rotation?: NumberSource): Pattern;

  /**
   * Plays its values in another rhythm. Each step of `rhythm` plays the value that the pattern has at that moment. A
   * rest or a 0 plays nothing.
   *
   * @param rhythm - When to strike, such as `"x ~ x x"`.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("stabs", pattern("<Cm7 Fm7>").chord().struct("x ~ ~ x ~ ~ x ~"));
   * showPianoRoll();
   * ```
   */
  struct(rhythm: PatternSource): Pattern;

  /**
   * Silences the events that start while `gate` has a rest or 0.
   *
   * @param gate - When to let events through, such as `"1 0 1 1"`.
   * @example
   * ```ts
   * import { loop, pattern, showStepGrid } from "attacca";
   *
   * loop("hats", pattern("hh*16").mask("1 0 1 <1 0>"));
   * showStepGrid();
   * ```
   */
  mask(gate: PatternSource): Pattern;

  /**
   * Plays it in even steps. Each step plays the value that the pattern has at that moment.
   *
   * @param stepsPerBar - How many steps make a bar.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("bass", pattern("<c2 [eb2 f2]>").segment(8), { instrument: "bass" });
   * showPianoRoll();
   * ```
   */
  segment(stepsPerBar: NumberSource): Pattern;

  /**
   * Repeats each event within its own step.
   *
   * @param times - How often each event is played.
   * @example
   * ```ts
   * import { loop, pattern, showStepGrid } from "attacca";
   *
   * loop("roll", pattern("bd sn bd sn").ply("1 1 1 <2 4>"));
   * showStepGrid();
   * ```
   */
  ply(times: NumberSource): Pattern;

  /**
   * Raises pitches by semitones. Fractions are microtones, and drums stay as they are.
   *
   * @param semitones - How far up: 12 is an octave, and -12 an octave down.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("riff", pattern("c3 eb3 g3 c4").transpose("<0 5 -2 0>"));
   * showPianoRoll();
   * ```
   */
  transpose(semitones: NumberSource): Pattern;

  /**
   * Adds to numbers, such as degrees before `scale`. Note names go up by that many semitones. Several layers, as in
   * `"0,2,4"`, make a chord.
   *
   * @param amount - What to add to each value.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("triads", pattern("<0 5 3 4>").add("0,2,4").scale("c4 major"));
   * showPianoRoll();
   * ```
   */
  add(amount: NumberSource): Pattern;

  /**
   * Subtracts from numbers. Note names go down by that many semitones.
   *
   * @param amount - What to take from each value.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("fall", pattern("7 9 11").sub("<0 1 2 3>").scale("c3 minor"));
   * showPianoRoll();
   * ```
   */
  sub(amount: NumberSource): Pattern;

  /**
   * Multiplies numbers. Names stay as they are.
   *
   * @param factor - What to multiply each value by.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("spread", pattern("0 1 2 3").mul("<1 2 3>").scale("c3 minor"));
   * showPianoRoll();
   * ```
   */
  mul(factor: NumberSource): Pattern;

  /**
   * Divides numbers. Names stay as they are.
   *
   * @param divisor - What to divide each value by. It cannot be 0.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("squeeze", pattern("0 4 8 12").div("<1 2 4>").scale("c3 minor"));
   * showPianoRoll();
   * ```
   */
  div(divisor: NumberSource): Pattern;

  /**
   * Gives the remainder of each number, so that it goes round from 0 up to `divisor`.
   *
   * @param divisor - Where the numbers start again from 0.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("fifths", pattern("0 .. 7").mul(4).mod(7).scale("c4 major"));
   * showPianoRoll();
   * ```
   */
  mod(divisor: NumberSource): Pattern;

  /**
   * Rounds numbers to whole ones.
   *
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("steps", pattern("0 .. 7").mul(1.7).round().add(60));
   * showPianoRoll();
   * ```
   */
  round(): Pattern;

  /**
   * Reads numbers as degrees of a scale, with 0 as its root. Give a root and a name (`"c4 minor"`), a
   * pattern of them (`"<c4:minor f4:dorian>"`), or a root and your own semitones.
   *
   * @param name - The root and the scale's name. If you give `semitones`, the root alone.
   * @param semitones - Your own scale: each degree's distance from the root, in semitones.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("tune", pattern("0 .. 7").scale("<d4:dorian d4:major>"));
   * loop("drone", pattern("0 4").scale("d2", [0, 2, 3.5, 5, 7]));
   * showPianoRoll();
   * ```
   */
  scale(name: string | number | Pattern, semitones?: readonly number[]): Pattern;

  /**
   * Divides the octave into equal steps, and reads numbers as those steps. It is for tunings other than the usual
   * twelve semitones.
   *
   * @param divisions - The steps in an octave. A piano has 12.
   * @param root - The pitch of step 0. The default is `"c4"`.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("nineteen", pattern("0 6 11 19").edo(19, "a3"));
   * showPianoRoll();
   * ```
   */
  edo(divisions: NumberSource, root?: string | number): Pattern;

  /**
   * Reads values as chord symbols, such as `"Cm7"`, with their roots in octave 3. If you give a `type`, it builds
   * that chord on each pitch instead.
   *
   * @param type - A kind of chord, such as `"minor"`, or a pattern of them.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("pad", pattern("<Am7 Fmaj7 C G7>").chord(), { instrument: "pad" });
   * loop("keys", pattern("~ <a4 f4 c4 g4>").chord("<minor major!3>"), {
   *   instrument: "keys",
   * });
   * showPianoRoll();
   * ```
   */
  chord(type?: PatternSource): Pattern;

  /**
   * Reads values as chord symbols, and lays each chord out so that its notes move little from the chord before. A
   * chord of five notes or more leaves its root to the bass.
   *
   * @param around - The pitch that the chords stay near. The default is `"c4"`.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("keys", pattern("<Dm9 G13 Cmaj9 A7b9>").voicing(), {
   *   instrument: "keys",
   * });
   * showPianoRoll();
   * ```
   */
  voicing(around?: string | number): Pattern;

  /**
   * Reads values as chord symbols, and plays only their roots, as a bass does.
   *
   * @param octave - The octave of the roots. The default is 2.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * const chords = pattern("<Dm9 G13 Cmaj9 A7b9>");
   * loop("keys", chords.voicing(), { instrument: "keys" });
   * loop("bass", chords.roots().ply(4), { instrument: "bass" });
   * showPianoRoll();
   * ```
   */
  roots(octave?: number): Pattern;

  /**
   * Plays chords one note at a time: `"up"`, `"down"`, `"updown"` or `"downup"`. You can also give numbers, as in `"0
   * 2 1 3"`. They pick notes of the chord, with 0 as the lowest, in their own rhythm.
   *
   * @param order - The order of the notes. The default is `"up"`.
   * @param notesPerBar - How many notes to play in a bar, going round the chord. By default, each chord is played
   * through once.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("arp", pattern("<Am7 Fmaj7>").chord().arp("updown", 16), {
   *   instrument: "pluck",
   * });
   * showPianoRoll();
   * ```
   */
  arp(order?: PatternSource, notesPerBar?: NumberSource): Pattern;

  /**
   * Sets how hard each event is struck, from 0 to 1.
   *
   * @param amount - From 0 (silent) to 1 (hardest).
   * @example
   * ```ts
   * import { loop, pattern, showStepGrid } from "attacca";
   *
   * loop("hats", pattern("hh*8").velocity("[1 0.4]*4"));
   * showStepGrid();
   * ```
   */
  velocity(amount: NumberSource): Pattern;

  /**
   * Sets how long each note sounds, as a share of its step. Above 1, notes overlap.
   *
   * @param share - From 0 to 64. At 1, a note lasts until the next step.
   * @example
   * ```ts
   * import { loop, pattern, showPianoRoll } from "attacca";
   *
   * loop("tune", pattern("c3 eb3 g3 c4").legato("<0.2 1>"));
   * showPianoRoll();
   * ```
   */
  legato(share: NumberSource): Pattern;

  /**
   * Places each event from -1 (left) to 1 (right).
   *
   * @param position - From -1 (left) to 1 (right). 0 is the middle.
   * @example
   * ```ts
   * import { loop, pattern, showStepGrid, sine } from "attacca";
   *
   * loop("hats", pattern("hh*16").pan(sine.range(-1, 1)));
   * showStepGrid();
   * ```
   */
  pan(position: NumberSource): Pattern;

  /**
   * Changes each event with your function, which returns a new value or the properties to change. It cannot
   * move events.
   *
   * @param change - Is called for each event.
   * @example
   * ```ts
   * import { loop, pattern, showStepGrid } from "attacca";
   *
   * loop(
   *   "beat",
   *   pattern("bd hh sn hh").map(({ value }) => ({
   *     velocity: value === "hh" ? 0.4 : 1,
   *   })),
   * );
   * showStepGrid();
   * ```
   */
  map(change: (event: PatternEvent) => string | number | Partial<PatternEvent>): Pattern;

  /**
   * Keeps the events for which your function returns true.
   *
   * @param keep - Is called for each event.
   * @example
   * ```ts
   * import { loop, pattern, showStepGrid } from "attacca";
   *
   * const beat = pattern("bd*4, ~ sn, hh*8");
   * // The kick sits out every second bar.
   * loop(
   *   "beat",
   *   beat.filter(({ value, time }) => value !== "bd" || time % 2 < 1),
   * );
   * showStepGrid({ bars: 2 });
   * ```
   */
  filter(keep: (event: PatternEvent) => unknown): Pattern;
}
