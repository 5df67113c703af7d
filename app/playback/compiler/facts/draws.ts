import type { AnyNode } from "acorn";
import { uncounted } from "../../../../runtime/identity/function-text";
import { groupBy } from "../../../../sandbox/protocol/group-by";
import type { Landmark } from "../../../../sandbox/protocol/facts";
import { HOOKS } from "../../../../sandbox/protocol/program";
import { isFunction } from "../outline";
import type { Survey } from "./survey";
import { type Call, contains, isCall, isClass, isLoop, lastNameOf } from "./syntax";

function readsClock({ outline }: Survey, { type, callee, arguments: given }: Call): boolean {
  const isGlobal = (node: AnyNode, name: RegExp): boolean =>
    name.test(lastNameOf(node) ?? "") && !outline.bindingOf(node);
  if (type === "NewExpression") return isGlobal(callee, /^Date$/) && given.length === 0;
  return (
    callee.type === "MemberExpression" &&
    lastNameOf(callee) === "now" &&
    isGlobal(callee.object, /^(Date|performance)$/)
  );
}

/** The calls that lead to `Math.random` or a clock, directly or through the sketch's functions. */
function callsThatDraw(survey: Survey, calls: Call[]): Set<Call> {
  const byName = groupBy(calls, ({ callee }) => survey.nameOf(callee));
  const found = new Set(
    calls.filter(
      (call) =>
        lastNameOf(call.callee) === "random" ||
        readsClock(survey, call) ||
        survey.importedFrom(call.callee)?.startsWith("."),
    ),
  );
  const names = new Set<string | undefined>([undefined]);
  for (const call of found) {
    for (const outer of survey.outline.around(call)) {
      const name = isFunction(outer) || isClass(outer) ? survey.titleOf(outer) : undefined;
      if (names.has(name)) continue;
      names.add(name);
      for (const caller of byName.get(name) ?? []) found.add(caller);
    }
  }
  return found;
}

/** Has each such call say where it is, so that the next set-up can be given the same numbers and times there. */
export function markDraws(survey: Survey): Landmark[] {
  const { outline, rewriting } = survey;
  const calls = outline.nodes.filter(isCall);
  const drawing = callsThatDraw(survey, calls);
  const clocks = calls.filter((call) => readsClock(survey, call));
  // Code that waits for the clock must read the real one.
  const isAwaited = (call: Call): boolean =>
    outline
      .around(call)
      .some((outer) => isLoop(outer) && "test" in outer && outer.test && contains(outer.test, call));
  const waiting = new Set(clocks.filter(isAwaited).map((call) => survey.functionAround(call)));
  const isFresh = (call: Call): boolean =>
    rewriting.isMarked(survey.expressionAround(call), "fresh") || rewriting.isMarked(call, "fresh");
  const canBeWrapped = (call: Call): boolean =>
    !outline.around(call).some((outer) => outer.type === "ChainExpression" && outer.start === call.start) &&
    !survey.within(call).some(({ type }) => type === "AwaitExpression" || type === "YieldExpression");

  const landmarks: Landmark[] = [];
  for (const call of calls.filter((each) => drawing.has(each) && canBeWrapped(each))) {
    const isClock = clocks.includes(call);
    if (isClock && (waiting.has(survey.functionAround(call)) || isFresh(call))) continue;
    const whole = survey.expressionAround(call);
    const property = outline
      .around(call)
      .find((outer) => outer.type === "Property" && contains(whole, outer));
    const index = landmarks.push(survey.landmarkOf(call, property ?? whole)) - 1;
    const opening = isClock ? `${HOOKS}.timed(${index},` : `${HOOKS}.leave(${HOOKS}.descend(${index}),`;
    const isOfFrame =
      isClock && call.callee.type === "MemberExpression" && lastNameOf(call.callee.object) === "performance";
    rewriting.wrap(call, uncounted(opening), uncounted(isOfFrame ? ",performance.timeOrigin)" : ")"));
  }
  return landmarks;
}
