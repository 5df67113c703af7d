import type * as THREE from "three";
import type { Edit } from "../edits/edit";
import { nameOfKey } from "../values/closures";
import {
  ACCESSOR,
  isReference,
  itemsOf,
  type Key,
  sameList,
  setMember,
  type TypedArray,
  write,
} from "../values/contents";
import { bareNameOf, type Piece } from "../values/pieces";
import type { Reading, Snapshot } from "../values/snapshot";
import type { LiveState } from "./live-state";
import { mergeItems } from "./merge-items";
import { keysTo, labelOf, type Outcomes } from "./outcomes";
import { isPlainList, type Pairing, type Twin } from "./pairing";

export interface MergeHost {
  readonly edit: Edit;
  readonly pairing: Pairing;
  readonly live: LiveState;
  readonly oldStarting: Snapshot;
  readonly outcomes: Outcomes;
  /** Gives what a live value is in the new run, and sees to it that its contents follow. */
  carry(value: unknown, piece: Piece | undefined): unknown;
}

/** Where a value is: in a piece itself, or under a key of an object. An element of a list has no key. */
interface Place {
  piece: Piece | undefined;
  parent?: Twin;
  key?: Key;
}

type Entries = Map<unknown, unknown>;

function entriesOfMap(reading: Reading): [unknown, unknown][] {
  const items = itemsOf(reading);
  return Array.from({ length: items.length / 2 }, (_, index) => [items[2 * index], items[2 * index + 1]]);
}

/** The three-way merge of the last run's starting value, its live value and the new starting value. */
export class TwinMerge {
  constructor(private readonly host: MergeHost) {}

