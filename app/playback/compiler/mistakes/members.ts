import type { CallExpression, MemberExpression } from "acorn";
import { FOREIGN_METHODS } from "./habits";
import { LIBRARY_NAMES } from "./libraries";
import { hasMethods, METHODS } from "./meanings";
import { keyOf } from "../outline";
import { meant, type Review, word } from "./review";

const CHAIN = "createVisualisation.setup(…).render()";

/** Advises on a method or property that its object does not have. */
export function reviewMember(review: Review, member: MemberExpression): void {
  const { outline, meanings } = review;
  const { object, property } = member;
  const name = keyOf(member);
  if (name === undefined) return;
  const kind = meanings.kindOf(object);
  const notCallable = { error: `${word(name)} is not a (function|constructor)` };

  if (kind === "rendered") {
    review.advise(property, `Nothing can follow .render(). Put it last: ${CHAIN}`, {
      error: "^TypeError.*undefined",
    });
  } else if (kind === "text" && METHODS.pattern.includes(name)) {
    review.advise(
      property,
      `Text has no method ${name}. Write pattern(${review.quote(object)}).${name}(…)`,
      notCallable,
    );
  } else if (hasMethods(kind) && !METHODS[kind].includes(name)) {
    const right = meant(name, METHODS[kind]);
    const way =
      (kind === "pattern" ? FOREIGN_METHODS.get(name) : undefined) ??
      (right ? `Write .${right} in its place.` : `It has: ${METHODS[kind].join(", ")}.`);
    review.advise(property, `This ${kind} has no method ${name}. ${way}`, notCallable);
  } else if (name === "toDestination" && outline.parentOf(member)!.type === "VariableDeclarator") {
    review.advise(property, "toDestination needs its brackets. Write .toDestination()", {
      error: "\\.(trigger\\w+|start|connect) is not a function",
      within: outline.program,
    });
  } else if (!outline.parentOf(member)!.type.startsWith("Member")) {
    const whole = meanings.importOf(object);
    const names =
      whole?.name === "*" && Object.hasOwn(LIBRARY_NAMES, whole.library) ? LIBRARY_NAMES[whole.library]! : [];
    const right = names.includes(name) ? undefined : meant(name, names);
    const library = right && review.quote(object);
    if (right) review.advise(property, `${library} has no ${name}. Write ${library}.${right}`, notCallable);
  }
}

/** Advises on a call of what cannot be called. */
export function reviewCallee(review: Review, { callee }: CallExpression): void {
  const imported = review.meanings.importOf(callee);
  if (review.meanings.apiNameOf(callee) === "createVisualisation") {
    review.advise(callee, `createVisualisation takes no brackets. Write ${CHAIN}`, {
      error: "is not a function",
    });
  } else if (imported && /^(tone|three)$/.test(imported.library) && /^[A-Z]/.test(imported.name)) {
    const name = review.quote(callee);
    review.advise(callee, `${name} is a class, so it needs new. Write new ${name}(…)`, {
      error: "onstructor.*new",
    });
  }
}
