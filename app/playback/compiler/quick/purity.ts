// esbuild writes a comment before each call that it knows to have no effect, and that comment is part of a function's text.
import { isFunction, leaveToEsbuild, type Node } from "./tree";

const globalOf = (node: Node): string | undefined =>
  node.type === "Identifier" && !node.binding ? node.name : undefined;
const isArray = (node: Node | null): boolean => node?.type === "ArrayExpression";
const isNothing = (node: Node): boolean => node.type === "Constant" && (node.value ?? null) === null;

export function isPureCall({ type, callee, arguments: values }: Node): boolean {
  const [only, second] = values as Node[];
  if (type === "CallExpression" && isFunction(callee)) return isPureFunction(callee);
  if (second) return false;
  if (type === "NewExpression") {
    switch (globalOf(callee)) {
      case "Set":
        return !only || isNothing(only) || isArray(only);
      case "Map":
        return !only || isNothing(only) || (isArray(only) && only.elements.every(isArray));
      case "WeakSet":
      case "WeakMap":
        return !only || isNothing(only) || (isArray(only) && only.elements.length === 0);
      case "Date":
        return !only || isPrimitive(only);
      default:
        return false;
    }
  }
  const isMember = callee.type === "MemberExpression" && !callee.computed;
  switch (isMember ? `${globalOf(callee.object)}.${callee.property.name}` : globalOf(callee)) {
    case "Symbol":
      return !only || isPrimitive(only);
    case "Symbol.for":
      return only !== undefined && isPrimitive(only);
    case "Object.create":
      return only?.value === null || only?.type === "ObjectExpression";
    default:
      return false;
  }
}

/** Whether an expression's type is known to be a primitive one. */
function isPrimitive(node: Node): boolean {
  if (node.type === "Constant" || node.type === "Text") return true;
  const { operator, left, right } = node;
  const isWorkedOut = operator ?? node.test ?? node.bigint;
  if (!isWorkedOut) return false;
  if (operator === "+" && right && [left, right].some(({ type }) => type === "Text")) return true;
  return /^[-*/%]$/.test(operator) && right ? false : leaveToEsbuild("an argument whose type may be known");
}

/** Gives false as soon as one part certainly has an effect, even if others are in doubt. */
function all(answers: (boolean | undefined)[]): boolean | undefined {
  return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true;
}

function isPureFunction({ async, generator, params, body }: Node): boolean {
  if (async || generator) return false;
  const hasPlainParameters = params.every(({ type }: Node) => type === "Identifier");
  const answer = all([hasPlainParameters || undefined, hasNoEffect(body)]);
  return answer ?? leaveToEsbuild("a function that is called at once");
}

/** Gives nothing where that is in doubt. */
function hasNoEffect(node: Node | null): boolean | undefined {
  if (!node || isFunction(node)) return true;
  switch (node.type) {
    case "Constant":
    case "Literal":
    case "EmptyStatement":
      return true;
    case "Text":
      return node.expressions.length === 0 || undefined;
    case "Identifier":
      return node.binding ? true : undefined;
    case "BlockStatement":
      return node.body.some(({ type }: Node) => type === node.type) ? false : all(node.body.map(hasNoEffect));
    case "VariableDeclaration":
      return all(node.declarations.map(hasNoEffect));
    case "VariableDeclarator":
      return all([node.id.type === "Identifier" || undefined, hasNoEffect(node.init)]);
    case "ReturnStatement":
      return hasNoEffect(node.argument);
    case "ExpressionStatement":
      return hasNoEffect(node.expression);
    case "ArrayExpression":
      return all(node.elements.map(hasNoEffect));
    case "ObjectExpression":
      return all(node.properties.map(hasNoEffect));
    case "Property":
      return all([!node.computed || undefined, hasNoEffect(node.value)]);
    case "CallExpression":
    case "NewExpression":
      return node.isPure ? all(node.arguments.map(hasNoEffect)) : false;
    case "MemberExpression":
      return node.object.binding ? false : undefined;
    default:
      return /^(If|For|While|DoWhile|Switch|Throw|Assignment|Update|Await)/.test(node.type)
        ? false
        : undefined;
  }
}
