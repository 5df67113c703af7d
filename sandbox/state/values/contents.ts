// What counts as data, and how one object's contents are read and written without running its code.
import type * as THREE from "three";
import type { Answer } from "../../linking/inquiry";
import { PRIVATE_PREFIX } from "../../protocol/program";
import { classOf } from "./classes";
import { capturedKey, closureOf, isCaptured, localsOf, valueOf } from "./closures";
import { isObject3D, setChildren, threeKeysOf, threeTypeOf } from "./three-values";

/** An `opaque` value is a symbol or something live, such as a synth. Nothing inside it is read. */
export type Kind = "object" | "array" | "map" | "set" | "typed" | "function" | "three" | "opaque";
export type TypedArray = Uint8Array;
export type Key = string | symbol;
/** A value with an identity of its own. */
export type Reference = object | symbol;

/** One level of an object. Values that are objects stay references. */
export interface Contents {
  kind: Kind;
  prototype: object | null;
  keys: readonly Key[];
  /**
   * One for each key. After them come an array's elements, a set's members, a map's keys and values in turn, or a
   * three.js object's children.
   */
  values: unknown[];
  /** A copy of a typed array. */
  numbers?: TypedArray;
  /** For a function that answered. */
  closure?: Answer;
}

/** Takes the place of a getter or setter among an object's values. It is never written. */
export const ACCESSOR = Symbol.for("attacca accessor");

/** A longer array can only be sparse, and going through it would take minutes. */
const LONGEST_ARRAY = 2 ** 26;
const NO_KEYS: Key[] = [];

const KINDS = new Map<object | null, Kind>([
  [null, "object"],
  [Object.prototype, "object"],
  [Array.prototype, "array"],
  [Map.prototype, "map"],
  [Set.prototype, "set"],
]);
const OPAQUE: Contents = { kind: "opaque", prototype: null, keys: NO_KEYS, values: [] };
/** The objects whose contents are given, and are neither read nor written. */
const given = new WeakMap<object, Contents>();

/** Makes an object count as a live resource, whatever it looks like. */
export function markResource(value: unknown): void {
  if (isObject(value)) given.set(value, OPAQUE);
}

export const isMarkedResource = (value: object): boolean => given.get(value) === OPAQUE;

/** Makes an object stand for one that went with an earlier sandbox, and had these contents. */
export function markGone(value: object, contents: Contents): void {
  given.set(value, contents);
}

export const isGone = (value: Reference): boolean =>
  typeof value !== "symbol" && (given.get(value) ?? OPAQUE) !== OPAQUE;

export function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

export function isReference(value: unknown): value is Reference {
  return typeof value === "symbol" ? Symbol.keyFor(value) === undefined : isObject(value);
}

/** The first prototype from this one up that is not of a class of the sketch. */
export function baseOf(prototype: object | null): object | null {
  while (classOf(prototype)) prototype = Object.getPrototypeOf(prototype) as object | null;
  return prototype;
}

function kindOf(value: object, prototype: object | null): Kind {
  if (typeof value === "function") return "function";
  if (prototype === Object.prototype) return "object";
  if (ArrayBuffer.isView(value)) return value instanceof DataView ? "opaque" : "typed";
  const base = KINDS.has(prototype) ? prototype : baseOf(prototype);
  const kind = KINDS.get(base) ?? (threeTypeOf(base) ? "three" : "opaque");
  return kind === "array" && (value as unknown[]).length > LONGEST_ARRAY ? "opaque" : kind;
}

const privateKeysOf = (object: object): symbol[] =>
  Object.getOwnPropertySymbols(object).filter((key) => Symbol.keyFor(key)?.startsWith(PRIVATE_PREFIX));

/** A class's are its static fields. A library's function has none that are the sketch's. */
function keysOfFunction(code: object, closure: Answer | undefined): Key[] {
  if (closure) return [...Object.keys(code), ...localsOf(closure).map(({ name }) => capturedKey(name))];
  const prototype: unknown = Object.getOwnPropertyDescriptor(code, "prototype")?.value;
  if (!isObject(prototype) || !classOf(prototype)) return NO_KEYS;
  return [
    ...Object.keys(code),
    ...privateKeysOf(code).filter((key) => Object.propertyIsEnumerable.call(code, key)),
  ];
}

function keysOf(object: object, kind: Kind, prototype: object | null): readonly Key[] {
  const isInstance = !KINDS.has(prototype) && classOf(prototype) !== undefined;
  if (kind === "typed" || kind === "opaque" || (kind === "array" && !isInstance)) return NO_KEYS;
  let names = kind === "three" ? threeKeysOf(object, baseOf(prototype)!) : Object.keys(object);
  if (kind === "array") names = names.filter((key) => !/^\d+$/.test(key));
  return isInstance ? [...names, ...privateKeysOf(object)] : names;
}

