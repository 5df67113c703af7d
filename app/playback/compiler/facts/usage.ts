import type { AnyNode } from "acorn";
import type { Hash, Usage } from "../../../../sandbox/protocol/facts";
import { hashText } from "../../../document/sketch/hash-text";
import type { Survey } from "./survey";
import { isCall, keyNodeOf, lastNameOf } from "./syntax";
import { combine } from "./text-hashes";

/** Enough to know a field by. A table of data may have thousands. */
const MOST_USES = 40;

/** One use of a name: the shape of its expression, its place in that, and the callback that it is written in. */
export function useOf(survey: Survey, use: AnyNode, name: AnyNode = use): Hash {
  const { shapes, outline } = survey;
  const whole = survey.expressionAround(use);
  const within = survey.functionAround(use);
  const call = within && outline.parentOf(within);
  const taker =
    isCall(call) && !outline.bindingOf(call.callee)?.values[0] ? lastNameOf(call.callee) : undefined;
  const place = shapes.of({ start: whole.start, end: name.start });
  return combine(combine(shapes.of(whole), place), hashText(taker ?? ""));
}

/** The fields that the file both defines and reads. */
export function fieldUsage(survey: Survey): Usage[] {
  const fields = new Map<string, { nodes: AnyNode[]; isDefined: boolean; isRead: boolean }>();
  for (const node of survey.outline.nodes) {
    const parts = node.type === "ObjectPattern" ? node.properties : [node];
    for (const part of parts) {
      const name = keyNodeOf(part) && lastNameOf(part);
      if (name === undefined) continue;
      const field = fields.get(name) ?? { nodes: [], isDefined: false, isRead: false };
      fields.set(name, field);
      if (part === node) field.nodes.push(node);
      const isMention = part !== node || node.type === "MemberExpression";
      field.isRead ||= isMention;
      field.isDefined ||=
        !isMention || (node.type === "MemberExpression" && node.object.type === "ThisExpression");
    }
  }
  return [...fields]
    .filter(([, { isDefined, isRead }]) => isDefined && isRead)
    .map(([name, { nodes }]) => ({
      name,
      uses: [...new Set(nodes.slice(0, MOST_USES).map((node) => useOf(survey, node, keyNodeOf(node))))],
    }));
}
