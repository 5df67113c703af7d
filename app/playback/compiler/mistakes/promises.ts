import type { AnyNode, CallExpression, MemberExpression, VariableDeclarator } from "acorn";
import type * as Api from "../../../../runtime";
import { isFunction, keyOf } from "../outline";
import { type Review, word } from "./review";
import { someKeysOf } from "./word-lists";

const LOADED_METHODS = someKeysOf<Api.Song | Api.SoundFont>()(
  "play pause stop restart seek notesBetween transform musicalTime instrument",
);

/** Advises on a promise that is used as if it were what it promises. */
export function reviewPromisedMember(review: Review, member: MemberExpression): void {
  const { object, property } = member;
  const name = keyOf(member);
  if (name === undefined || name in Promise.prototype) return;
  const kind = review.meanings.kindOf(object);
  const isAwaited = review.outline.resolve(object).type === "AwaitExpression";
  if (kind === "promise" && !isLabelled(review, object)) {
    const message = missingAwait(review, object, `so it has no ${name} yet`);
    review.advise(property, message, { error: "^(Type|Range)Error", isCertain: true });
  } else if (!kind && !isAwaited && LOADED_METHODS.includes(name) && review.outline.isCalled(member)) {
    const message =
      `${review.quote(object)} has no method ${name}. ` +
      "If it comes from song(…) or soundfont(…), write await before that call.";
    review.advise(property, message, { error: `\\.${word(name)} is not a function` });
  }
}

export function reviewPromisedParts(review: Review, { id, init }: VariableDeclarator): void {
  if (!init || id.type === "Identifier" || review.meanings.kindOf(init) !== "promise") return;
  review.advise(init, missingAwait(review, init, "so nothing can be taken from it yet"), {
    error: "^TypeError.*(undefined|iterable)",
    within: review.outline.program,
    isCertain: true,
  });
}

export function reviewPromisedArguments(review: Review, call: CallExpression): void {
  const name = review.meanings.apiNameOf(call.callee);
  if (!name) return;
  const values = call.arguments.flatMap<AnyNode>((each) =>
    each.type === "ObjectExpression"
      ? each.properties.flatMap((part) => (part.type === "Property" ? part.value : []))
      : each,
  );
  for (const value of values) {
    if (review.meanings.kindOf(value) !== "promise") continue;
    const promise = review.outline.resolve(value);
    const isSong = promise.type === "CallExpression" && review.meanings.apiNameOf(promise.callee) === "song";
    if (isSong && name.startsWith("show")) {
      const message = `${name} takes no song: it shows all that plays. Write const tune = await song(…); tune.play(); ${name}();`;
      review.advise(value, message, { error: "has no option", isCertain: true });
    } else
      review.advise(value, missingAwait(review, value, `which ${name} cannot use`), { error: "a promise" });
  }
}

/** A sketch may add properties to the promise that one of its own functions returns. */
function isLabelled({ outline, meanings }: Review, object: AnyNode): boolean {
  const promise = outline.resolve(object);
  if (promise.type === "CallExpression" && meanings.apiNameOf(promise.callee)) return false;
  return (outline.bindingOf(object)?.uses ?? []).some((use) => {
    const member = outline.parentOf(use)!;
    const outer = outline.parentOf(member);
    return outer?.type === "AssignmentExpression" && outer.left === member;
  });
}

function missingAwait(review: Review, value: AnyNode, consequence: string): string {
  const promise = review.outline.resolve(value);
  const parent = review.outline.parentOf(promise)!;
  const awaited = `await ${review.quote(promise)}`;
  let code = awaited;
  const declaration = review.outline.parentOf(parent);
  if (parent.type === "VariableDeclarator" && declaration?.type === "VariableDeclaration")
    code = `${declaration.kind} ${review.quote(parent.id)} = ${awaited};`;
  else if (parent.type === "MemberExpression")
    code = `const loaded = ${awaited}; and then loaded.${keyOf(parent)}`;
  const around = review.outline.around(promise).find(isFunction);
  const also =
    around && !around.async ? ` and put async before the function on line ${review.lineOf(around)}.` : "";
  return `An await is missing: ${review.quote(value)} is a promise, ${consequence}. On line ${review.lineOf(promise)}, write ${code}${also}`;
}
