import type { OnProgress } from "./progress";
import { type Contents, isObject, kindOf, read, sameShape, write } from "./contents";

/** An object's contents in a snapshot. */
export interface Reading extends Contents {
  readonly object: object;
  /** Its index among the snapshot's readings, so that an array can be used in place of a map. */
  readonly number: number;
  /** The last walk that visited it. This mark is much faster than a set for each walk. */
  walk: number;
  /** Its index in that walk's list. */
  place: number;
}

export interface Reach {
  /** The data objects that the value leads to, itself included. */
  readings: Reading[];
  /** The functions and live resources among their values. */
  others: object[];
}

/** The objects of two equal values, in the same order. */
export interface Twins {
  ours: Reading[];
  theirs: Reading[];
}

interface WalkOptions {
  stopAt?: (object: object) => boolean;
  onProgress?: OnProgress;
}

let walks = 0;

/** The contents that some objects had at one moment. */
export class Snapshot {
  readonly #readings = new Map<object, Reading>();
  #last: Reading | undefined;

  get size(): number {
    return this.#readings.size;
  }

  get(object: object): Reading | undefined {
    return this.#readings.get(object);
  }

  add(object: object, { kind, prototype, keys, values, numbers }: Contents): Reading {
    const reading = { kind, prototype, keys, values, numbers, object, number: this.size, walk: 0, place: 0 };
    this.#readings.set(object, reading);
    this.#last = reading;
    return reading;
  }

  /** Walks from `root` through recorded contents, and records those of objects that are new to it. */
  reach(root: unknown, { stopAt, onProgress }: WalkOptions = {}): Reach {
    const walk = ++walks;
    const readings: Reading[] = [];
    const others: object[] = [];
    const visit = (value: unknown): void => {
      if (!isObject(value) || stopAt?.(value)) return;
      let reading = this.#readings.get(value);
      if (!reading) {
        const kind = kindOf(value);
        if (!kind) return void others.push(value);
        reading = this.add(value, read(value, kind, this.#last?.keys));
      }
      if (reading.walk === walk) return;
      reading.walk = walk;
      readings.push(reading);
      onProgress?.();
    };
    visit(root);
    for (const { values } of readings) values.forEach(visit);
    return { readings, others };
  }

  restore(readings: Iterable<Reading> = this.#readings.values()): void {
    for (const reading of readings) write(reading.object, reading);
  }

  /** Pairs up the objects of two recorded values, if those are equal, shared objects and cycles included. */
  match(ourValue: unknown, other: Snapshot, theirValue: unknown, onProgress?: OnProgress): Twins | undefined {
    const walk = ++walks;
    const { ours, theirs }: Twins = { ours: [], theirs: [] };
    const pair = (a: unknown, b: unknown): boolean => {
      if (!isObject(a) || !isObject(b)) return Object.is(a, b);
      const left = this.get(a);
      const right = other.get(b);
      if (!left || !right) return false;
      if (left.walk === walk || right.walk === walk)
        return left.walk === right.walk && left.place === right.place;
      left.walk = right.walk = walk;
      left.place = right.place = ours.length;
      ours.push(left);
      theirs.push(right);
      onProgress?.();
      return sameShape(left, right);
    };

    if (!pair(ourValue, theirValue)) return undefined;
    for (const left of ours) {
      const right = theirs[left.place]!;
      // The order in which an object's keys are written is no edit.
      const reordered = left.keys.some((key, index) => key !== right.keys[index]);
      const indexes = reordered ? new Map(right.keys.map((key, index) => [key, index])) : undefined;
      for (let index = 0; index < left.values.length; index++) {
        const theirIndex = indexes && index < left.keys.length ? indexes.get(left.keys[index]!) : index;
        if (theirIndex === undefined || !pair(left.values[index], right.values[theirIndex])) return undefined;
      }
    }
    return { ours, theirs };
  }
}
