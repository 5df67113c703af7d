/** The elements of a D3 selection or transition. */
export function selectedElements(resource: object): Node[] {
  const groups: unknown = Object.getOwnPropertyDescriptor(resource, "_groups")?.value;
  if (!Array.isArray(groups)) return [];
  return groups
    .flatMap((group: ArrayLike<unknown>) => Array.from(group))
    .filter((each) => each instanceof Node);
}
