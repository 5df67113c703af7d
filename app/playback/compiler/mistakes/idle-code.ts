import { A_PICTURE } from "./habits";
import type { Review } from "./review";

/** Warns of a file that is written as for p5.js or Strudel, where it would have an effect. */
export function reviewIdleCode(review: Review): void {
  const { outline, meanings, source } = review;
  const { body } = outline.program;

  const uncalled = (name: string): (typeof body)[number] | undefined =>
    body.find(
      (node) =>
        node.type === "FunctionDeclaration" &&
        node.id.name === name &&
        node.params.length === 0 &&
        outline.bindingOf(node.id)!.uses.length === 0,
    );
  const name = /\b(createVisualisation|onRender|export)\b/.test(source)
    ? undefined
    : ["draw", "setup"].find(uncalled);
  if (name) {
    const message = `Nothing calls ${name}(): only p5.js does that by itself. To draw, write ${A_PICTURE}`;
    review.advise(uncalled(name)!, message, { isCertain: true });
  }

  if (/\b(loop|playEvents)\s*\(/.test(source)) return;
  for (const node of body) {
    const statement = node.type === "LabeledStatement" ? node.body : node;
    if (statement.type !== "ExpressionStatement" || meanings.kindOf(statement.expression) !== "pattern")
      continue;
    const message = `Nothing plays this pattern. Write loop(${review.quote(statement.expression)})`;
    review.advise(statement, message, { isCertain: true });
  }
}
