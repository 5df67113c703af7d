import type { Edit } from "../edits/edit";
import { landmarkOf } from "../values/closures";
import { isReference, itemsOf, type Key, sameList } from "../values/contents";
import type { Piece } from "../values/pieces";
import type { OnProgress } from "../values/progress";
import type { Reading, Snapshot } from "../values/snapshot";
import { align } from "./align";
import type { StartingState } from "./starting-state";

/** An object that the last set-up made, and the one that the new set-up has made in its place. */
export interface Twin {
  old: Reading;
  next: Reading;
  /** The new run's piece, the twin that holds it, and its key there, where it was first found. */
  piece: Piece | undefined;
  parent: Twin | undefined;
  key: Key | undefined;
  /** Whether the two differ in their own keys and values. */
  differs: boolean;
  /** Whether they, or any twins that were found through them, do. */
  differsWithin: boolean;
}

/** Stands for an object of the last set-up that has no twin. */
const UNPAIRED = Symbol();
const NAMING_KEYS: Key[] = ["id", "name", "key", "label", "title"];
/** How many levels of two elements are compared to tell whether they are the same one. */
const LIKENESS_DEPTH = 2;

const nameOf = ({ object }: Reading): unknown =>
  typeof object === "symbol" ? object.description : Object.getOwnPropertyDescriptor(object, "name")?.value;

function canBeTwins(old: Reading, next: Reading): boolean {
  if (old.kind !== next.kind || typeof old.object !== typeof next.object) return false;
  if (old.kind === "typed") return old.prototype === next.prototype;
  if (old.kind === "three") return old.keys[0] === next.keys[0];
  const isNamed =
    typeof old.object === "symbol" || (old.kind === "function" && !(old.closure && next.closure));
  return !isNamed || nameOf(old) === nameOf(next);
}

export const isPlainList = (reading: Reading): boolean => !itemsOf(reading).some(isReference);

/** Finds the twins between two set-ups. It needs no live state, so it can be done ahead of the swap. */
export class Pairing {
  /** In the order in which they were found. */
  readonly twins: Twin[] = [];
  readonly #byOldNumber: (Twin | undefined)[];
  readonly #isTaken: Uint8Array;
  readonly #old: Snapshot;
  readonly #next: Snapshot;
  #done = 0;

  constructor(
    old: StartingState,
    next: StartingState,
    private readonly edit: Edit,
    private readonly onProgress?: OnProgress,
  ) {
    this.#old = old.starting;
    this.#next = next.starting;
    this.#byOldNumber = new Array<Twin | undefined>(old.starting.size);
    this.#isTaken = new Uint8Array(next.starting.size);
    const pairPieces = (isWanted: (piece: Piece) => boolean): void => {
      for (const piece of next.pieces.filter(isWanted)) {
        const before = edit.renames.before.get(piece);
        if (before) this.#pair(before.start, piece.start, piece, undefined, undefined, piece.role === "code");
      }
    };
    // What has a name of its own is paired first, so that `current = a` can be edited to `current = b`.
    pairPieces(({ role }) => role === "code");
    pairPieces(({ role, isAlias }) => role === "constant" && !isAlias);
    pairPieces(({ role, isAlias }) => role === "variable" && !isAlias);
    this.#descend();
    pairPieces(({ isAlias }) => isAlias);
    old.holders.forEach((holder, index) =>
      this.#pair(holder, next.holders[index], undefined, undefined, undefined),
    );
    this.#descend();
    for (const twin of this.twins.toReversed()) {
      twin.differsWithin ||= twin.differs;
      if (twin.parent && twin.differsWithin) twin.parent.differsWithin = true;
    }
  }

  twinOf(old: Reading | undefined): Twin | undefined {
    return old && this.#byOldNumber[old.number];
  }