  /** The value that one variable, field or element gets. */
  value(old: unknown, live: unknown, next: unknown, place: Place): unknown {
    const { pairing, outcomes } = this.host;
    const isAsLeft = Object.is(old, live);
    const isSame = pairing.isSame(old, next);
    // A set-up that starts its own timer again has lost nothing.
    if ((!isSame || !isAsLeft) && typeof next === "number" && next > 0 && this.#isTimer(place)) return next;
    if ((!isSame || (!isAsLeft && this.#isRewritten(old, live, place))) && !this.#isNoise(place)) {
      this.#took(place, !isAsLeft);
      return next;
    }
    if (isAsLeft) {
      if (isSame) this.host.carry(live, place.piece);
      return next;
    }
    const spoilage = this.host.live.spoilageOf(live) ?? (this.#isStale(live, place) ? "flag" : undefined);
    if (spoilage) {
      outcomes.lost(place.piece, spoilage, !place.parent);
      return next;
    }
    const carried = this.host.carry(live, place.piece);
    if (carried !== next) outcomes.of(place.piece).hasMoved = true;
    if (this.#isCopyOfEdited(old, live, place)) outcomes.of(place.piece).notice ??= "hides";
    return carried;
  }

  /** Writes the merged contents into the new set-up's object, so that every other name for it sees them. */
  object(twin: Twin, live: Reading): void {
    const { old, next, piece } = twin;
    const target = next.object as object;
    if (next.numbers) return this.#numbers(twin, live.numbers!);
    if (next.kind === "object" && sameList(old.keys, live.keys) && sameList(old.keys, next.keys)) {
      return next.keys.forEach((key, index) => {
        const value = this.value(old.values[index], live.values[index], next.values[index], {
          piece,
          parent: twin,
          key,
        });
        if (!Object.is(value, next.values[index])) setMember(target, next, key, value);
      });
    }

    const { key: rename } = this.host.edit.renames;
    const fieldsOf = ({ keys, values }: Reading, isOld = true): Entries =>
      new Map(keys.map((key, index) => [isOld ? rename(key) : key, values[index]]));
    const fields = this.#entries(twin, fieldsOf(old), fieldsOf(live), fieldsOf(next, false));
    const isList = next.kind === "array" || next.kind === "set";
    const items = isList ? this.#list(twin, live) : next.kind === "map" ? this.#map(twin, live) : [];
    const children = next.kind === "three" ? [...((target as THREE.Object3D).children ?? [])] : [];
    write(target, {
      ...next,
      keys: [...fields.keys()] as Key[],
      values: [...fields.values()].concat(items, children),
    });
    if (next.kind === "three") this.#children(twin, live);
  }

  #entries(twin: Twin, old: Entries, live: Entries, next: Entries): Entries {
    const { outcomes, pairing } = this.host;
    const { piece } = twin;
    const merged: Entries = new Map();
    // The order is the edit's, unless playing has changed it.
    const isAsLeft = sameList([...old.keys()], [...live.keys()]);
    if (!isAsLeft) outcomes.of(piece).hasMoved = true;
    for (const key of isAsLeft ? next.keys() : new Set([...live.keys(), ...next.keys()])) {
      const place = {
        piece,
        parent: twin,
        key: typeof key === "string" || twin.next.kind !== "map" ? (key as Key) : undefined,
      };
      const value = live.get(key);
      if (old.has(key) && !next.has(key)) continue;
      if (!next.has(key) || (!old.has(key) && live.has(key) && this.#isNoise(place))) {
        const spoilage = this.host.live.spoilageOf(value);
        if (spoilage) outcomes.lost(piece, spoilage, false);
        else if (value !== ACCESSOR) merged.set(key, this.host.carry(value, piece));
      } else if (old.has(key) && live.has(key))
        merged.set(key, this.value(old.get(key), value, next.get(key), place));
      else if (!old.has(key) || !pairing.isSame(old.get(key), next.get(key))) {
        const isEdit = !this.#isNoise(place);
        if (isEdit && twin.next.kind !== "function") this.#took(place, false);
        if (isEdit || !old.has(key)) merged.set(key, next.get(key));
      }
    }
    return merged;
  }

  #map(twin: Twin, live: Reading): unknown[] {
    const { carry, live: state } = this.host;
    const old = new Map(entriesOfMap(twin.old).map(([key, value]) => [this.#counterpartOrSelf(key), value]));
    const sound = entriesOfMap(live).filter(([key]) => !state.spoilageOf(key) && !this.#wasRemoved(key, old));
    const entries = new Map(sound.map(([key, value]) => [carry(key, twin.piece), value]));
    return [...this.#entries(twin, old, entries, new Map(entriesOfMap(twin.next)))].flat();
  }

  #list(twin: Twin, live: Reading): unknown[] {
    const { outcomes, pairing, edit } = this.host;
    const [olds, lives, nexts] = [itemsOf(twin.old), itemsOf(live), itemsOf(twin.next)];
    const place = { piece: twin.piece, parent: twin };
    const isAsLeft = sameList(olds, lives);
    const holdsValues = (reading: Reading): boolean =>
      reading.values.length > reading.keys.length && isPlainList(reading);
    const isOfValues = holdsValues(twin.old) || holdsValues(twin.next);
    const name = this.#nameAt(twin);
    if (name && edit.flags.isTimer(name)) return nexts;
    if (twin.differs && isOfValues && !this.#isNoise(twin)) {
      this.#took(twin, !isAsLeft);
      return nexts;
    }
    if (isOfValues && isAsLeft) return nexts;

    // In a board or a pair of coordinates, it is the index that says which element is which.
    const isByIndex =
      twin.next.kind === "array" &&
      lives.length === olds.length &&
      (isOfValues ||
        (olds.length === nexts.length &&
          !olds.every(isReference) &&
          olds.every((item, index) => !isReference(item) || pairing.isSame(item, nexts[index]))));
    if (isByIndex) {
      const merged = nexts.slice();
      for (let index = 0; index < Math.min(olds.length, nexts.length); index++)
        if (index in lives) merged[index] = this.value(olds[index], lives[index], nexts[index], place);
      return merged;
    }

    if (!isAsLeft) outcomes.of(twin.piece).hasMoved = true;
    if (!twin.differs || isOfValues) return this.carryItems(lives, twin.piece);
    if (!this.#isNoise(twin))
      outcomes.took(
        twin.piece,
        `${labelOf(keysTo(twin.parent, twin.key))}${olds.length === nexts.length ? "[]" : ".length"}`,
        false,
      );
    const old = olds.map(this.#counterpartOrSelf);
    const inOld = new Set(old);
    return mergeItems(
      old,
      this.carryItems(
        lives.filter((item) => !this.#wasRemoved(item, inOld)),
        twin.piece,
      ),
      nexts,
    );
  }

  /** Carries a list's elements, but for those that are spoilt. */
  carryItems(items: unknown[], piece: Piece | undefined): unknown[] {
    const { live, outcomes, carry, edit } = this.host;
    const isSpoilt = (item: unknown): boolean => {
      const spoilage = Number.isNaN(item) && edit.mayMeanNaN ? undefined : live.spoilageOf(item);
      if (spoilage) outcomes.lost(piece, spoilage, false);
      return spoilage !== undefined;
    };
    // `filter` would close the holes of a sparse array.
    return (items.some(isSpoilt) ? items.filter((item) => !isSpoilt(item)) : items).map((item) =>
      carry(item, piece),
    );
  }

  #numbers(twin: Twin, live: TypedArray): void {
    const { outcomes } = this.host;
    const [old, target] = [twin.old.numbers!, twin.next.object as TypedArray];
    const isAsLeft = sameList(old, live);
    if (twin.differs && !this.#isNoise(twin)) return this.#took(twin, !isAsLeft);
    if (isAsLeft) return;
    outcomes.of(twin.piece).hasMoved = true;
    for (let index = 0; index < Math.min(live.length, target.length); index++) {
      if (Object.is(live[index], old[index])) continue;
      if (Number.isNaN(live[index])) outcomes.lost(twin.piece, "nan", false);
      else target[index] = live[index]!;
    }
  }

  /** What playing took out of a three.js object stays out, and what set-up made and playing put in stays in. */
  #children(twin: Twin, live: Reading): void {
    const { pairing, oldStarting, carry } = this.host;
    const parent = twin.next.object as THREE.Object3D;
    const [before, now] = [new Set(itemsOf(twin.old)), new Set(itemsOf(live))];
    for (const child of new Set([...before, ...now])) {
      const inner = pairing.twinOf(oldStarting.get(child));
      if (inner?.next.kind !== "three") continue;
      if (now.has(child)) carry(child, twin.piece);
      if (!now.has(child)) parent.remove(inner.next.object as THREE.Object3D);
      else if (!before.has(child)) parent.add(inner.next.object as THREE.Object3D);
    }
  }

  readonly #counterpartOrSelf = (value: unknown): unknown =>
    this.host.pairing.twinOf(this.host.oldStarting.get(value))?.next.object ?? value;

  /** Whether a live element is one of the old list's that the edit has removed, or has replaced such a one. */
  #wasRemoved(item: unknown, old: { has(item: unknown): boolean }): boolean {
    const { live } = this.host;
    const reading = live.snapshot.get(item);
    const origin = reading && live.originOf(reading);
    return origin !== undefined && !live.twinOf(reading!) && old.has(origin.object);
  }

  /** Two buffers take turns in one variable. If the edit has rewritten either, each goes back to its own. */
  #isRewritten(old: unknown, live: unknown, { piece, parent, key }: Place): boolean {
    const { pairing, oldStarting } = this.host;
    const twin = pairing.twinOf(oldStarting.get(old));
    const isItsOwn = twin !== undefined && twin.piece === piece && twin.parent === parent && twin.key === key;
    return (
      isItsOwn && (pairing.isRewritten(twin) || pairing.isRewritten(pairing.twinOf(oldStarting.get(live))))
    );
  }

  /** Whether the live value looks like a copy of an object that was edited, and could not be merged in its place. */
  #isCopyOfEdited(old: unknown, live: unknown, place: Place): boolean {
    const { pairing, oldStarting, live: state } = this.host;
    const twin = pairing.twinOf(oldStarting.get(old));
    const copy = twin?.differsWithin ? state.snapshot.get(live) : undefined;
    return (
      copy?.prototype === Object.prototype &&
      !state.originOf(copy) &&
      sameList(copy.keys, twin!.old.keys) &&
      !this.#isNoise(place)
    );
  }

  #nameAt({ piece, parent, key }: Place): string | undefined {
    return parent ? key && nameOfKey(key) : piece && bareNameOf(piece);
  }

  /** An element of a list goes by the list's name. */
  #nearestName(place: Place): string {
    return this.#nameAt(place) ?? (place.parent && this.#nameAt(place.parent)) ?? "";
  }

  #isTimer(place: Place): boolean {
    return this.host.edit.flags.isTimer(this.#nearestName(place));
  }

  #isStale(live: unknown, place: Place): boolean {
    const { edit, live: state } = this.host;
    if (isReference(live)) return false;
    if (typeof live === "number" && this.#isTimer(place)) return true;
    return edit.flags.raisedBy(this.#nearestName(place), live, state.endedNames).length > 0;
  }

  #isNoise({ piece, parent, key }: Place): boolean {
    const { noise } = this.host.edit;
    if (noise.isAll || (piece && noise.explains(bareNameOf(piece)))) return true;
    return keysTo(parent, key).some((each) => each !== undefined && noise.explains(nameOfKey(each)));
  }

  #took({ piece, parent, key }: Place, isLoss: boolean): void {
    this.host.outcomes.took(piece, labelOf(keysTo(parent, key)), isLoss);
  }
}
