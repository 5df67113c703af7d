// The constants that esbuild works out even when it does not minify.
import { isPureCall } from "./purity";
import { constantAt, isFunction, leaveToEsbuild, type Node, nodeAt, replaceChildren, textAt } from "./tree";

const GLOBAL_CONSTANTS = new Map<string, unknown>(Object.entries({ undefined, NaN, Infinity }));
const BUILT = /^(Array|Object|Class)Expression/;
const EQUALITY = /^[=!]==?$/;

const isString = (node: Node): boolean => node.type === "Text" && node.expressions.length === 0;
const isPlain = (node: Node): boolean => node.type === "Constant" || isString(node);
const valueOf = (node: Node): unknown => (isString(node) ? node.parts[0] : node.value);

/** `isTarget` says that the node is assigned to. */
export function fold(node: Node, isTarget = false): Node {
  const names = [node.label, node.imported, node.exported, !node.computed && (node.key ?? node.property)];
  const isWriting = /^(Assignment|Update|ForIn|ForOf|Rest)/.test(node.type) || node.operator === "delete";
  const { callee, expression } = node;
  replaceChildren(node, (child, field) =>
    names.includes(child) ? child : fold(child, isWriting && (field === "left" || field === "argument")),
  );
  if (callee !== node.callee && /^(Member|Chain)/.test(node.callee.type)) leaveToEsbuild("a folded callee");

  switch (node.type) {
    case "Identifier":
      if (node.binding || !GLOBAL_CONSTANTS.has(node.name)) return node;
      return isTarget ? node : constantAt(node, GLOBAL_CONSTANTS.get(node.name));
    case "ExpressionStatement":
      return node.expression !== expression && isPlain(node.expression)
        ? leaveToEsbuild("a folded statement")
        : node;
    case "MemberExpression":
      return (!isTarget && !node.optional && inlinedMember(node)) || node;
    case "UnaryExpression":
      return foldUnary(node);
    case "LogicalExpression":
      return foldLogical(node);
    case "BinaryExpression":
      return foldBinary(node);
    case "ChainExpression":
      return startsAtLiteral(node.expression) ? leaveToEsbuild("a chain on a literal") : node;
    case "CallExpression":
    case "NewExpression":
      return Object.assign(node, { isPure: isPureCall(node) });
    default:
      return node;
  }
}

function startsAtLiteral(node: Node): boolean {
  const inner = node.object ?? node.callee;
  return inner ? (node.optional && isNullish(inner) !== undefined) || startsAtLiteral(inner) : false;
}

function inlinedMember(node: Node): Node | undefined {
  const key = !node.computed ? node.property.name : isString(node.property) && valueOf(node.property);
  const value = node.object.binding?.members?.get(key);
  if (value === undefined) return undefined;
  return { ...(typeof value === "string" ? textAt(node, value) : constantAt(node, value)), member: key };
}

/** What is known of an expression as a condition, and whether that is all there is to it. */
function truthOf(node: Node): { isTrue: boolean; isWhole: boolean } | undefined {
  if (isPlain(node)) return { isTrue: Boolean(valueOf(node)), isWhole: true };
  if (node.bigint) leaveToEsbuild("a bigint as a condition");
  if (isFunction(node) || node.regex) return { isTrue: true, isWhole: true };
  if (BUILT.test(node.type)) return { isTrue: true, isWhole: false };
  const { operator, argument, right } = node;
  if (operator === "void") return { isTrue: false, isWhole: false };
  if (operator === "typeof") return { isTrue: true, isWhole: argument.type === "Identifier" };
  const inner = ["!", "||", "&&", ","].includes(operator) ? truthOf(argument ?? right) : undefined;
  if (!inner) return undefined;
  if (operator === "!") return { ...inner, isTrue: !inner.isTrue };
  const decides = operator === "," || inner.isTrue === (operator === "||");
  return decides ? { isTrue: inner.isTrue, isWhole: false } : undefined;
}

function isNullish(node: Node): boolean | undefined {
  if (isPlain(node)) return (valueOf(node) ?? null) === null;
  if (isFunction(node) || BUILT.test(node.type) || node.type === "Literal") return false;
  if (node.operator === ",") return isNullish(node.right);
  if (node.operator === "void") return true;
  return node.operator && !/^(=|(&&|\|\||\?\?)=?)$/.test(node.operator) ? false : undefined;
}

function foldUnary(node: Node): Node {
  const { operator, argument } = node;
  if (operator === "!") {
    const truth = truthOf(argument);
    return truth?.isWhole ? constantAt(node, !truth.isTrue) : node;
  }
  if (operator === "void") return isPlain(argument) ? constantAt(node, undefined) : node;
  if (operator === "typeof") {
    if (argument.bigint) return textAt(node, "bigint");
    if (isFunction(argument)) return textAt(node, "function");
    return isPlain(argument) ? textAt(node, typeof valueOf(argument)) : node;
  }
  if (operator !== "-" && operator !== "+") return node;
  if (argument.type === "Constant")
    return constantAt(node, operator === "-" ? -argument.value : +argument.value);
  return isString(argument) || BUILT.test(argument.type) || argument.regex
    ? leaveToEsbuild("a sign before a literal")
    : node;
}

function foldLogical(node: Node): Node {
  const { operator, left, right } = node;
  if (operator === "??") {
    const isMissing = isNullish(left);
    return isMissing === false ? left : isMissing && isPlain(left) ? right : node;
  }
  const truth = truthOf(left);
  if (truth?.isTrue === (operator === "||")) return left;
  return truth?.isWhole ? right : node;
}

function foldBinary(node: Node): Node {
  const { operator, left, right } = node;
  if (EQUALITY.test(operator) && [left, right].every((side) => isPlain(side) || side.bigint)) {
    const [one, other] = [valueOf(left), valueOf(right)];
    if (typeof one !== typeof other || left.bigint) leaveToEsbuild("a comparison of unlike literals");
    return constantAt(node, (one === other) === operator.startsWith("="));
  }
  if (operator !== "+") return node;
  if ([left, right].some((side) => BUILT.test(side.type) || side.type === "Literal")) {
    const isSure = [left, right].some((side) => /^(Identifier|Member|Call)/.test(side.type));
    return isSure ? node : leaveToEsbuild("a sum with a literal");
  }
  const whole = joined(right.type === "Text" ? asText(left) : left, asText(right));
  if (whole) return whole;
  const tail = left.operator === "+" && left.right && joined(left.right, asText(right));
  return tail ? { ...left, right: tail } : node;
}

/** esbuild is sure of a number's digits only if it is a small whole one. */
function asText(node: Node): Node {
  const { type, value } = node;
  const isSure = typeof value !== "number" || !Number.isFinite(value) || value === (value | 0);
  return type === "Constant" && isSure ? textAt(node, String(value)) : node;
}

function joined(left: Node, right: Node): Node | undefined {
  if (left.type !== "Text" || right.type !== "Text") return undefined;
  return nodeAt(left, "Text", {
    parts: [...left.parts.slice(0, -1), left.parts.at(-1) + right.parts[0], ...right.parts.slice(1)],
    expressions: [...left.expressions, ...right.expressions],
    closings: [...left.closings, ...right.closings],
    isTemplate: left.isTemplate || right.isTemplate,
  });
}
