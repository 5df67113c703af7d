// State as plain, flat data that can leave the sandbox and come back into another.
import { classNameOf, standIn } from "./classes";
import { blank, type Contents, isObject, type Kind, type TypedArray, write } from "./contents";
import type { PreviousState, RunState } from "./run-state";
import { Snapshot } from "./snapshot";

/** A primitive stands for itself, and `[n]` for the object of that number. */
type Value = unknown;

interface Saved {
  object: number;
  kind: Kind;
  className?: ReturnType<typeof classNameOf>;
  bare: boolean;
  /** `[name]` is a registered symbol. */
  keys: (string | [string])[];
  values: Value[];
  numbers?: TypedArray;
}

export interface Checkpoint {
  pieces: { id: string; start: Value; live: Value }[];
  starting: Saved[];
  live: Saved[];
}

/** Saves the pieces that hold nothing but data. */
export function saveState(state: RunState): Checkpoint {
  const numbers = new Map<object, number>();
  const numberOf = (object: object): number =>
    numbers.get(object) ?? numbers.set(object, numbers.size).size - 1;
  const encode = (value: unknown): Value => (isObject(value) ? [numberOf(value)] : value);
  const save = (snapshot: Snapshot, objects: Set<object>): Saved[] =>
    [...objects].map((object) => {
      const { prototype, keys, values, ...rest } = snapshot.contents.get(object)!;
      return {
        ...rest,
        object: numberOf(object),
        className: classNameOf(prototype),
        bare: prototype === null,
        keys: keys.map((key) => (typeof key === "string" ? key : [key.description!])),
        values: values.map(encode),
      };
    });

  const live = new Snapshot();
  const saved = { starting: new Set<object>(), live: new Set<object>() };
  const pieces: Checkpoint["pieces"] = [];
  const portable = (snapshot: Snapshot, root: unknown): Set<object> | undefined => {
    const { objects, others } = snapshot.reach(root);
    const isSymbol = (value: unknown): boolean => typeof value === "symbol";
    const symbolic =
      isSymbol(root) || [...objects].some((each) => snapshot.contents.get(each)!.values.some(isSymbol));
    return others.length > 0 || symbolic ? undefined : objects;
  };

  for (const piece of state.pieces.values()) {
    if (piece.obstacle) continue;
    const value = piece.get();
    const startObjects = portable(state.starting, piece.start);
    const liveObjects = portable(live, value);
    if (!startObjects || !liveObjects) continue;
    for (const object of startObjects) saved.starting.add(object);
    for (const object of liveObjects) saved.live.add(object);
    pieces.push({ id: piece.id, start: encode(piece.start), live: encode(value) });
  }
  return { pieces, starting: save(state.starting, saved.starting), live: save(live, saved.live) };
}

/** Brings saved state back to life, for a new run to carry. */
export function loadState(checkpoint: Checkpoint): PreviousState {
  const objects = new Map<number, object>();
  for (const saved of [...checkpoint.starting, ...checkpoint.live]) objects.set(saved.object, blank(saved));

  const decode = (value: Value): unknown => (Array.isArray(value) ? objects.get(value[0] as number) : value);
  const standIns = new Map<string, object>();
  const contentsOf = ({ kind, className, bare, keys, values, numbers }: Saved): Contents => {
    const base = Object.getPrototypeOf(numbers ?? blank({ kind })) as object;
    if (className && !standIns.has(className.id)) standIns.set(className.id, standIn(base, className));
    return {
      kind,
      numbers,
      prototype: className ? standIns.get(className.id)! : bare ? null : base,
      keys: keys.map((key) => (typeof key === "string" ? key : Symbol.for(key[0]))),
      values: values.map(decode),
    };
  };

  const starting = new Snapshot();
  for (const saved of checkpoint.starting)
    starting.contents.set(objects.get(saved.object)!, contentsOf(saved));
  for (const saved of checkpoint.live) write(objects.get(saved.object)!, contentsOf(saved));

  const pieces = checkpoint.pieces.map(
    ({ id, start, live }) => [id, { start: decode(start), get: () => decode(live) }] as const,
  );
  return { pieces: new Map(pieces), starting, holders: [] };
}
