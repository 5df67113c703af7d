// State as plain data that can leave the sandbox and come back into another. It is a few long lists,
// because a message of many small objects would hold up the sandbox and the page alike.
import type { DrawRecord } from "../linking/draws";
import type { StartingState } from "./merge/starting-state";
import { describeShape, type Shape, ShapeReviver } from "./saved-shapes";
import { isReference, type Reference } from "./values/contents";
import type { OnProgress } from "./values/progress";
import { type Reading, Snapshot } from "./values/snapshot";

/** The contents of some objects. */
interface Table {
  /** Consecutive objects that are alike share one. */
  shapes: Shape[];
  /** Three numbers for each object: its own number, the index of its shape, and how many values it has. */
  rows: number[];
  /** First the value of each piece and holder, then the values of each object in `rows`. `[name]` is a registered symbol. */
  values: unknown[];
  /** The places in `values` that hold an object's number. */
  links: number[];
}

export interface Checkpoint {
  pieceIds: string[];
  holders: number;
  starting: Table;
  live: Table;
  draws: DrawRecord;
}

function tableOf(roots: unknown[], readings: Reading[], numberOf: (object: Reference) => number): Table {
  const { shapes, rows, values, links }: Table = { shapes: [], rows: [], values: [], links: [] };
  let start = 0;
  const put = (value: unknown, index: number): void => {
    if (isReference(value)) links.push(start + index);
    values[start + index] = isReference(value)
      ? numberOf(value)
      : typeof value === "symbol"
        ? [Symbol.keyFor(value)]
        : value;
  };
  roots.forEach(put);

  let last: Reading | undefined;
  for (const reading of readings) {
    const { kind, prototype, keys } = reading;
    const isPlain = kind !== "typed" && kind !== "function" && kind !== "opaque";
    if (!isPlain || kind !== last?.kind || prototype !== last.prototype || keys !== last.keys)
      shapes.push(describeShape(reading));
    last = reading;
    rows.push(numberOf(reading.object), shapes.length - 1, reading.values.length);
    start = values.length;
    reading.values.forEach(put);
    // An array may end in holes.
    if (values.length < start + reading.values.length) values.length = start + reading.values.length;
  }
  return { shapes, rows, values, links };
}

export function saveState(
  { pieces, starting, holders }: StartingState,
  draws: DrawRecord,
  onProgress?: OnProgress,
): Checkpoint {
  const live = new Snapshot();
  const values = [...pieces.map((piece) => (piece.fresh ? undefined : piece.get())), ...holders];
  live.reach(values, { onProgress });
  const numberOf = (object: Reference): number => {
    onProgress?.();
    return starting.get(object)?.number ?? starting.size + live.get(object)!.number;
  };
  return {
    pieceIds: pieces.map(({ id }) => id),
    holders: holders.length,
    starting: tableOf([...pieces.map(({ start }) => start), ...holders], starting.readings, numberOf),
    live: tableOf(values, live.readings, numberOf),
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
    const { rows, links, shapes } = table;
    const values = table.values.map((value) =>
      Array.isArray(value) ? Symbol.for(value[0] as string) : value,
    );
    for (const place of links) values[place] = objects.get(values[place] as number);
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
