import type { Advice } from "../../../../runtime/errors/advice";
import type { Outline } from "../outline";
import type { Rewriting } from "../rewriting";
import { reviewDrawingOptions } from "./drawing-options";
import { reviewIdleCode } from "./idle-code";
import { reviewCallee, reviewMember } from "./members";
import { reviewImport, reviewUnknownNames } from "./names";
import { reviewPromisedArguments, reviewPromisedMember, reviewPromisedParts } from "./promises";
import { Review } from "./review";
import { reviewUse } from "./variables";

/**
 * Prepares the answers to a file's likely mistakes. The compiler does it, because it has the syntax tree, and
 * because the first frame does not wait for it to load.
 */
export function advise(source: string, outline: Outline, rewriting: Rewriting): Advice[] {
  const review = new Review(source, outline, rewriting);
  reviewIdleCode(review);
  reviewUnknownNames(review);
  for (const node of outline.nodes) {
    if (review.isFull) break;
    if (node.type === "ImportDeclaration") reviewImport(review, node);
    else if (node.type === "Identifier") reviewUse(review, node);
    else if (node.type === "VariableDeclarator") reviewPromisedParts(review, node);
    else if (node.type === "MemberExpression") {
      reviewPromisedMember(review, node);
      reviewMember(review, node);
    } else if (node.type === "CallExpression") {
      reviewCallee(review, node);
      reviewPromisedArguments(review, node);
      reviewDrawingOptions(review, node);
    }
  }
  return review.advice;
}
