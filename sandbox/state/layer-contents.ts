import { isMarkedResource } from "./contents";

interface ThreeObject {
  isObject3D?: true;
  isScene?: true;
  parent: ThreeObject | null;
}

/** Whether it is a three.js object in a scene that ends with its run. If it were carried, it would never be seen. */
export function isInUnkeptScene(resource: object): boolean {
  if (!Object.hasOwn(resource, "isObject3D")) return false;
  let object = resource as ThreeObject;
  while (object.parent && !isMarkedResource(object)) object = object.parent;
  return object.isScene === true && !isMarkedResource(object);
}

/** The elements of a D3 selection or transition. */
export function selectedElements(resource: object): Node[] {
  const groups: unknown = Object.getOwnPropertyDescriptor(resource, "_groups")?.value;
  if (!Array.isArray(groups)) return [];
  return groups
    .flatMap((group: ArrayLike<unknown>) => Array.from(group))
    .filter((each) => each instanceof Node);
}
