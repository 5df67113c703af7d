import type { SourceText } from "./source-text";
import {
  childrenOf,
  constantAt,
  isFunction,
  leaveToEsbuild,
  type Node,
  nodeAt,
  replaceChildren,
  textAt,
} from "./tree";

const TYPE_FIELDS = "typeAnnotation returnType typeParameters typeArguments superTypeParameters implements";
const ONLY_TYPES = /^TS(Interface|TypeAlias)Declaration|^TSDeclare|^TSIndexSignature/;
const WRAPPER = /^(Parenthesized|TSAs|TSSatisfies|TSNonNull|TSInstantiation)Expression|^TSTypeAssertion/;

/** The field of the operand with which each kind of expression begins. */
const FIRST_OPERANDS: Record<string, string> = {
  AssignmentExpression: "left",
  BinaryExpression: "left",
  LogicalExpression: "left",
  CallExpression: "callee",
  ChainExpression: "expression",
  ConditionalExpression: "test",
  MemberExpression: "object",
  TaggedTemplateExpression: "tag",
};

function isOnlyType(node: Node): boolean {
  if (node.type === "ExportNamedDeclaration" && node.declaration) return isOnlyType(node.declaration);
  if (node.type === "ExportDefaultDeclaration") return isOnlyType(node.declaration);
  const isClass = node.type === "ClassDeclaration";
  return (
    ONLY_TYPES.test(node.type) ||
    node.value?.type === "TSDeclareMethod" ||
    Boolean(node.declare || (node.abstract && !isClass)) ||
    [node.importKind, node.exportKind].includes("type")
  );
}

/**
 * Takes the types and the parentheses out of a tree. It first notes what esbuild keeps of the layout, such as which
 * lists span several lines. Gives nothing for a node that is only a type.
 */
export function stripTypes(node: Node, source: SourceText): Node | undefined {
  if (isOnlyType(node)) return undefined;
  if (WRAPPER.test(node.type)) {
    const inner = stripTypes(node.expression, source)!;
    if (node.type !== "ParenthesizedExpression") return inner;
    if (isFunction(inner)) inner.isParenthesized = true;
    if (!source.statementStarts.has(node.start)) source.moveComments(node.start, inner.start);
    return inner;
  }
  if (node.type === "TSEnumDeclaration") return enumOf(node);
  const isLowered = node.decorators?.length || node.accessor || node.kind?.includes("using");
  if (node.type.startsWith("TS") || isLowered || node.attributes?.length || node.options || node.phase)
    leaveToEsbuild(node.type);

  noteLayout(node, source);
  if (/^(ExpressionStatement|FunctionDeclaration)/.test(node.type)) source.statementStarts.add(node.start);
  if (node.type === "ObjectPattern") for (const property of node.properties) property.isInPattern = true;
  if (node.type === "ClassBody") declareParameterProperties(node);
  if (isFunction(node)) node.params = node.params.filter(({ name }: Node) => name !== "this");
  // The parser gives both fields of a shorthand one node, but only one of them is renamed.
  if (node.shorthand) node.key = { ...node.key };
  if (node.imported) node.imported = { ...node.imported };
  if (node.exported) node.exported = { ...node.exported };
  if (node.type === "TaggedTemplateExpression") node.quasi.isTagged = true;
  for (const field of [...TYPE_FIELDS.split(" "), "loc"]) delete node[field];
  replaceChildren(node, (child) => stripTypes(child, source));

  const isPostfix = node.type === "UpdateExpression" && !node.prefix;
  const first = isPostfix ? node.argument : node[FIRST_OPERANDS[node.type] ?? ""];
  if (first?.type === "FunctionExpression" && (node.callee || node.tag)) first.isParenthesized = true;
  if (first) node.start = first.start;
  const startsAtExport = node.declaration?.async || node.type === "ExportDefaultDeclaration";
  if (startsAtExport && node.declaration.type.endsWith("Declaration")) node.declaration.start = node.start;
  return simplified(node, source);
}

