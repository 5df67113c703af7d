import Fraction from "fraction.js";
import { MAX_EVENTS_PER_BAR, TOO_DENSE } from "../limits";
import { barOf, earlier, later } from "./bars";

/** What was written: a span of a notation string, or a slot of the user's own array or object. */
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

export interface Written {
  readonly value: string | number;
  readonly origins: readonly Origin[];
}

export interface Content extends Written {
  readonly controls: Controls;
}

/** The part `from`..`to` of an event that lasts `begin`..`end`. Only the piece at `begin` strikes it. */
export interface Fragment {
  readonly content: Content;
  readonly begin: Fraction;
  readonly end: Fraction;
  readonly from: Fraction;
  readonly to: Fraction;
}

export interface Reading {
  readonly seed: number;
  /** Leaves out the pieces that only continue an event. */
  readonly onsetsOnly: boolean;
  /** The work left. The loop guard cannot see this code, so it counts for itself. */
  readonly budget: { left: number };
}

/** A pure function from a span of bars, never empty, to the pieces inside it. Call it through `read`. */
export type Timeline = (from: Fraction, to: Fraction, reading: Reading) => Fragment[];

/** A stage may hold more than the limit, since a later one can thin it out. */
const MAX_FRAGMENTS = 4 * MAX_EVENTS_PER_BAR;
const COSTLY_DENOMINATOR = 2n ** 80n;
const MAX_DENOMINATOR = 2n ** 320n;
export const WORK_PER_BAR = 64 * MAX_EVENTS_PER_BAR;
/** The span that stands for a point in time. */
export const INSTANT = new Fraction(1, 2 ** 24);

export function startReading(seed: number, onsetsOnly = true): Reading {
  return { seed, onsetsOnly, budget: { left: WORK_PER_BAR } };
}

export function tooDense(): RangeError {
  return new RangeError(`${TOO_DENSE}, and this one asks for more. Use smaller numbers or fewer layers.`);
}

/** Pays for things before they are built. */
export function spend(reading: Reading, fragments: number): void {
  reading.budget.left -= fragments + 1;
  if (fragments > MAX_FRAGMENTS || reading.budget.left < 0) throw tooDense();
}

/** Arithmetic slows with the square of a fraction's digits, which each unrelated factor adds to. */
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

/** Also reads the events that began before the span. */
export function readHeld(timeline: Timeline, from: Fraction, to: Fraction, reading: Reading): Fragment[] {
  return read(timeline, from, to, { ...reading, onsetsOnly: false });
}

export function soundingAt(timeline: Timeline, time: Fraction, reading: Reading): Fragment[] {
  return readHeld(timeline, time, time.add(INSTANT), reading).filter((fragment) =>
    fragment.from.equals(time),
  );
}

/** Cuts a span at its bar lines. */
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

/** The piece with each of its times sent through a rising function. */
export function moved(
  { content, begin, end, from, to }: Fragment,
  move: (time: Fraction) => Fraction,
): Fragment {
  const [newBegin, newEnd] = [move(begin), move(end)];
  return {
    content,
    begin: newBegin,
    end: newEnd,
    from: from.equals(begin) ? newBegin : move(from),
    to: to.equals(end) ? newEnd : move(to),
  };
}

/** What lies of a piece inside a span: one piece or none. */
export function clipped(fragment: Fragment, spanFrom: Fraction, spanTo: Fraction): Fragment[] {
  const [from, to] = [later(fragment.from, spanFrom), earlier(fragment.to, spanTo)];
  return from.lt(to) ? [{ ...fragment, from, to }] : [];
}

/** The piece, also lighting up what else had a say in it. */
export function withOrigins(fragment: Fragment, origins: readonly Origin[]): Fragment {
  if (origins.length === 0) return fragment;
  return {
    ...fragment,
    content: { ...fragment.content, origins: [...new Set([...fragment.content.origins, ...origins])] },
  };
}
