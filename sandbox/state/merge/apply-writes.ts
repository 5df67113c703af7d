import type { NewWrite } from "../edits/new-writes";
import { nameOfKey } from "../values/closures";
import { isObject, itemsOf, type Key, read, sameList } from "../values/contents";
import type { Piece } from "../values/pieces";
import type { Reading } from "../values/snapshot";
import { labelOf, type Outcomes } from "./outcomes";
import { withoutSpawnedMeshes } from "./spawned-meshes";
import { partsOf, type StartingState } from "./starting-state";

/** A variable, a field or an element, with the value that the new set-up left there. */
interface Slot {
  start: unknown;
  get(): unknown;
  restore(): void;
}

function slotsIn(reading: Reading | undefined, wanted: string | null): Slot[] {
  if (!reading || !isObject(reading.object) || reading.kind === "function") return [];
  const { object, keys, values, kind, numbers } = reading;
  const items: ArrayLike<unknown> = numbers ?? (kind === "array" ? itemsOf(reading) : []);
  const members: [Key, unknown][] = [
    ...keys.map((key, index): [Key, unknown] => [key, values[index]]),
    ...Array.from(items, (item, index): [Key, unknown] => [String(index), item]),
  ];
  return members
    .filter(([key]) => wanted === null || nameOfKey(key) === wanted)
    .map(([key, start]) => ({
      start,
      get: () => Reflect.get(object, key) as unknown,
      restore: () => void Reflect.set(object, key, start),
    }));
}

/** Gives the statement's constant to the elements that were spawned while playing. */
function setOnSpawned(next: StartingState, piece: Piece, { path: [, ...keys], value }: NewWrite): void {
  const last = keys.pop();
  if (value === undefined || !last || !keys.includes(null)) return;
  let holders = [piece.get()];
  for (const key of keys)
    holders = holders
      .filter(isObject)
      .flatMap((holder): unknown[] => (key === null ? Object.values(holder) : [Reflect.get(holder, key)]));
  for (const holder of holders)
    if (isObject(holder) && !next.starting.get(holder)) Reflect.set(holder, last, value);
}

/** Puts a slot back as the statement left it. Returns whether that changed anything. */
function restore(next: StartingState, piece: Piece, { kind, value }: NewWrite, slot: Slot): boolean {
  const { start } = slot;
  const reading = next.starting.get(start);
  if (kind === "set" && start instanceof Map) {
    const entries = itemsOf(reading!);
    const place = entries.findIndex((item, index) => index % 2 === 0 && item === value);
    const differs = place >= 0 && !Object.is(start.get(value), entries[place + 1]);
    if (differs) start.set(value, entries[place + 1]);
    return differs;
  }
  const parts = !reading ? [] : kind === "assign" ? partsOf(next, piece, start) : [reading];
  const differs = !Object.is(slot.get(), start) || parts.some(hasChanged);
  slot.restore();
  next.starting.restore(parts);
  return differs;
}

function hasChanged({ object, values, numbers }: Reading): boolean {
  const now = read(object);
  return !sameList(now.numbers ?? now.values, numbers ?? values);
}

/** Lets a new statement of set-up, such as `size = 0`, take effect on the state that was carried. */
export function applyWrite(next: StartingState, statement: NewWrite, outcomes: Outcomes): void {
  const {
    kind,
    isEdited,
    value,
    path: [name, ...keys],
  } = statement;
  for (const piece of next.pieces.filter((each) => each.name === name)) {
    if (outcomes.of(piece).fate !== "carried") continue;
    let slots: Slot[] = [{ start: piece.start, get: piece.get, restore: () => piece.set?.(piece.start) }];
    for (const key of keys) slots = slots.flatMap(({ start }) => slotsIn(next.starting.get(start), key));
    // If a statement that makes or fills an object was edited, the merge has taken what changed.
    if (isEdited && kind !== "refill") slots = slots.filter(({ start }) => !isObject(start));

    withoutSpawnedMeshes(next, piece, () => {
      const changed = slots.filter((slot) => restore(next, piece, statement, slot));
      const isEntry = kind === "set" && changed.some(({ start }) => start instanceof Map);
      if (changed.length > 0) outcomes.took(piece, labelOf(isEntry ? [...keys, String(value)] : keys), true);
    });
    if (kind === "assign") setOnSpawned(next, piece, statement);
  }
}
