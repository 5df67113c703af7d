import type { Identifier } from "acorn";
import { GIVEN, headOf, whereGiven } from "./callbacks";
import { FOREIGN_NAMES } from "./habits";
import { isFunction } from "../outline";
import { meant, type Review, word } from "./review";

/** Advises on one use of a declared name. */
export function reviewUse(review: Review, id: Identifier): void {
  const { outline, meanings } = review;
  const binding = outline.bindingOf(id);
  if (!binding || binding.id === id) return;
  const { declaration } = binding;
  const { name } = id;
  const parent = outline.parentOf(id)!;
  const line = (): number => review.lineOf(binding.id);

  const given = meanings.givenOf(id);
  if (given && !GIVEN[given.taker].includes(given.name)) {
    const right = meant(given.name, GIVEN[given.taker]);
    const habit = FOREIGN_NAMES.get(given.name);
    const way =
      whereGiven(given.name) ??
      (right && `Write ${right}, here and on line ${line()}.`) ??
      (habit ? `It ${habit}` : `It gives: ${GIVEN[given.taker].join(", ")}.`);
    review.advise(id, `${given.taker} gives nothing named ${given.name}. ${way}`, { error: "^TypeError" });
  }

  if (isFunction(declaration) && declaration.params.includes(binding.id) && outline.isCalled(id)) {
    const taker = meanings.takerOf(declaration);
    const names = declaration.params.map((each) => review.quote(each));
    if (taker)
      review.advise(
        id,
        `${name} needs curly brackets around it. On line ${line()}, write ${headOf(taker, declaration, names)}`,
        {
          error: `${word(name)} is not a function`,
        },
      );
  }

  const statement = outline.parentOf(declaration);
  if (statement?.type !== "VariableDeclaration" || statement.kind === "var") return;
  const isChanged =
    parent.type === "UpdateExpression" || (parent.type === "AssignmentExpression" && parent.left === id);
  if (isChanged && statement.kind === "const") {
    review.advise(
      id,
      `${name} is a const, so it cannot change. On line ${line()}, write let in place of const.`,
      {
        error: "^TypeError.*(const|readonly)",
      },
    );
  }
  if (id.start < binding.id.start) {
    review.advise(id, `${name} is used before it has a value. Move line ${line()} further up.`, {
      // WebKit does not name the variable.
      error: `^ReferenceError.*(${word(name)}|uninitialized)`,
    });
  }
}
