import type { AnyNode, AssignmentExpression } from "acorn";
import type { Flag } from "../../../../sandbox/protocol/facts";
import { type AnyFunction, isFunction } from "../outline";
import type { Range } from "../rewriting";
import { ADDING_METHODS } from "./sources";
import { type StartFinder, TIMERS } from "./starting";
import type { Survey } from "./survey";
import { bare, type Call, conditionOf, constantOf, isCall, lastNameOf, unique } from "./syntax";

const isAssignment = (node: AnyNode): node is AssignmentExpression => node.type === "AssignmentExpression";

/** The pieces that some code adds elements to. */
export function piecesFilledIn(survey: Survey, range: Range): string[] {
  const receivers = survey.within(range).flatMap((node): AnyNode[] => {
    if (isAssignment(node))
      return node.left.type === "MemberExpression" && node.left.computed ? [node.left] : [];
    const isAdding =
      isCall(node) &&
      node.callee.type === "MemberExpression" &&
      ADDING_METHODS.test(lastNameOf(node.callee) ?? "");
    return isAdding && !/scene/i.test(survey.pathOf(node.callee)?.[0] ?? "") ? [node.callee] : [];
  });
  return unique(receivers.flatMap((receiver) => survey.pathOf(receiver)?.[0] ?? []));
}

/** The assignments that may stand for a resource, in the code that runs after set-up. */
export function findFlags(survey: Survey, starts: StartFinder, setUps: AnyFunction[]): Flag[] {
  const { outline } = survey;
  const mentions = (node: AnyNode | undefined, name: string): boolean =>
    node !== undefined && survey.within(node).some((each) => survey.nameOf(each) === name);
  const tested = new Set(
    outline.nodes.flatMap((node) => {
      const condition = conditionOf(node);
      return condition ? survey.within(condition).map((each) => survey.nameOf(each)) : [];
    }),
  );

  return outline.nodes.filter(isAssignment).flatMap((node): Flag[] => {
    const name = survey.nameOf(node.left);
    const within = survey.functionAround(node);
    if (!name || !tested.has(name) || !within || setUps.includes(within as AnyFunction)) return [];
    const isGuarded = (inner: AnyNode): boolean =>
      outline.around(inner).some((outer) => mentions(conditionOf(outer), name));
    const value = constantOf(node.right);
    const right = bare(node.right);
    const isToggled = right.type === "UnaryExpression" && survey.nameOf(right.argument) === name;
    if (
      node.operator !== "=" ||
      !(isToggled || typeof value === "boolean" || (value !== undefined && isGuarded(node)))
    )
      return [];

    const block = outline.around(node).find((outer) => outer.type === "BlockStatement" || isFunction(outer))!;
    // A timeout that is over in a moment counts only if it would have changed the flag, or goes on in a named function.
    const lasts = ({ callee, arguments: [callback] }: Call): boolean =>
      lastNameOf(callee) !== "setTimeout" || !isFunction(callback) || mentions(callback, name);
    const starting = starts.in(block, (call) => lasts(call) && (!isToggled || isGuarded(call)));
    const others = survey
      .within(block)
      .filter((each): each is AssignmentExpression => isAssignment(each) && each !== node);
    const assigns = isToggled ? [] : unique(others.flatMap(({ left }) => survey.nameOf(left) ?? []));
    if (!starting.starts && starting.calls.length + assigns.length === 0) return [];
    return [{ name, value, assigns, fills: piecesFilledIn(survey, block), ...starting }];
  });
}

/** The variables, fields and lists that are given timers' ids. */
export function findTimers(survey: Survey): string[] {
  const timers = survey.outline.nodes.filter(
    (node) => isCall(node) && TIMERS.test(lastNameOf(node.callee) ?? ""),
  );
  const holders = timers.map((timer) => {
    const parent = survey.outline.parentOf(timer)!;
    if (isAssignment(parent)) {
      const { left } = parent;
      return left.type === "MemberExpression" && left.computed ? left.object : left;
    }
    const isAdded = isCall(parent) && ADDING_METHODS.test(lastNameOf(parent.callee) ?? "");
    return isAdded && parent.callee.type === "MemberExpression" ? parent.callee.object : undefined;
  });
  return unique(holders.flatMap((holder) => survey.nameOf(holder) ?? []));
}
