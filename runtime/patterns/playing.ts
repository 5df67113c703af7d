// What the scheduler needs of patterns. None of it is public.
import Fraction from "fraction.js";
import { onsetsIn } from "./events";
import { MAX_EVENTS_PER_BAR } from "./limits";
import { patternData } from "./pattern-data";
import { patternOf } from "./methods";
import type { NumberSource, Pattern, PatternSource } from "./pattern";
import { patternDataOf, numbersOf } from "./sources";
import { barOf, earlier, later } from "./timeline/bars";
import { ANY } from "./timeline/numbers";
import { INSTANT, isOnset, read, startReading, tooDense } from "./timeline/timeline";
import type { Controls, Origin, Fragment } from "./timeline/timeline";

export { NotationError } from "./timeline/notation-error";
export type { NumberSource, Origin, Pattern, PatternSource };

/** An event to play. Times are bars, and `duration` is the step's, before `legato`. */
export interface Hit {
  value: string | number;
  time: Fraction;
  duration: Fraction;
  controls: Controls;
  /** Where it was written: first the value itself, then the arguments that shaped it. */
  origins: readonly Origin[];
}

/** A number over time, for an effect or a parameter to follow. */
export interface Curve {
  smooth: boolean;
  /** Undefined during a rest. */
  valueAt(bar: Fraction, seed: number): number | undefined;
  /** The times at which a step or a rest starts, in order. A smooth curve has none. */
  stepsIn(from: Fraction, to: Fraction, seed: number): Fraction[];
}

export function toPattern(source: PatternSource, what = "A loop"): Pattern {
  return patternData.has(source as object) ? (source as Pattern) : patternOf(patternDataOf(source, what));
}

/**
 * Reading ahead saves a query at most of the scheduler's ticks. It is short, so that a `map` that reads a knob feels
 * live.
 */
const READ_AHEAD_BARS = new Fraction(1, 16);

interface ReadAhead {
  seed: number;
  from: Fraction;
  to: Fraction;
  hits: Hit[];
  /** How many hits have been read in the bar that `to` lies in. */
  inBar: number;
}

const readAheads = new WeakMap<Pattern, ReadAhead>();

function hitOf({ content, begin, end }: Fragment): Hit {
  return { ...content, time: begin, duration: end.sub(begin) };
}

/** Like `hitsOf`, but it leaves alone what has been read ahead for playing. Views use it. */
export function peekAtHits(pattern: Pattern, from: Fraction, to: Fraction, seed: number): Hit[] {
  return onsetsIn(patternData.get(pattern)!.timeline, from, to, seed).map(hitOf);
}

/** The events that start in `[from, to)`, sorted by time. */
export function hitsOf(pattern: Pattern, from: Fraction, to: Fraction, seed: number): Hit[] {
  let known = readAheads.get(pattern);
  if (!known || known.seed !== seed || from.lt(known.from) || from.gt(known.to)) {
    known = { seed, from, to: from, hits: [], inBar: 0 };
  }
  if (to.gt(known.to)) {
    const bar = barOf(known.to);
    const nextBar = new Fraction(bar + 1n);
    const stop = later(to, earlier(known.to.add(READ_AHEAD_BARS), nextBar));
    const fresh = peekAtHits(pattern, known.to, stop, seed);

    const countIn = (wanted: bigint): number => fresh.filter(({ time }) => barOf(time) === wanted).length;
    const total = known.inBar + countIn(bar);
    if (total > MAX_EVENTS_PER_BAR) throw tooDense();

    const hits = [...known.hits.filter(({ time }) => time.gte(from)), ...fresh];
    known = { seed, from, to: stop, hits, inBar: stop.lt(nextBar) ? total : countIn(barOf(stop)) };
    readAheads.set(pattern, known);
  }
  return known.hits.filter(({ time }) => time.lt(to) && time.gte(from));
}

/** Turns an option into a curve. `what` names the option in errors, and `range` limits its values. */
export function toCurve(source: NumberSource, what: string, range?: { min: number; max: number }): Curve {
  const rule = range ? { ...range, wants: `a number from ${range.min} to ${range.max}` } : ANY;
  const { constant, smooth, at, steps } = numbersOf(source, what, rule);
  const valueAt: Curve["valueAt"] = (bar, seed) => at(bar, startReading(seed))[0]?.value;

  function stepsIn(from: Fraction, to: Fraction, seed: number): Fraction[] {
    if (smooth || constant !== undefined || from.gte(to)) return [];
    // Reading from just before the span finds a step that ends exactly where it starts.
    const fragments = read(steps, from.sub(INSTANT), to, startReading(seed, false));
    const inside = (time: Fraction): boolean => time.gte(from) && time.lt(to);
    const changes = (time: Fraction): boolean =>
      inside(time) && valueAt(time, seed) !== valueAt(time.sub(INSTANT), seed);
    return [
      ...fragments
        .filter(isOnset)
        .map((fragment) => fragment.from)
        .filter(inside),
      ...fragments.flatMap((fragment) => [fragment.from, fragment.to]).filter(changes),
    ]
      .sort((a, b) => a.compare(b))
      .filter((time, index, times) => index === 0 || !time.equals(times[index - 1]!));
  }

  return { smooth, valueAt, stepsIn };
}
