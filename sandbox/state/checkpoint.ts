// State as plain data that can leave the sandbox and come back into another. It is a few long lists,
// because a message of many small objects would hold up the sandbox and the page alike.
import type { DrawRecord } from "../linking/draws";
import type { StartingState } from "./merge/starting-state";
import { describeShape, type Shape, ShapeReviver } from "./saved-shapes";
import { isReference, type Reference } from "./values/contents";
import type { OnProgress } from "./values/progress";
import { type Reading, Snapshot } from "./values/snapshot";

/** What a value in a table is. An array's hole has none of these. */
const [NUMBER, LINK, SYMBOL, OTHER] = [1, 2, 3, 4];

/** The contents of some objects. */
interface Table {
  /** Consecutive objects that are alike share one. */
  shapes: Shape[];
  /** Three numbers for each object: its own number, the index of its shape, and how many values it has. */
  rows: Uint32Array;
  /** First for the value of each piece and holder, then for the values of each object in `rows`. */
  tags: Uint8Array;
  /** For each tag: the number itself, the number of the object that is linked to, or an index into `others`. */
  numbers: Float64Array;
  /** Text and all other plain values, and the names of registered symbols. */
  others: unknown[];
}

export interface Checkpoint {
  pieceIds: string[];
  holders: number;
  starting: Table;
  live: Table;
  draws: DrawRecord;
}

/** `numberOf` gives an object of the snapshot the same number in both tables. */
function tableOf(
  roots: unknown[],
  snapshot: Snapshot,
  numberOf: (reading: Reading) => number,
  onProgress?: OnProgress,
): Table {
  const { readings } = snapshot;
  const length = readings.reduce((sum, { values }) => sum + values.length, roots.length);
  const [tags, numbers] = [new Uint8Array(length), new Float64Array(length)];
  const rows = new Uint32Array(3 * readings.length);
  const shapes: Shape[] = [];
  const others: unknown[] = [];
  let start = 0;
  function put(value: unknown, index: number): void {
    const place = start + index;
    if (typeof value === "number") {
      tags[place] = NUMBER;
      numbers[place] = value;
    } else if (isReference(value)) {
      tags[place] = LINK;
      numbers[place] = numberOf(snapshot.get(value)!);
      onProgress?.();
    } else {
      tags[place] = typeof value === "symbol" ? SYMBOL : OTHER;
      numbers[place] = others.push(typeof value === "symbol" ? Symbol.keyFor(value) : value) - 1;
    }
  }
  roots.forEach(put);
  start = roots.length;

  readings.forEach((reading, index) => {
    const { kind, prototype, keys, values } = reading;
    const last = readings[index - 1];
    const isPlain = kind !== "typed" && kind !== "function" && kind !== "opaque";
    if (!isPlain || kind !== last?.kind || prototype !== last.prototype || keys !== last.keys)
      shapes.push(describeShape(reading));
    rows[3 * index] = numberOf(reading);
    rows[3 * index + 1] = shapes.length - 1;
    rows[3 * index + 2] = values.length;
    values.forEach(put);
    start += values.length;
    onProgress?.();
  });
  return { shapes, rows, tags, numbers, others };
}

export function saveState(
  { pieces, starting, holders }: StartingState,
  draws: DrawRecord,
  onProgress?: OnProgress,
): Checkpoint {
  const live = new Snapshot(starting);
  const values = [...pieces.map((piece) => (piece.fresh ? undefined : piece.get())), ...holders];
  live.reach(values, { onProgress });
  return {
    pieceIds: pieces.map(({ id }) => id),
    holders: holders.length,
    starting: tableOf(
      [...pieces.map(({ start }) => start), ...holders],
      starting,
      ({ number }) => number,
      onProgress,
    ),
    live: tableOf(
      values,
      live,
      ({ earlier, number }) => earlier?.number ?? starting.size + number,
      onProgress,
    ),
    draws,
  };
}

/** Rebuilds saved state for a new run of the same code, whose set-up has ended. */
export function loadState(
  { pieceIds, holders, starting: startTable, live }: Checkpoint,
  next: StartingState,
): StartingState {
  const reviver = new ShapeReviver(next.code.homes);
  const objects = new Map<number, Reference>();
  for (const { rows, shapes } of [startTable, live])
    for (let row = 0; row < rows.length; row += 3)
      objects.set(rows[row]!, reviver.create(shapes[rows[row + 1]!]!));

  /** Hands each object's shape and values to `take`, and returns the values of the pieces and holders. */
  const unpack = (
    table: Table,
    take: (object: Reference, shape: Shape, values: unknown[]) => void,
  ): unknown[] => {
    const { rows, shapes, tags, numbers, others } = table;
    const values = new Array<unknown>(tags.length);
    numbers.forEach((number, place) => {
      const tag = tags[place];
      if (tag === NUMBER) values[place] = number;
      else if (tag === LINK) values[place] = objects.get(number);
      else if (tag === SYMBOL) values[place] = Symbol.for(others[number] as string);
      else if (tag === OTHER) values[place] = others[number];
    });
    for (let row = 0, start = pieceIds.length + holders; row < rows.length; row += 3) {
      const own = values.slice(start, start + rows[row + 2]!);
      start += own.length;
      take(objects.get(rows[row]!)!, shapes[rows[row + 1]!]!, own);
    }
    return values.slice(0, pieceIds.length + holders);
  };

  const starting = new Snapshot();
  const starts = unpack(startTable, (object, shape, values) =>
    starting.add(object, reviver.contentsOf(shape, values)),
  );
  const nows = unpack(live, (object, shape, values) => reviver.fill(object, shape, values));
  const places = new Map(pieceIds.map((id, index) => [id, index]));
  const pieces = next.pieces.flatMap((piece) => {
    const place = places.get(piece.id);
    return place === undefined ? [] : { ...piece, start: starts[place], get: () => nows[place] };
  });
  return {
    pieces,
    starting,
    holders: starts.slice(pieceIds.length) as object[],
    classes: next.classes,
    code: next.code,
  };
}