function noteLayout(node: Node, source: SourceText): void {
  const items: Node[] | undefined = node.elements ?? node.properties ?? node.arguments ?? node.specifiers;
  if (node.specifiers) {
    const named = items!.filter(({ type }) => /^(Im|Ex)portSpecifier/.test(type));
    if (named.length === 0) return void (node.hasBraces = source.find("{", node.start) < node.end);
    node.hasBraces = true;
    node.closing = source.find("}", named.at(-1)!.end);
    node.isMultiLine = source.breaksBetween(source.find("{", node.start), named, node.closing);
  } else if (items) {
    const before = node.typeArguments ?? node.callee;
    const opening = before ? source.find("(", before.end) : node.start;
    const closer = before ? ")" : node.elements ? "]" : "}";
    if (opening >= node.end) return;
    node.closing = source.find(closer, items.findLast(Boolean)?.end ?? opening);
    node.isMultiLine = items.length > 0 && source.breaksBetween(opening, items, node.closing);
  }
  if (node.computed) node.closing = source.find("]", (node.key ?? node.property).end);
  if (node.type === "SwitchStatement") node.opening = source.find("{", node.discriminant.end);

  if (/^(If|For|While|Labeled)/.test(node.type))
    for (const body of [node.body, node.consequent, node.alternate])
      if (body) body.isOnSameLine = source.followsOnLine(body.start);
}

/** Gives literals and sequences the shapes in which they are folded and printed. */
function simplified(node: Node, source: SourceText): Node {
  switch (node.type) {
    case "Literal":
      if (node.regex && /v/.test(node.regex.flags)) leaveToEsbuild("a newer regular expression");
      if (node.regex || node.bigint) return node;
      return typeof node.value === "string" ? textAt(node, node.value) : constantAt(node, node.value);
    case "TemplateLiteral": {
      const { quasis, expressions, isTagged } = node;
      const parts = quasis.map(({ value }: Node) => (isTagged ? value.raw : value.cooked));
      const closings = quasis.slice(1).map(({ start }: Node) => source.text.lastIndexOf("}", start - 1));
      return nodeAt(node, "Text", { parts, expressions, closings, isTemplate: true, isTagged });
    }
    case "SequenceExpression":
      return node.expressions.reduce((left: Node, right: Node) =>
        nodeAt(left, "BinaryExpression", { operator: ",", left, right }),
      );
    default:
      return node;
  }
}

/** Only an enum of plain numbers and strings is understood. */
function enumOf(node: Node): Node {
  let next: unknown = 0;
  const members = node.members.map(({ id, initializer }: Node) => {
    const isNegated = initializer?.operator === "-" && initializer.argument?.value > 0;
    const value = isNegated ? -initializer.argument.value : initializer ? initializer.value : next;
    if (typeof value !== "number" && typeof value !== "string")
      leaveToEsbuild("a computed member of an enum");
    next = typeof value === "number" ? value + 1 : undefined;
    return { key: id.name ?? id.value, value, start: id.start, valueStart: (initializer ?? id).start };
  });
  return nodeAt(node, "Enum", { id: node.id, parameter: { ...node.id }, members });
}

/** `constructor(private x) {}` gets a field and an assignment, and moves to the top of its class. */
function declareParameterProperties(body: Node): void {
  const constructor = body.body.find((member: Node) => member.kind === "constructor" && !isOnlyType(member));
  const names: Node[] = (constructor?.value.params ?? [])
    .filter(({ type }: Node) => type === "TSParameterProperty")
    .map(({ parameter }: Node) => parameter.left ?? parameter);
  if (names.length === 0) return;

  const { value } = constructor;
  value.params = value.params.map((each: Node) => each.parameter ?? each);
  const assignments = names.map((name) => {
    const object = nodeAt(name, "ThisExpression");
    const left = nodeAt(name, "MemberExpression", { object, property: { ...name } });
    const expression = nodeAt(name, "AssignmentExpression", { operator: "=", left, right: { ...name } });
    return nodeAt(name, "ExpressionStatement", { expression });
  });
  const statements: Node[] = value.body.body;
  const superCall = statements.findIndex(({ expression }) => expression?.callee?.type === "Super");
  if (superCall < 0 && callsSuper(value.body)) leaveToEsbuild("a call of super inside a statement");
  statements.splice(superCall + 1, 0, ...assignments);

  const fields = names.map((name) => nodeAt(name, "PropertyDefinition", { key: { ...name }, isAdded: true }));
  body.body = [constructor, ...fields, ...body.body.filter((member: Node) => member !== constructor)];
}

const callsSuper = (node: Node): boolean =>
  node.callee?.type === "Super" || childrenOf(node).some(callsSuper);
