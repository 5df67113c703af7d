import type { Program } from "acorn";
import type { AncestorVisitors } from "acorn-walk";
import type { Declaration } from "../../../../sandbox/protocol/program";
import { identifiersOf } from "../identifiers";
import type { Rewriting } from "../rewriting";

export interface Variable extends Declaration {
  constant: boolean;
}

/** The top-level variables that may hold state. */
export function topLevelVariables(program: Program, rewriting: Rewriting): Variable[] {
  const variables = new Map<string, Variable>();
  for (const statement of program.body) {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (node?.type !== "VariableDeclaration") continue;

    const constant = node.kind === "const";
    for (const declarator of node.declarations) {
      if (constant && /Function|Class/.test(declarator.init?.type ?? "")) continue;
      const fresh =
        rewriting.isMarked(node, "fresh") ||
        rewriting.isMarked(declarator, "fresh") ||
        rewriting.isLineMarked(rewriting.positionOf(declarator, "end").line, "fresh");
      for (const id of identifiersOf(declarator.id)) {
        variables.set(id.name, { name: id.name, constant, fresh, ...rewriting.positionOf(id) });
      }
    }
  }
  return [...variables.values()];
}

/** Adds the keys written in `withState({ … })` to `keys`. */
export function stateKeys(rewriting: Rewriting, keys: Declaration[]): AncestorVisitors<unknown> {
  return {
    CallExpression({ callee, arguments: [state] }) {
      if (callee.type !== "MemberExpression" || callee.property.type !== "Identifier") return;
      if (callee.property.name !== "withState" || state?.type !== "ObjectExpression") return;
      for (const part of state.properties) {
        if (part.type !== "Property" || part.computed) continue;
        const name =
          part.key.type === "Literal" ? String(part.key.value) : (part.key as { name: string }).name;
        keys.push({ name, fresh: rewriting.isMarked(part, "fresh"), ...rewriting.positionOf(part) });
      }
    },
  };
}
