import type { AnyNode } from "acorn";
import type { Write } from "../../../../sandbox/protocol/facts";
import { isFunction } from "../outline";
import type { Branches } from "./branches";
import type { Survey } from "./survey";
import { type Call, constantOf, lastNameOf } from "./syntax";

type Target = Pick<Write, "path" | "kind" | "value">;

function targetsOfCall(survey: Survey, { callee, arguments: [first, second] }: Call): Target[] {
  const name = lastNameOf(callee);
  if (callee.type !== "MemberExpression") {
    const isOwn = survey.variableOf(callee)?.role === "code" || survey.importedFrom(callee)?.startsWith(".");
    return isOwn ? [{ path: [survey.nameOf(callee)!], kind: "call" }] : [];
  }
  if (name === "assign" && first && second?.type === "ObjectExpression") {
    const path = lastNameOf(first) === "state" ? [] : survey.pathOf(first);
    return second.properties.flatMap((part): Target[] => {
      const key = lastNameOf(part);
      if (!path || key === undefined || part.type !== "Property") return [];
      const full = (path.length > 0 ? [...path, key] : [`state.${key}`]) as Write["path"];
      return [{ path: full, kind: "assign", value: constantOf(part.value) }];
    });
  }
  const path = survey.pathOf(callee.object);
  if (!path) return [];
  const emptiesIt =
    name === "splice" && constantOf(first) === 0 && (!second || lastNameOf(second) === "length");
  if (emptiesIt || name === "clear" || name === "fill") return [{ path, kind: "refill" }];
  return /^(set|setScalar|copy)$/.test(name ?? "") ? [{ path, kind: "set", value: constantOf(first) }] : [];
}

function targetsOf(survey: Survey, node: AnyNode): Target[] {
  if (node.type === "CallExpression") return targetsOfCall(survey, node);
  if (node.type === "VariableDeclarator") {
    const variable = node.init ? survey.variableOf(node.id) : undefined;
    return variable && variable.role !== "code" ? [{ path: [variable.name], kind: "declare" }] : [];
  }
  if (node.type !== "AssignmentExpression" || node.operator !== "=") return [];
  // Giving a local name another value changes no state.
  const path =
    node.left.type === "MemberExpression" || survey.variableOf(node.left)
      ? survey.pathOf(node.left)
      : undefined;
  if (!path) return [];
  if (path.length > 1 && path.at(-1) === "length")
    return [{ path: path.slice(0, -1) as Write["path"], kind: "refill" }];
  return [{ path, kind: "assign", value: constantOf(node.right) }];
}

/** The statements that give a piece of state a value whatever it had. One that only adds to it shows in its value. */
export function findWrites(survey: Survey, branches: Branches): Write[] {
  return survey.outline.nodes.flatMap((node) =>
    targetsOf(survey, node).map((target) => {
      const titles = survey.outline
        .around(node)
        .flatMap((outer) => (isFunction(outer) ? (survey.titleOf(outer) ?? []) : []));
      return {
        ...target,
        branch: branches.around(node),
        outline: survey.outlines.of(node),
        within: titles[0],
      };
    }),
  );
}
