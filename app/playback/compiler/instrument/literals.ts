import type { AnyNode, Expression, Node } from "acorn";
import type { AncestorVisitors } from "acorn-walk";
import { HOOKS, type Literals, type Slot } from "../../../../sandbox/protocol/program";
import type { Rewriting } from "../rewriting";

/** An array with more elements than this is data and no rhythm, so its places are not noted. */
const MOST_SLOTS = 1024;

function valueOf(node: Expression): Slot["value"] {
  if (node.type === "UnaryExpression" && node.operator === "-") {
    const value = valueOf(node.argument);
    return typeof value === "number" ? -value : undefined;
  }
  const value = node.type === "Literal" ? node.value : undefined;
  return typeof value === "string" || typeof value === "number" ? value : undefined;
}

const nameOf = (node: AnyNode): string | undefined => (node.type === "Identifier" ? node.name : undefined);

/** Whether the second argument of `loop` is certain to be its pattern, and not the options of a nameless one. */
const isPattern = (node: AnyNode | undefined): boolean =>
  /^(Literal|TemplateLiteral|ArrayExpression|CallExpression)$/.test(node?.type ?? "");

const isLoopName = (node: Node, parent: AnyNode | undefined): boolean =>
  parent?.type === "CallExpression" &&
  parent.arguments[0] === node &&
  isPattern(parent.arguments[1]) &&
  nameOf(parent.callee.type === "MemberExpression" ? parent.callee.property : parent.callee) === "loop";

/** Notes where strings and arrays are written, so that a step can be traced back to its text when it sounds. */
export function literalPlaces(rewriting: Rewriting, literals: Literals): AncestorVisitors<unknown> {
  function string(node: Node, _: unknown, ancestors: AnyNode[]): void {
    if (isLoopName(node, ancestors.at(-2))) return;
    const statement = ancestors.findLast(({ type }) => /(Statement|Declaration)$/.test(type))!;
    literals.strings.push({
      at: rewriting.offsetOf(node),
      from: rewriting.offsetOf(statement),
      to: rewriting.offsetOf(statement, "end"),
    });
  }

  function container(node: Node, entries: [key: Slot["key"], Expression][]): void {
    const slots = entries
      .map(([key, value]) => ({ key, node: value, value: valueOf(value) }))
      .filter((slot) => slot.value !== undefined || slot.node.type === "Identifier");
    if (slots.length > MOST_SLOTS || slots.every(({ value }) => value === undefined)) return;
    const written = slots.map(({ key, node, value }) => ({ key, value, at: rewriting.offsetOf(node) }));
    rewriting.wrap(node, `${HOOKS}.written(${literals.containers.push(written) - 1},`, ")");
  }

  return {
    Literal: (node, ...rest) => void (typeof node.value === "string" && string(node, ...rest)),
    TemplateLiteral: string,
    ArrayExpression(node) {
      // After a spread, the elements' indexes are not known.
      const spread = node.elements.findIndex((element) => element?.type === "SpreadElement");
      const elements = node.elements.slice(0, spread < 0 ? undefined : spread) as (Expression | null)[];
      container(
        node,
        elements.flatMap((element, index) => (element ? [[index, element]] : [])),
      );
    },
    ObjectExpression(node) {
      const property = node.properties.find(
        (each) => each.type === "Property" && !each.computed && nameOf(each.key) === "value",
      );
      if (property?.type === "Property") container(node, [["value", property.value]]);
    },
  };
}
