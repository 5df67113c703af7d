import { type Contents, isReference, read, type Reference, write } from "./contents";
import type { OnProgress } from "./progress";

/** An object's contents in a snapshot. */
export interface Reading extends Contents {
  readonly object: Reference;
  /** Its index among the snapshot's readings, so that an array can be used in place of a map. */
  readonly number: number;
  /** The last walk that visited it. This mark is much faster than a set for each walk. */
  walk: number;
  /** The same object in the earlier snapshot. */
  readonly earlier: Reading | undefined;
}

interface WalkOptions {
  stopAt?: (object: Reference) => boolean;
  onProgress?: OnProgress;
}

let walks = 0;

/** The contents that some objects had at one moment. */
export class Snapshot {
  /** By their numbers. */
  readonly readings: Reading[] = [];
  readonly #byObject = new Map<unknown, Reading>();
  /** By their number in the earlier snapshot. */
  readonly #ofEarlier: (Reading | undefined)[];

  /** Most objects are in the `earlier` snapshot too, and are found through it. Filling a map would take twice as long. */
  constructor(private readonly earlier?: Snapshot) {
    this.#ofEarlier = new Array<Reading | undefined>(earlier?.size ?? 0);
  }

  get size(): number {
    return this.readings.length;
  }

  get(value: unknown): Reading | undefined {
    if (!isReference(value)) return undefined;
    const earlier = this.earlier?.get(value);
    return earlier ? this.#ofEarlier[earlier.number] : this.#byObject.get(value);
  }

  add(
    object: Reference,
    { kind, prototype, keys, values, numbers, closure }: Contents,
    earlier?: Reading,
  ): Reading {
    const reading = {
      kind,
      prototype,
      keys,
      values,
      numbers,
      closure,
      object,
      number: this.size,
      walk: 0,
      earlier,
    };
    if (earlier) this.#ofEarlier[earlier.number] = reading;
    else this.#byObject.set(object, reading);
    this.readings.push(reading);
    return reading;
  }

  /** The object's reading, which is taken now if it has none. */
  record(object: Reference): Reading {
    const earlier = this.earlier?.get(object);
    const known = earlier ? this.#ofEarlier[earlier.number] : this.#byObject.get(object);
    return known ?? this.add(object, read(object, (earlier ?? this.readings.at(-1))?.keys), earlier);
  }

  /** The objects that some values lead to through recorded contents. It records those that are new to it. */
  reach(roots: unknown[], { stopAt, onProgress }: WalkOptions = {}): Reading[] {
    const walk = ++walks;
    const readings: Reading[] = [];
    const visit = (value: unknown): void => {
      if (!isReference(value) || stopAt?.(value)) return;
      const reading = this.record(value);
      if (reading.walk === walk) return;
      reading.walk = walk;
      readings.push(reading);
      onProgress?.();
    };
    roots.forEach(visit);
    for (const { values } of readings) values.forEach(visit);
    return readings;
  }

  restore(readings: Iterable<Reading> = this.readings, onProgress?: OnProgress): void {
    for (const reading of readings) {
      write(reading.object, reading);
      onProgress?.();
    }
  }
}
