// State as plain data that can leave the sandbox and come back into another. It is a few long lists,
// because a message of many small objects would hold up the sandbox and the page alike.
import type { OnProgress } from "./progress";
import { classNameOf, standIn } from "./classes";
import { blank, type Contents, isObject, type Kind, type TypedArray, write } from "./contents";
import type { PreviousState, RunState } from "./run-state";
import { type Reading, Snapshot } from "./snapshot";

/** All of an object but its values. Consecutive objects that are alike share one. */
interface Shape {
  kind: Kind;
  className?: ReturnType<typeof classNameOf>;
  /** Whether its prototype is null. */
  bare: boolean;
  /** `[name]` is a registered symbol. */
  keys: (string | [string])[];
  numbers?: TypedArray;
}

/** The contents of some objects. */
interface Table {
  shapes: Shape[];
  /** Three numbers for each object: its own number, the index of its shape, and how many values it has. */
  rows: number[];
  /** First the value of each piece, then the values of each object in `rows`. */
  values: unknown[];
  /** The places in `values` that hold an object's number. */
  links: number[];
}

export interface Checkpoint {
  pieceIds: string[];
  starting: Table;
  live: Table;
}

/** A piece's value, and the objects that it leads to. */
interface Root {
  value: unknown;
  readings: Reading[];
}

/** An object with more values is not saved. It can only be a sparse array, and a few would overflow the list. */
const MOST_VALUES = 2 ** 26;

const isSymbol = (value: unknown): boolean => typeof value === "symbol";

/** Returns nothing if the value holds anything but data. */
function portable(snapshot: Snapshot, value: unknown, onProgress?: OnProgress): Root | undefined {
  const { readings, others } = snapshot.reach(value, { onProgress });
  const isUnfit = ({ values }: Reading): boolean => values.length > MOST_VALUES || values.some(isSymbol);
  return others.length > 0 || isSymbol(value) || readings.some(isUnfit) ? undefined : { value, readings };
}

function tableOf(snapshot: Snapshot, roots: Root[], numberOf: (object: object) => number): Table {
  const { shapes, rows, values, links }: Table = { shapes: [], rows: [], values: [], links: [] };
  let start = 0;
  const put = (value: unknown, index: number): void => {
    if (isObject(value)) links.push(start + index);
    values[start + index] = isObject(value) ? numberOf(value) : value;
  };
  roots.forEach(({ value }, index) => put(value, index));

  const isSaved = new Uint8Array(snapshot.size);
  let last: Reading | undefined;
  for (const { readings } of roots) {
    for (const reading of readings) {
      if (isSaved[reading.number]) continue;
      isSaved[reading.number] = 1;
      const { kind, prototype, keys, numbers } = reading;
      if (numbers || kind !== last?.kind || prototype !== last.prototype || keys !== last.keys) {
        const names = keys.map((key): Shape["keys"][0] =>
          typeof key === "string" ? key : [key.description!],
        );
        shapes.push({ kind, numbers, className: classNameOf(prototype), bare: !prototype, keys: names });
      }
      last = reading;
      rows.push(numberOf(reading.object), shapes.length - 1, reading.values.length);
      start = values.length;
      reading.values.forEach(put);
      // An array may end in holes.
      if (values.length < start + reading.values.length) values.length = start + reading.values.length;
    }
  }
  return { shapes, rows, values, links };
}

/** Saves the pieces that hold nothing but data. */
export function saveState({ pieces, starting }: RunState, onProgress?: OnProgress): Checkpoint {
  const live = new Snapshot();
  const saved = [...pieces.values()].flatMap((piece) => {
    const start = piece.obstacle ? undefined : portable(starting, piece.start, onProgress);
    const now = start && portable(live, piece.get(), onProgress);
    return now ? [{ id: piece.id, start, now }] : [];
  });
  const numberOf = (object: object): number => {
    onProgress?.();
    return starting.get(object)?.number ?? starting.size + live.get(object)!.number;
  };
  const [starts, nows] = [saved.map(({ start }) => start), saved.map(({ now }) => now)];
  return {
    pieceIds: saved.map(({ id }) => id),
    starting: tableOf(starting, starts, numberOf),
    live: tableOf(live, nows, numberOf),
  };
}

/** Rebuilds saved state, for a new run to carry. */
export function loadState({ pieceIds, ...tables }: Checkpoint): PreviousState {
  const objects = new Map<number, object>();
  for (const { rows, shapes } of [tables.starting, tables.live]) {
    for (let row = 0; row < rows.length; row += 3) objects.set(rows[row]!, blank(shapes[rows[row + 1]!]!));
  }

  const standIns = new Map<string, object>();
  const revive = ({ kind, className, bare, keys, numbers }: Shape): Omit<Contents, "values"> => {
    const base = Object.getPrototypeOf(numbers ?? blank({ kind })) as object;
    if (className && !standIns.has(className.id)) standIns.set(className.id, standIn(base, className));
    return {
      kind,
      numbers,
      prototype: className ? standIns.get(className.id)! : bare ? null : base,
      keys: keys.map((key) => (typeof key === "string" ? key : Symbol.for(key[0]))),
    };
  };
  /** Hands each object's contents to `take`, and returns the pieces' values. */
  const unpack = (table: Table, take: (object: object, contents: Contents) => void): unknown[] => {
    const { rows, links } = table;
    const shapes = table.shapes.map(revive);
    const values = table.values.slice();
    for (const place of links) values[place] = objects.get(values[place] as number);
    for (let row = 0, start = pieceIds.length; row < rows.length; row += 3) {
      const own = values.slice(start, start + rows[row + 2]!);
      start += own.length;
      take(objects.get(rows[row]!)!, { ...shapes[rows[row + 1]!]!, values: own });
    }
    return values.slice(0, pieceIds.length);
  };

  const starting = new Snapshot();
  const starts = unpack(tables.starting, (object, contents) => starting.add(object, contents));
  const nows = unpack(tables.live, write);
  const pieces = pieceIds.map((id, index) => [id, { start: starts[index], get: () => nows[index] }] as const);
  return { pieces: new Map(pieces), starting, holders: [] };
}
