/** A node of ESTree or of its TypeScript extension, for which the parser has no types. */
export interface Node {
  type: string;
  start: number;
  end: number;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  [field: string]: any;
}

/** Thrown for code of which it is not certain how esbuild prints it. Such a file waits for esbuild. */
export class NeedsEsbuild extends Error {}

export function leaveToEsbuild(what: string): never {
  throw new NeedsEsbuild(what);
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === "string";

export const isFunction = ({ type }: Node): boolean => /Function(Expression|Declaration)$/.test(type);

export function childrenOf(node: Node): Node[] {
  return Object.values(node).flat().filter(isNode);
}

/** Puts what `replace` gives in place of each child. A list loses those for which it gives nothing. */
export function replaceChildren(node: Node, replace: (child: Node, field: string) => Node | undefined): void {
  for (const [field, value] of Object.entries(node)) {
    if (isNode(value)) node[field] = replace(value, field);
    else if (Array.isArray(value))
      node[field] = value.flatMap((each) => (isNode(each) ? (replace(each, field) ?? []) : [each]));
  }
}

/** Makes a node at the place of another. */
export const nodeAt = ({ start, end }: Node, type: string, fields: object = {}): Node => ({
  type,
  start,
  end,
  ...fields,
});

/** A string or a template. It has one more of `parts` than of `expressions`. */
export const textAt = (place: Node, text: string): Node =>
  nodeAt(place, "Text", { parts: [text], expressions: [], closings: [] });

/** A number, a boolean, null or undefined. */
export const constantAt = (place: Node, value: unknown): Node => nodeAt(place, "Constant", { value });
