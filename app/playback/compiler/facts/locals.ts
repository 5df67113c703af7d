import type { Local } from "../../../../sandbox/protocol/facts";
import type { Branches } from "./branches";
import type { Survey } from "./survey";
import { unique } from "./syntax";

/** The variables inside functions that a function further in assigns to. They may be meant as state, and are none. */
export function findLocals(survey: Survey, branches: Branches): Local[] {
  const { outline, rewriting } = survey;
  const assignments = outline.nodes.flatMap((node) => {
    const target =
      node.type === "UpdateExpression"
        ? node.argument
        : node.type === "AssignmentExpression"
          ? node.left
          : undefined;
    const binding = survey.variableOf(target) ? undefined : outline.bindingOf(target);
    return binding && survey.functionAround(node) !== survey.functionAround(binding.id)
      ? [{ node, binding }]
      : [];
  });
  return unique(assignments.map(({ binding }) => binding)).map((binding) => ({
    ...rewriting.positionOf(binding.id),
    name: rewriting.wordAt(binding.id),
    local: binding.id.name,
    branch: branches.around(binding.id),
    assignedIn: unique(
      assignments.filter((each) => each.binding === binding).map(({ node }) => branches.around(node)),
    ),
  }));
}