function memberOf(object: object, key: Key): unknown {
  const property = Object.getOwnPropertyDescriptor(object, key);
  // three.js has getters on its prototypes for the parts of a rotation.
  if (!property) return Reflect.get(object, key);
  return "value" in property ? property.value : ACCESSOR;
}

/** If its keys equal `likelyKeys`, that list is shared, since most objects of a large state are alike. */
export function read(value: Reference, likelyKeys?: readonly Key[]): Contents {
  if (typeof value === "symbol") return OPAQUE;
  const known = given.get(value);
  if (known) return known;
  const prototype = Object.getPrototypeOf(value) as object | null;
  const kind = kindOf(value, prototype);
  const closure = kind === "function" ? closureOf(value) : undefined;
  const found = kind === "function" ? keysOfFunction(value, closure) : keysOf(value, kind, prototype);
  const keys = likelyKeys && sameList(likelyKeys, found) ? likelyKeys : found;
  if (closure) {
    const own = keys.filter((key) => !isCaptured(key)).map((key) => memberOf(value, key));
    return {
      kind,
      prototype,
      keys,
      values: [...own, ...closure.locals.map(([get]) => valueOf(get))],
      closure,
    };
  }

  const values = keys.map((key) => memberOf(value, key));
  if (kind === "typed") return { kind, prototype, keys, values, numbers: (value as TypedArray).slice() };
  if (kind === "array") {
    const array = value as unknown[];
    // `concat` keeps holes.
    if (keys.length === 0) return { kind, prototype, keys, values: values.concat(array) };
    for (let index = 0; index < array.length; index++) values.push(array[index]);
  }
  if (kind === "set") Set.prototype.forEach.call(value, (member) => values.push(member));
  if (kind === "map") Map.prototype.forEach.call(value, (member, key) => values.push(key, member));
  if (kind === "three" && isObject3D(value)) for (const child of value.children) values.push(child);
  return { kind, prototype, keys, values };
}

export function sameList(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!Object.is(a[index], b[index])) return false;
  return true;
}

/** The values that come after those of the keys. */
export const itemsOf = ({ keys, values }: Contents): unknown[] =>
  keys.length === 0 ? values : values.slice(keys.length);

/** Sets a key that the object has. A constant that a closure has captured stays as it is. */
export function setMember(object: object, { kind, closure }: Contents, key: Key, value: unknown): void {
  if (value === ACCESSOR) return;
  if (closure && isCaptured(key)) {
    const index = localsOf(closure).findIndex(({ name }) => capturedKey(name) === key);
    closure.locals[index]?.[1]?.(value);
  } else if (kind === "three") Reflect.set(object, key, value);
  else Reflect.defineProperty(object, key, { value });
}

function writeKeys(object: object, present: Contents, { keys, values }: Contents): void {
  const before = new Map(present.keys.map((key, index) => [key, present.values[index]]));
  // Keys are added anew, so that they have the order that is asked for. Those of functions and of three.js are fixed.
  const wanted = new Set(keys);
  const isOrdered = present.kind !== "function" && present.kind !== "three";
  for (const [key, value] of before)
    if (!wanted.has(key) || (isOrdered && value !== ACCESSOR)) Reflect.deleteProperty(object, key);
  keys.forEach((key, index) => {
    const value = values[index];
    if (value === ACCESSOR) return;
    if (!isCaptured(key) && !(before.has(key) && (!isOrdered || Object.hasOwn(object, key))))
      Reflect.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
    else if (!Object.is(value, before.get(key))) setMember(object, present, key, value);
  });
}

/** Gives an object these contents, in place. What is frozen stays as it is. */
export function write(object: Reference, contents: Contents): void {
  const { kind, prototype, keys, values, numbers } = contents;
  if (kind === "opaque" || typeof object === "symbol") return;
  if (numbers) {
    if ((object as TypedArray).length === numbers.length) (object as TypedArray).set(numbers);
    return;
  }
  const present = read(object, keys);
  if (present === given.get(object)) return;
  if (present.prototype !== prototype) Reflect.setPrototypeOf(object, prototype);
  if (present.keys === keys && sameList(present.values, values)) return;
  if (present.keys !== keys) writeKeys(object, present, contents);
  else
    keys.forEach(
      (key, index) =>
        Object.is(values[index], present.values[index]) || setMember(object, present, key, values[index]),
    );

  const items = itemsOf(contents);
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
  } else if (kind === "three" && isObject3D(object)) setChildren(object, items as THREE.Object3D[]);
}

/** An empty object of the kind that `contents` can be written to. */
export function blank({ kind, numbers }: Pick<Contents, "kind" | "numbers">): object {
  return (
    numbers?.slice() ?? (kind === "array" ? [] : kind === "map" ? new Map() : kind === "set" ? new Set() : {})
  );
}
