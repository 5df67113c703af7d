// What counts as data, and how one object's contents are read and written without running its code.
import { PRIVATE_PREFIX } from "../protocol/program";
import { classNameOf } from "./classes";

export type Kind = "object" | "array" | "map" | "set" | "typed";
export type TypedArray = Uint8Array;
type Keys = readonly (string | symbol)[];

/** One level of an object. Values that are objects stay references. */
export interface Contents {
  kind: Kind;
  prototype: object | null;
  keys: Keys;
  /** One for each key; after them an array's elements, a set's members, or a map's keys and values in turn. */
  values: unknown[];
  /** A copy of a typed array. */
  numbers?: TypedArray;
}

/** Takes the place of a getter or setter among an object's values. It is a function, so it never counts as data. */
const ACCESSOR = (): void => undefined;

const KINDS = new Map<object | null, Kind>([
  [null, "object"],
  [Object.prototype, "object"],
  [Array.prototype, "array"],
  [Map.prototype, "map"],
  [Set.prototype, "set"],
]);
const resources = new WeakSet<object>();

/** Makes an object count as a live resource, whatever it looks like. */
export function markResource(value: unknown): void {
  if (isObject(value)) resources.add(value);
}

export function isMarkedResource(value: object): boolean {
  return resources.has(value);
}

export function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

/** Returns nothing for a function or a live resource. */
export function kindOf(value: object): Kind | undefined {
  if (typeof value === "function" || resources.has(value)) return undefined;
  if (ArrayBuffer.isView(value)) return value instanceof DataView ? undefined : "typed";
  let base = Object.getPrototypeOf(value) as object | null;
  if (base === Object.prototype) return "object";
  while (classNameOf(base)) base = Object.getPrototypeOf(base) as object | null;
  return KINDS.get(base);
}

function keysOf(object: object, kind: Kind, prototype: object | null): Keys {
  const own = !KINDS.has(prototype) && classNameOf(prototype) !== undefined;
  if (kind === "typed" || (kind === "array" && !own)) return [];
  const names =
    kind === "array" ? Object.keys(object).filter((key) => !/^\d+$/.test(key)) : Object.keys(object);
  if (!own) return names;
  const symbols = Object.getOwnPropertySymbols(object);
  return [...names, ...symbols.filter((key) => Symbol.keyFor(key)?.startsWith(PRIVATE_PREFIX))];
}

/** If its keys equal `likelyKeys`, that list is shared, since most objects of a large state are alike. */
export function read(object: object, kind: Kind, likelyKeys?: Keys): Contents {
  const prototype = Object.getPrototypeOf(object) as object | null;
  const found = keysOf(object, kind, prototype);
  const keys = likelyKeys && sameList(likelyKeys, found) ? likelyKeys : found;
  const values = keys.map((key) => {
    const property = Object.getOwnPropertyDescriptor(object, key)!;
    return "value" in property ? (property.value as unknown) : ACCESSOR;
  });
  if (kind === "typed") return { kind, prototype, keys, values, numbers: (object as TypedArray).slice() };
  if (kind === "array") {
    const array = object as unknown[];
    // A sparse array can be 4 billion long and take no memory. `concat` keeps it sparse.
    if (keys.length === 0) return { kind, prototype, keys, values: values.concat(array) };
    for (let index = 0; index < array.length; index++) values.push(array[index]);
  }
  if (kind === "set") Set.prototype.forEach.call(object, (member) => values.push(member));
  if (kind === "map") Map.prototype.forEach.call(object, (value, key) => values.push(key, value));
  return { kind, prototype, keys, values };
}

const sameList = (a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean => {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!Object.is(a[index], b[index])) return false;
  return true;
};

/** Whether two objects are alike in all but their values. */
export function sameShape(a: Contents, b: Contents): boolean {
  const sameClass =
    a.prototype === b.prototype ||
    (classNameOf(a.prototype) !== undefined &&
      classNameOf(a.prototype)?.name === classNameOf(b.prototype)?.name);
  return (
    a.kind === b.kind &&
    sameClass &&
    a.values.length === b.values.length &&
    a.keys.length === b.keys.length &&
    (!a.numbers || sameList(a.numbers, b.numbers!))
  );
}

/** Gives an object these contents, in place. What is frozen stays as it is. */
export function write(object: object, { kind, prototype, keys, values, numbers }: Contents): void {
  if (numbers) {
    if ((object as TypedArray).length === numbers.length) (object as TypedArray).set(numbers);
    return;
  }
  const present = read(object, kind, keys);
  if (present.prototype !== prototype) Reflect.setPrototypeOf(object, prototype);
  const sameKeys = present.keys === keys;
  if (sameKeys && sameList(present.values, values)) return;

  if (!sameKeys) for (const key of present.keys) Reflect.deleteProperty(object, key);
  keys.forEach((key, index) => {
    const value = values[index];
    if (value === ACCESSOR || (sameKeys && Object.is(value, present.values[index]))) return;
    if (sameKeys || Object.hasOwn(object, key)) Reflect.defineProperty(object, key, { value });
    else Reflect.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  });

  if (kind === "object") return;
  const items = values.slice(keys.length);
  if (kind === "array" && !Object.isFrozen(object)) {
    const array = object as unknown[];
    if (Object.isExtensible(array)) array.length = 0;
    items.forEach((item, index) => (array[index] = item));
    array.length = items.length;
  } else if (kind === "set") {
    Set.prototype.clear.call(object);
    for (const item of items) Set.prototype.add.call(object, item);
  } else if (kind === "map") {
    Map.prototype.clear.call(object);
    for (let index = 0; index < items.length; index += 2)
      Map.prototype.set.call(object, items[index], items[index + 1]);
  }
}

/** An empty object of the kind that `contents` can be written to. */
export function blank({ kind, numbers }: Pick<Contents, "kind" | "numbers">): object {
  return (
    numbers?.slice() ?? (kind === "array" ? [] : kind === "map" ? new Map() : kind === "set" ? new Set() : {})
  );
}
