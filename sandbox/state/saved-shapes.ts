import type { CodeHome } from "../linking/inquiry";
import type { Accessor } from "../protocol/program";
import { type ClassName, classOf, markMethod, methodOf, standIn } from "./values/classes";
import { isCaptured, markRemade } from "./values/closures";
import {
  baseOf,
  blank,
  type Contents,
  type Key,
  type Kind,
  markGone,
  type Reference,
  type TypedArray,
  write,
} from "./values/contents";
import type { Reading } from "./values/snapshot";
import { createThreeValue, type ThreeType, threeTypeOf } from "./values/three-values";

/** `[name]` is a registered symbol. */
type SavedKey = string | [string];

/** All of an object but its values, as plain data. */
export interface Shape {
  kind: Kind;
  className?: ClassName;
  /** Whether its prototype is null. */
  isBare: boolean;
  keys: SavedKey[];
  numbers?: TypedArray;
  three?: ThreeType;
  /** A function's name, or a symbol's description. */
  name?: string;
  isSymbol?: true;
  closure?: { file: string; index: number };
  method?: { className: ClassName; key: SavedKey; isStatic: boolean };
}

const saveKey = (key: Key): SavedKey => (typeof key === "string" ? key : [key.description!]);
const loadKey = (key: SavedKey): Key => (typeof key === "string" ? key : Symbol.for(key[0]));

function classNameOf(prototype: object | null): ClassName | undefined {
  const known = classOf(prototype);
  return known && { name: known.name, id: known.id };
}

export function describeShape({ object, kind, prototype, keys, numbers, closure }: Reading): Shape {
  const shape: Shape = {
    kind,
    numbers,
    className: classNameOf(prototype),
    isBare: !prototype,
    keys: keys.map(saveKey),
  };
  if (typeof object === "symbol") return { ...shape, name: object.description, isSymbol: true };
  if (kind === "three") return { ...shape, three: threeTypeOf(prototype) };
  if (kind !== "function") return shape;
  const method = methodOf(object);
  return {
    ...shape,
    name: String(Object.getOwnPropertyDescriptor(object, "name")?.value),
    closure: closure && { file: closure.home.script.file, index: closure.index },
    method: method && {
      className: classNameOf(method.prototype)!,
      key: saveKey(method.key),
      isStatic: method.isStatic,
    },
  };
}

/** Makes objects from saved shapes. What went with the old sandbox, such as a function or a synth, gets a stand-in. */
export class ShapeReviver {
  readonly #prototypes = new Map<string, object>();
  readonly #forms = new Map<Shape, Omit<Contents, "values">>();

  constructor(private readonly homes: CodeHome[]) {}

  create(shape: Shape): Reference {
    if (shape.isSymbol) return Symbol(shape.name);
    if (shape.kind === "function")
      return Object.defineProperty(() => undefined, "name", { value: shape.name });
    return (shape.three && createThreeValue(shape.three)) ?? blank(shape);
  }

  contentsOf(shape: Shape, values: unknown[]): Contents {
    if (!this.#forms.has(shape)) {
      const { kind, numbers, className, isBare, keys } = shape;
      const base = baseOf(Object.getPrototypeOf(this.create(shape)) as object)!;
      const prototype = className ? this.#standInFor(className, base) : isBare ? null : base;
      this.#forms.set(shape, { kind, numbers, prototype, keys: keys.map(loadKey) });
    }
    const form = this.#forms.get(shape)!;
    const home = this.homes.find(({ script }) => script.file === shape.closure?.file);
    if (!home) return { ...form, values };
    const locals = form.keys.flatMap((key, index): Accessor[] =>
      isCaptured(key) ? [[() => values[index]]] : [],
    );
    return { ...form, values, closure: { home, index: shape.closure!.index, locals } };
  }

  /** Gives an object its live contents. */
  fill(object: Reference, shape: Shape, values: unknown[]): void {
    if (typeof object === "symbol") return;
    const contents = this.contentsOf(shape, values);
    const { kind, method, three } = shape;
    if (kind !== "function" && kind !== "opaque" && three !== "Object3D" && three !== "Material")
      return write(object, contents);
    markGone(object, contents);
    if (contents.closure) markRemade(object, contents.closure);
    if (method)
      markMethod(object, { ...method, key: loadKey(method.key), prototype: standIn({}, method.className) });
  }

  #standInFor(className: ClassName, base: object): object {
    if (!this.#prototypes.has(className.id)) this.#prototypes.set(className.id, standIn(base, className));
    return this.#prototypes.get(className.id)!;
  }
}
