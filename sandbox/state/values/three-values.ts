// The parts of three.js's objects that count as data.
import type * as THREE from "three";
import type { Three } from "../../../runtime/layers/three/renderer-settings";

const FIELDS = {
  Vector2: ["x", "y"],
  Vector3: ["x", "y", "z"],
  Vector4: ["x", "y", "z", "w"],
  Quaternion: ["x", "y", "z", "w"],
  Euler: ["x", "y", "z", "order"],
  Spherical: ["radius", "phi", "theta"],
  Color: ["r", "g", "b"],
  Matrix3: ["elements"],
  Matrix4: ["elements"],
  Box3: ["min", "max"],
  Object3D: ["position", "rotation", "scale", "visible", "userData", "material", "geometry"],
  Material: ["color", "emissive", "opacity", "uniforms"],
} as const;

export type ThreeType = keyof typeof FIELDS;

let three: Three | undefined;
const types = new WeakMap<object, ThreeType>();
/** For each of the library's classes, the keys that it gives an instance. */
const libraryKeys = new WeakMap<object, Set<string> | undefined>();

/** Call it when three.js has loaded. */
export function takeThreeAsData(library: Three): void {
  three = library;
  for (const type of Object.keys(FIELDS) as ThreeType[]) types.set(library[type].prototype, type);
}

export const isThreeLoaded = (): boolean => three !== undefined;

export function threeTypeOf(prototype: object | null): ThreeType | undefined {
  if (!three || !prototype) return undefined;
  return types.get(prototype) ?? threeTypeOf(Object.getPrototypeOf(prototype) as object | null);
}

export const isObject3D = (value: unknown): value is THREE.Object3D =>
  three !== undefined && value instanceof three.Object3D;

/** Makes a vector, a colour or the like. A checkpoint holds too little to make an object or a material. */
export function createThreeValue(type: ThreeType): object | undefined {
  return three && type !== "Object3D" && type !== "Material" ? new three[type]() : undefined;
}

function keysGivenBy(prototype: object): Set<string> | undefined {
  if (!libraryKeys.has(prototype)) {
    try {
      libraryKeys.set(
        prototype,
        new Set(Object.keys(Reflect.construct(prototype.constructor, []) as object)),
      );
    } catch {
      libraryKeys.set(prototype, undefined);
    }
  }
  return libraryKeys.get(prototype);
}

/** `base` is the prototype of the library's own class. What the sketch has added to a mesh counts too. */
export function threeKeysOf(object: object, base: object): string[] {
  const type = threeTypeOf(base)!;
  const fields = FIELDS[type].filter((key) => key in object);
  const given = type === "Object3D" ? keysGivenBy(base) : undefined;
  return given
    ? [...fields, ...Object.keys(object).filter((key) => !given.has(key) && !key.startsWith("_"))]
    : fields;
}

export function setChildren(parent: THREE.Object3D, children: THREE.Object3D[]): void {
  const wanted = new Set(children);
  for (const child of parent.children.filter((each) => !wanted.has(each))) parent.remove(child);
  for (const child of children) if (child.parent !== parent) parent.add(child);
}
