// Small questions about one node of the syntax tree.
import type { AnyNode, CallExpression, NewExpression } from "acorn";
import type { Constant } from "../../../../sandbox/protocol/facts";
import type { Range } from "../rewriting";

export type Call = CallExpression | NewExpression;

export const isCall = (node: AnyNode | undefined): node is Call =>
  node?.type === "CallExpression" || node?.type === "NewExpression";

export const isClass = (node: AnyNode | undefined): node is Extract<AnyNode, { superClass?: unknown }> =>
  node?.type === "ClassDeclaration" || node?.type === "ClassExpression";

export const isLoop = (
  node: AnyNode,
): node is Extract<AnyNode, { type: `${"For" | "While" | "DoWhile"}${string}` }> =>
  /^(For|While|DoWhile)/.test(node.type);

export const contains = (outer: Range, inner: Range): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

/** An expression without its brackets. */
export function bare(node: AnyNode): AnyNode {
  return node.type === "ParenthesizedExpression" || node.type === "ChainExpression"
    ? bare(node.expression)
    : node;
}

/** The node that names a member, a property or a part of a class, unless it is computed. */
export function keyNodeOf(node: AnyNode): AnyNode | undefined {
  if (!("computed" in node) || node.computed) return undefined;
  return node.type === "MemberExpression" ? node.property : node.key;
}

/** The name of a variable, or the last name of a member such as `this.speed`. A private one has its "#". */
export function lastNameOf(node: AnyNode | null | undefined): string | undefined {
  if (!node) return undefined;
  const named = keyNodeOf(bare(node)) ?? bare(node);
  if (named.type === "PrivateIdentifier") return `#${named.name}`;
  if (named.type === "Identifier") return named.name;
  return named.type === "Literal" && named !== bare(node) ? String(named.value) : undefined;
}

/** The value of a number, a string, a boolean or `null` that is written out. */
export function constantOf(node: AnyNode | null | undefined): Constant | undefined {
  if (node?.type === "UnaryExpression" && node.operator === "-") {
    const value = constantOf(node.argument);
    return typeof value === "number" ? -value : undefined;
  }
  if (node?.type !== "Literal" || node.regex || node.bigint) return undefined;
  return node.value as Constant;
}

/** The condition of an `if`, a `?:` or a logical operator. */
export function conditionOf(node: AnyNode): AnyNode | undefined {
  if (node.type === "IfStatement" || node.type === "ConditionalExpression") return node.test;
  return node.type === "LogicalExpression" ? node.left : undefined;
}

export const unique = <Item>(items: Item[]): Item[] => [...new Set(items)];
