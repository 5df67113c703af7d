import type { OnProgress } from "./progress";
import { classNameOf } from "./classes";
import { blank, isObject, kindOf, write } from "./contents";
import { isInUnkeptScene, selectedElements } from "./layer-contents";
import type { Piece, PreviousState, RunState } from "./run-state";
import { type Reading, Snapshot, type Twins } from "./snapshot";

/**
 * Carries live state into a new run, and can take that back.
 *
 * An object that both set-ups made has a twin in the new run, and its live contents are written into
 * that twin, so that every alias that the new set-up took sees them. An object made since then moves over
 * as it is, pointed at the twins and given the new version of its class.
 */
export class Carry {
  /** Maps an object of the previous run to the one that takes its place. */
  readonly #twins = new Map<object, object>();
  /** The previous run's objects as they were. `undo` restores them from it. */
  readonly #live = new Snapshot();
  /** Whether each object of that snapshot has been carried, by the number of its reading. */
  readonly #isMoved: boolean[] = [];
  /** Maps each `state` object of the previous run's `setup` functions to the new run's. */
  readonly #holders: Map<object, object | undefined>;

  /** `endsWithRun` says whether a resource ends with the previous run. A piece that holds one is not carried. */
  constructor(
    previous: PreviousState | undefined,
    private readonly next: RunState,
    endsWithRun: (resource: object) => boolean,
    onProgress?: OnProgress,
  ) {
    this.#holders = new Map(previous?.holders.map((holder, index) => [holder, next.holders[index]]));
    const carried: { piece: Piece; get(): unknown; readings: Reading[] }[] = [];
    const isTaken = new Uint8Array(next.starting.size);
    // It counts as an edit when two pieces start or cease to share an object.
    const agree = ({ ours, theirs }: Twins): boolean =>
      theirs.every(({ object, number }, place) => {
        const twin = this.#twins.get(ours[place]!.object);
        return twin ? twin === object : !isTaken[number];
      });

    const ends = (resource: object): boolean =>
      endsWithRun(resource) || isInUnkeptScene(resource) || selectedElements(resource).some(endsWithRun);

    for (const piece of next.pieces.values()) {
      const before = previous?.pieces.get(piece.id);
      piece.fate = piece.obstacle ?? (before ? "edited" : "new");
      const twins = previous && next.unchangedSince(previous).get(piece.id);
      if (!twins || !before || !agree(twins)) continue;

      const otherHolders = previous.holders.filter(
        (holder) => !twins.ours.some(({ object }) => object === holder),
      );
      const { readings, others } = this.#live.reach(before.get(), {
        stopAt: (object) => otherHolders.includes(object),
        onProgress,
      });
      piece.fate = others.some(ends) ? "resource" : "carried";
      if (piece.fate !== "carried") continue;
      twins.theirs.forEach(({ object, number }, place) => {
        this.#twins.set(twins.ours[place]!.object, object);
        isTaken[number] = 1;
        onProgress?.();
      });
      carried.push({ piece, get: before.get, readings });
    }

    for (const { piece, get } of carried)
      this.#pairReplacement(get(), piece.start, previous!.pieces.get(piece.id)!.start);
    for (const { readings } of carried) this.#move(readings, onProgress);
    // Variables are read last, since a pattern's function may have changed them meanwhile.
    for (const { piece, get } of carried) piece.set?.(this.translate(get()));
  }

  /** Points a value that outlives the previous run, such as an object's props, at the carried state. */
  readonly translate = <Value>(value: Value): Value => {
    const isDone = (object: object): boolean =>
      this.#isMoved[this.#live.get(object)?.number ?? -1] || this.#holders.has(object);
    this.#move(this.#live.reach(value, { stopAt: isDone }).readings);
    return this.#counterpart(value) as Value;
  };

  undo(): void {
    this.next.rewind();
    this.#live.restore();
  }

  /** After `list = list.filter(…)`, an alias of a list that started empty is still meant to be that list. */
  #pairReplacement(value: unknown, start: unknown, oldStart: unknown): void {
    if (!isObject(value) || !isObject(start) || !isObject(oldStart)) return;
    if (this.#twins.has(value) || this.#live.get(oldStart) || this.#twins.get(oldStart) !== start) return;
    const { kind, values, prototype } = this.next.starting.get(start)!;
    if (values.length > 0 || kind === "typed" || !Object.isExtensible(start)) return;
    if (kindOf(value) !== kind || Object.getPrototypeOf(value) !== prototype) return;
    this.#twins.delete(oldStart);
    this.#twins.set(value, start);
  }

  readonly #counterpart = (value: unknown): unknown =>
    (isObject(value) && (this.#twins.get(value) ?? this.#holders.get(value))) || value;

  #move(readings: Reading[], onProgress?: OnProgress): void {
    const pending = readings.filter(({ number }) => !this.#isMoved[number]);
    // What is frozen cannot take a new class or point at a twin, so it is copied.
    const frozen = pending.filter(
      (reading) =>
        !Object.isExtensible(reading.object) && !this.#twins.has(reading.object) && mayChange(reading),
    );
    const { classes } = this.next;
    for (const reading of frozen)
      this.#twins.set(
        reading.object,
        Object.setPrototypeOf(blank(reading), classes.successorOf(reading.prototype)),
      );

    for (const reading of pending) {
      const { object, kind, keys, numbers } = reading;
      this.#isMoved[reading.number] = true;
      onProgress?.();
      const target = this.#twins.get(object) ?? object;
      if (target === object && !mayChange(reading)) continue;
      const prototype =
        target === object
          ? classes.successorOf(reading.prototype)
          : (Object.getPrototypeOf(target) as object | null);
      write(target, { kind, prototype, keys, values: reading.values.map(this.#counterpart), numbers });
    }
    for (const { object } of frozen)
      (Object.isFrozen(object) ? Object.freeze : Object.seal)(this.#twins.get(object));
  }
}

function mayChange({ prototype, values }: Reading): boolean {
  return classNameOf(prototype) !== undefined || values.some(isObject);
}
