import type { AnyNode } from "acorn";
import { groupBy } from "../../../../sandbox/protocol/group-by";
import { isFunction } from "../outline";
import { TIMERS } from "./starting";
import type { Survey } from "./survey";
import { isCall, lastNameOf } from "./syntax";

/**
 * The functions that ask to be called again, as `animate` does with `requestAnimationFrame(animate)`, and those that they
 * call. Set-up usually makes the first call itself, but that call is part of playing.
 */
export function findOwnLoops(survey: Survey): Set<AnyNode | undefined> {
  const { nodes } = survey.outline;
  const found = new Set<AnyNode>();
  for (const call of nodes.filter(isCall).filter(({ callee }) => TIMERS.test(lastNameOf(callee) ?? ""))) {
    const within = survey.functionAround(call);
    const title = within && survey.titleOf(within);
    if (title && survey.within(call).some((node) => survey.nameOf(node) === title)) found.add(within);
  }
  if (found.size === 0) return found;
  const byTitle = groupBy(nodes.filter(isFunction), (node) => survey.titleOf(node));
  for (const code of found) {
    for (const node of survey.within(code)) {
      const name = node.type === "CallExpression" ? survey.nameOf(node.callee) : undefined;
      if (isFunction(node)) found.add(node);
      for (const called of name ? (byTitle.get(name) ?? []) : []) found.add(called);
    }
  }
  return found;
}