  /** What a value of the last set-up is in the new one, if nothing was edited. */
  readonly counterpart = (value: unknown): unknown => {
    if (!isReference(value)) return value;
    return this.twinOf(this.#old.get(value))?.next.object ?? (this.#next.get(value) ? value : UNPAIRED);
  };

  isSame(old: unknown, next: unknown): boolean {
    return Object.is(this.counterpart(old), next);
  }

  /** Whether it is a list of plain values that has changed, or a list of such lists. */
  isRewritten(twin: Twin | undefined): boolean {
    if (!twin?.differsWithin) return false;
    const { old, next } = twin;
    if (old.kind !== "array") return old.kind === "typed";
    if (old.values.length > 0 && isPlainList(old) && isPlainList(next)) return true;
    return old.values.some((item) => {
      const inner = this.twinOf(this.#old.get(item));
      return inner?.parent === twin && this.isRewritten(inner);
    });
  }

  #pair(
    oldValue: unknown,
    nextValue: unknown,
    piece: Piece | undefined,
    parent: Twin | undefined,
    key: Key | undefined,
    isSure = false,
  ): void {
    const old = this.#old.get(oldValue);
    if (old) this.#join(old, this.#next.get(nextValue), piece, parent, key, isSure);
  }

  #join(
    old: Reading | undefined,
    next: Reading | undefined,
    piece: Piece | undefined,
    parent: Twin | undefined,
    key: Key | undefined,
    isSure = false,
  ): void {
    if (!old || !next || this.#byOldNumber[old.number] || this.#isTaken[next.number]) return;
    // What both set-ups have, such as a library's function or a kept thing, needs no twin.
    const mayBeShared = old.kind === "function" || old.kind === "opaque";
    if (
      old.object === next.object ||
      (mayBeShared && (this.#next.get(old.object) || this.#old.get(next.object)))
    )
      return;
    if (isSure ? old.kind !== next.kind : !canBeTwins(old, next)) return;
    const twin = { old, next, piece, parent, key, differs: false, differsWithin: false };
    this.#byOldNumber[old.number] = twin;
    this.#isTaken[next.number] = 1;
    this.twins.push(twin);
  }

  /** Level by level, so that an object is paired by its place in a list rather than by a reference to it. */
  #descend(): void {
    for (; this.#done < this.twins.length; this.#done++) {
      const twin = this.twins[this.#done]!;
      const { old, next } = twin;
      this.#pairKeys(twin);
      if (old.numbers) twin.differs = !sameList(old.numbers, next.numbers!);
      else if (old.kind === "map") this.#pairEntries(twin);
      else if (old.values.length > old.keys.length || next.values.length > next.keys.length)
        this.#pairItems(twin, itemsOf(old), itemsOf(next));
      this.onProgress?.();
    }
  }

  #pairKeys(twin: Twin): void {
    const { old, next, piece } = twin;
    const indexes = sameList(old.keys, next.keys)
      ? undefined
      : new Map(next.keys.map((key, index) => [key, index]));
    if (old.keys.length !== next.keys.length) twin.differs = true;
    old.keys.forEach((key, index) => {
      const place = indexes ? indexes.get(this.edit.renames.key(key)) : index;
      const value = old.values[index];
      if (place !== undefined) this.#pair(value, next.values[place], piece, twin, next.keys[place]);
      twin.differs ||= place === undefined || !this.isSame(value, next.values[place]);
    });
  }

  #pairEntries(twin: Twin): void {
    const [olds, nexts] = [itemsOf(twin.old), itemsOf(twin.next)];
    const keysOf = (items: unknown[]): unknown[] =>
      items.filter((item, index) => index % 2 === 0 && isReference(item));
    this.#pairItems(twin, keysOf(olds), keysOf(nexts));
    const places = new Map<unknown, number>();
    for (let index = 0; index < nexts.length; index += 2) places.set(nexts[index], index + 1);
    if (olds.length !== nexts.length) twin.differs = true;
    for (let index = 0; index < olds.length; index += 2) {
      const [key, place] = [olds[index], places.get(this.counterpart(olds[index]))];
      if (place !== undefined)
        this.#pair(
          olds[index + 1],
          nexts[place],
          twin.piece,
          twin,
          typeof key === "string" ? key : undefined,
        );
      twin.differs ||= place === undefined || !this.isSame(olds[index + 1], nexts[place]);
    }
  }

  #pairItems(twin: Twin, oldItems: unknown[], nextItems: unknown[]): void {
    const olds = oldItems.some(isReference) ? oldItems.map((item) => this.#old.get(item)) : [];
    if (olds.length > 0) {
      const nexts = nextItems.map((item) => this.#next.get(item));
      // With no edit, a list of the same length has its elements in the same places.
      const isInPlace = this.edit.noise.isAll && olds.length === nexts.length;
      const isAlike = (old: number, next: number): boolean => {
        this.onProgress?.();
        return (
          isInPlace ||
          Object.is(oldItems[old], nextItems[next]) ||
          this.#isAlike(olds[old], nexts[next], LIKENESS_DEPTH)
        );
      };
      const isNamesake = (old: number, next: number): boolean => this.#isNamesake(olds[old], nexts[next]);
      align(olds.length, nexts.length, { isAlike, isNamesake }, (old, next) =>
        this.#join(olds[old], nexts[next], twin.piece, twin, undefined),
      );
    }
    twin.differs ||=
      oldItems.length !== nextItems.length ||
      oldItems.some(
        (item, index) =>
          !Object.is(this.twinOf(olds[index])?.next.object ?? this.counterpart(item), nextItems[index]),
      );
  }

  #isAlike(old: Reading | undefined, next: Reading | undefined, depth: number): boolean {
    if (!old || !next) return false;
    const twin = this.twinOf(old);
    if (twin || this.#isTaken[next.number]) return twin?.next === next;
    if (!canBeTwins(old, next)) return false;
    if (depth === 0) return true;
    if (old.closure && next.closure && landmarkOf(old.closure).text !== landmarkOf(next.closure).text)
      return false;
    if (old.numbers) return sameList(old.numbers, next.numbers!);
    const isAlikeAt = (value: unknown, index: number): boolean =>
      Object.is(value, next.values[index]) ||
      this.#isAlike(this.#old.get(value), this.#next.get(next.values[index]), depth - 1);
    return old.values.length === next.values.length && old.values.every(isAlikeAt);
  }

  #isNamesake(old: Reading | undefined, next: Reading | undefined): boolean {
    if (!old || !next) return false;
    const twin = this.twinOf(old);
    if (twin) return twin.next === next;
    const key = NAMING_KEYS.find((each) => old.keys.includes(each) && next.keys.includes(each));
    const name = key && old.values[old.keys.indexOf(key)];
    return typeof name === "string" && name === next.values[next.keys.indexOf(key!)];
  }
}
