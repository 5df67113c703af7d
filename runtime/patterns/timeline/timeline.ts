import Fraction from "fraction.js";
import { MAX_EVENTS_PER_BAR, TOO_DENSE } from "../limits";
import { barOf, earlier, later } from "./bars";

/** Where a value was written: a range of a notation string, or an element of the sketch's own array or object. */
export type Origin =
  { notation: string; start: number; end: number } | { container: object; key: string | number };

export interface Controls {
  velocity?: number;
  legato?: number;
  /** From -1 (left) to 1 (right). */
  pan?: number;
  instrument?: unknown;
  [property: string]: unknown;
}

/** A value, and where it was written. */
export interface Written {
  readonly value: string | number;
  readonly origins: readonly Origin[];
}

export interface Content extends Written {
  readonly controls: Controls;
}

/**
 * The part from `from` to `to` of an event that lasts from `begin` to `end`. Only the fragment that starts at `begin`
 * plays the note.
 */
export interface Fragment {
  readonly content: Content;
  readonly begin: Fraction;
  readonly end: Fraction;
  readonly from: Fraction;
  readonly to: Fraction;
}

/** The settings of one query, which are passed down through all its timelines. */
export interface Reading {
  readonly seed: number;
  /** Leaves out the fragments that only continue an event. */
  readonly onsetsOnly: boolean;
  /** Set while only the value at one moment is asked for. */
  readonly isInstant?: boolean;
  /**
   * How much more work the query may do. The guard cannot stop the runtime's own loops, so patterns count for
   * themselves.
   */
  readonly budget: { left: number };
}

/** A pure function that gives the fragments inside a span of bars. The span is never empty. Call it through `read`. */
export type Timeline = (from: Fraction, to: Fraction, reading: Reading) => Fragment[];

/** An intermediate result may exceed the limit on events, since a later method can thin it out. */
const MAX_FRAGMENTS = 4 * MAX_EVENTS_PER_BAR;
const COSTLY_DENOMINATOR = 2n ** 80n;
const MAX_DENOMINATOR = 2n ** 320n;
export const WORK_PER_BAR = 64 * MAX_EVENTS_PER_BAR;
/** The length of the span that is read to find what sounds at one moment. */
export const INSTANT = new Fraction(1, 2 ** 24);

export function startReading(seed: number, onsetsOnly = true): Reading {
  return { seed, onsetsOnly, budget: { left: WORK_PER_BAR } };
}

export function tooDense(): RangeError {
  return new RangeError(`${TOO_DENSE}, and this one asks for more. Use smaller numbers or fewer layers.`);
}

/** Takes the cost of some fragments from the budget, and throws if it runs out. Call it before building them. */
export function spend(reading: Reading, fragments: number): void {
  reading.budget.left -= fragments + 1;
  if (fragments > MAX_FRAGMENTS || reading.budget.left < 0) throw tooDense();
}

/**
 * Charges extra for a long fraction. Each unrelated factor adds digits, and arithmetic slows with the square of their
 * number.
 */
function payForPrecision(time: Fraction, reading: Reading): void {
  reading.budget.left -= 8;
  if (time.d <= MAX_DENOMINATOR) return;
  throw new RangeError(
    "This pattern divides time too finely to keep it exact. Use rounder numbers, or fewer of them.",
  );
}

export function isOnset({ begin, from }: Fragment): boolean {
  return begin === from || begin.equals(from);
}

export function read(timeline: Timeline, from: Fraction, to: Fraction, reading: Reading): Fragment[] {
  const fragments = timeline(from, to, reading);
  for (const { end } of fragments) if (end.d > COSTLY_DENOMINATOR) payForPrecision(end, reading);
  spend(reading, fragments.length);
  return reading.onsetsOnly ? fragments.filter(isOnset) : fragments;
}

/** Like `read`, but includes the events that began before the span. */
export function readHeld(timeline: Timeline, from: Fraction, to: Fraction, reading: Reading): Fragment[] {
  return read(timeline, from, to, { ...reading, onsetsOnly: false });
}

export function soundingAt(timeline: Timeline, time: Fraction, reading: Reading): Fragment[] {
  return read(timeline, time, time.add(INSTANT), { ...reading, onsetsOnly: false, isInstant: true }).filter(
    (fragment) => fragment.from.equals(time),
  );
}

/** Makes a timeline from a function that handles one bar at a time. */
export function barByBar(
  fragmentsIn: (bar: bigint, from: Fraction, to: Fraction, reading: Reading) => Fragment[],
): Timeline {
  return (from, to, reading) => {
    const first = barOf(from);
    const last = to.d === 1n ? barOf(to) - 1n : barOf(to);
    if (first === last) return fragmentsIn(first, from, to, reading);

    spend(reading, Number(last - first));
    const fragments: Fragment[] = [];
    for (let bar = first, start = from; bar <= last; bar++) {
      const stop = bar === last ? to : new Fraction(bar + 1n);
      fragments.push(...fragmentsIn(bar, start, stop, reading));
      if (fragments.length > MAX_FRAGMENTS) throw tooDense();
      start = stop;
    }
    return fragments;
  };
}

/** Applies an increasing function to each of a fragment's times. */
export function moved(
  { content, begin, end, from, to }: Fragment,
  move: (time: Fraction) => Fraction,
): Fragment {
  const newBegin = move(begin);
  const newEnd = move(end);
  return {
    content,
    begin: newBegin,
    end: newEnd,
    from: from.equals(begin) ? newBegin : move(from),
    to: to.equals(end) ? newEnd : move(to),
  };
}

/** Cuts a fragment to a span. The result is empty if they do not overlap. */
export function clipped(fragment: Fragment, spanFrom: Fraction, spanTo: Fraction): Fragment[] {
  const from = later(fragment.from, spanFrom);
  const to = earlier(fragment.to, spanTo);
  return from.lt(to) ? [{ ...fragment, from, to }] : [];
}

/** Adds the origins of arguments that shaped a fragment, so that the editor lights them up too. */
export function withOrigins(fragment: Fragment, origins: readonly Origin[]): Fragment {
  if (origins.length === 0) return fragment;
  return {
    ...fragment,
    content: { ...fragment.content, origins: [...new Set([...fragment.content.origins, ...origins])] },
  };
}

/** Sets some of a fragment's controls. */
export function withControls(fragment: Fragment, controls: Controls): Fragment {
  return {
    ...fragment,
    content: { ...fragment.content, controls: { ...fragment.content.controls, ...controls } },
  };
}
