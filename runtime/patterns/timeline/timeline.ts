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
export interface Piece {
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
export type Timeline = (from: Fraction, to: Fraction, reading: Reading) => Piece[];

/** A stage may hold more than the limit, since a later one can thin it out. */
const MAX_PIECES = 4 * MAX_EVENTS_PER_BAR;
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
export function spend(reading: Reading, pieces: number): void {
  reading.budget.left -= pieces + 1;
  if (pieces > MAX_PIECES || reading.budget.left < 0) throw tooDense();
}

/** Arithmetic slows with the square of a fraction's digits, which each unrelated factor adds to. */
function payForPrecision(time: Fraction, reading: Reading): void {
  reading.budget.left -= 8;
  if (time.d <= MAX_DENOMINATOR) return;
  throw new RangeError(
    "This pattern divides time too finely to keep it exact. Use rounder numbers, or fewer of them.",
  );
}

export function isOnset({ begin, from }: Piece): boolean {
  return begin === from || begin.equals(from);
}

export function read(timeline: Timeline, from: Fraction, to: Fraction, reading: Reading): Piece[] {
  const pieces = timeline(from, to, reading);
  for (const { end } of pieces) if (end.d > COSTLY_DENOMINATOR) payForPrecision(end, reading);
  spend(reading, pieces.length);
  return reading.onsetsOnly ? pieces.filter(isOnset) : pieces;
}

/** Also reads the events that began before the span. */
export function readHeld(timeline: Timeline, from: Fraction, to: Fraction, reading: Reading): Piece[] {
  return read(timeline, from, to, { ...reading, onsetsOnly: false });
}

export function soundingAt(timeline: Timeline, time: Fraction, reading: Reading): Piece[] {
  return readHeld(timeline, time, time.add(INSTANT), reading).filter((piece) => piece.from.equals(time));
}

/** Cuts a span at its bar lines. */
export function barByBar(
  piecesIn: (bar: bigint, from: Fraction, to: Fraction, reading: Reading) => Piece[],
): Timeline {
  return (from, to, reading) => {
    const first = barOf(from);
    const last = to.d === 1n ? barOf(to) - 1n : barOf(to);
    if (first === last) return piecesIn(first, from, to, reading);

    spend(reading, Number(last - first));
    const pieces: Piece[] = [];
    for (let bar = first, start = from; bar <= last; bar++) {
      const stop = bar === last ? to : new Fraction(bar + 1n);
      pieces.push(...piecesIn(bar, start, stop, reading));
      if (pieces.length > MAX_PIECES) throw tooDense();
      start = stop;
    }
    return pieces;
  };
}

/** The piece with each of its times sent through a rising function. */
export function moved({ content, begin, end, from, to }: Piece, move: (time: Fraction) => Fraction): Piece {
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
export function clipped(piece: Piece, spanFrom: Fraction, spanTo: Fraction): Piece[] {
  const [from, to] = [later(piece.from, spanFrom), earlier(piece.to, spanTo)];
  return from.lt(to) ? [{ ...piece, from, to }] : [];
}

/** The piece, also lighting up what else had a say in it. */
export function credited(piece: Piece, origins: readonly Origin[]): Piece {
  if (origins.length === 0) return piece;
  return {
    ...piece,
    content: { ...piece.content, origins: [...new Set([...piece.content.origins, ...origins])] },
  };
}
