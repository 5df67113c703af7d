import type { Landmark } from "../protocol/facts";
import type { Program } from "../protocol/program";
import { matchLandmarks } from "../source/match-landmarks";

/** What was drawn at the end of one chain of calls. */
interface Drawn {
  /** Places in the seed's sequence, or times. Each run of evenly spaced ones is three numbers: first, step and count. */
  runs: number[];
  /** By the number of the call that leads on. */
  inner: Map<number, Drawn>;
}

/** All that a set-up drew, as plain data. */
export interface DrawRecord {
  seed: number;
  landmarks: Landmark[];
  root: Drawn;
  /** How many numbers of the seed's sequence this and earlier set-ups have taken. */
  taken: number;
  /** The time from which its `performance.now()` counted. A new sandbox has another. */
  originMs?: number;
}

const MEMBERS = Object.getOwnPropertyDescriptors(Math);
/** Deeper calls, as in a recursion, share their caller's list. */
const DEEPEST = 6;

/** A Weyl sequence through MurmurHash3's finaliser. Links depend on these very numbers. */
function numberAt(seed: number, place: number): number {
  let bits = (seed + Math.imul(place, 0x9e3779b9)) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

/** Writes what one chain of calls draws, and reads what it drew in the last set-up. */
class Cursor {
  readonly drawn: Drawn = { runs: [], inner: new Map() };
  readonly inner = new Map<number, Cursor>();
  #run = 0;
  #step = 0;

  constructor(
    readonly earlier: Drawn | undefined,
    readonly depth: number,
  ) {}

  /** The next of the last set-up's values, if any is left. */
  replay(): number | undefined {
    const runs = this.earlier?.runs;
    if (!runs || this.#run >= runs.length) return undefined;
    const value = runs[this.#run]! + this.#step * runs[this.#run + 1]!;
    if (++this.#step === runs[this.#run + 2]) [this.#run, this.#step] = [this.#run + 3, 0];
    return value;
  }

  record(value: number): number {
    const { runs } = this.drawn;
    const last = runs.length - 3;
    if (runs[last + 2] === 1) runs[last + 1] = value - runs[last]!;
    if (last >= 0 && runs[last]! + runs[last + 2]! * runs[last + 1]! === value) runs[last + 2]!++;
    else runs.push(value, 0, 1);
    return value;
  }
}

/**
 * A set-up's random numbers and times. Each call is given what it was given in the last set-up, so that an edit
 * elsewhere does not change it. With no last set-up, the numbers are the seed's sequence in order.
 */
export class Draws {
  /** The sketch's own `Math`. */
  readonly math: Math;
  readonly record: DrawRecord;
  readonly #firsts = new Map<string, number>();
  /** Maps the number of a call to the one that it had in the last set-up. */
  readonly #earlierNumbers = new Map<number, number>();
  readonly #earlierOriginMs: number | undefined;
  #cursor: Cursor;

  /** `isSetUp` says whether the code that is executing is the run's own set-up. */
  constructor(
    { seed, modules }: Pick<Program, "seed" | "modules">,
    private readonly isSetUp: () => boolean,
    last?: DrawRecord,
  ) {
    const landmarks: Landmark[] = [];
    for (const [file, { draws }] of Object.entries(modules)) {
      this.#firsts.set(file, landmarks.length);
      for (const draw of draws) landmarks.push({ ...draw });
    }
    const earlier = last?.seed === seed ? last : undefined;
    const matches = matchLandmarks(earlier?.landmarks ?? [], landmarks);
    const numbers = new Map(landmarks.map((landmark, number) => [landmark, number]));
    earlier?.landmarks.forEach((landmark, number) => {
      const match = matches.get(landmark);
      if (match) this.#earlierNumbers.set(numbers.get(match)!, number);
    });

    this.#earlierOriginMs = earlier?.originMs;
    const goesOn = earlier && (matches.size > 0 || earlier.root.runs.length > 0);
    this.#cursor = new Cursor(earlier?.root, 0);
    this.record = { seed, landmarks, root: this.#cursor.drawn, taken: goesOn ? earlier.taken : 0 };
    const random = (): number => {
      if (!isSetUp()) return Math.random();
      return numberAt(seed | 0, this.#cursor.record(this.#cursor.replay() ?? ++this.record.taken));
    };
    this.math = Object.defineProperties({} as Math, {
      ...MEMBERS,
      random: { value: random, writable: true, configurable: true },
    });
  }

  firstOf(file: string): number {
    return this.#firsts.get(file)!;
  }

  /** Returns what `leave` needs, or nothing if there is nothing to leave. */
  descend(call: number): unknown {
    const outer = this.#cursor;
    if (!this.isSetUp() || outer.depth === DEEPEST) return undefined;
    this.#cursor = this.#innerAt(call);
    return outer;
  }

  leave(outer: unknown): void {
    this.#cursor = outer as Cursor;
  }

  /** The time that a call which has read `nowMs` is to see. `originMs` is given for `performance.now()`. */
  time(call: number, nowMs: number, originMs?: number): number {
    if (!this.isSetUp()) return nowMs;
    const cursor = this.#innerAt(call);
    const earlierMs = cursor.replay();
    this.record.originMs ??= originMs;
    if (earlierMs === undefined) return cursor.record(nowMs);
    return cursor.record(
      earlierMs + (originMs === undefined ? 0 : (this.#earlierOriginMs ?? originMs) - originMs),
    );
  }

  #innerAt(call: number): Cursor {
    const { inner, drawn, earlier, depth } = this.#cursor;
    let cursor = inner.get(call);
    if (!cursor) {
      cursor = new Cursor(earlier?.inner.get(this.#earlierNumbers.get(call) ?? -1), depth + 1);
      inner.set(call, cursor);
      drawn.inner.set(call, cursor.drawn);
    }
    return cursor;
  }
}
