import type { Identifier } from "acorn";
import { ATTACCA_NAMES, SIGNALS } from "../mistakes/libraries";
import type { Outline } from "../outline";

/** The import of the API's names that a file uses without importing them. It is empty if there are none. */
export function impliedImport(source: string, outline: Outline): string {
  /** Whether this use shows that the sketch means something else by the name. */
  function isOther(use: Identifier): boolean {
    const parent = outline.parentOf(use)!;
    const isAssigned =
      parent.type === "UpdateExpression" || (parent.type === "AssignmentExpression" && parent.left === use);
    // A signal cannot be called, so that is p5's shape or Hydra's noise.
    return isAssigned || (SIGNALS.includes(use.name) && outline.isCalled(use));
  }
  const isOwnGlobal = (name: string): boolean =>
    new RegExp(String.raw`\b((globalThis|window|self)( as \w+\))?\.|(declare \w+|var) )${name}\b`).test(
      source,
    );

  const uses = outline.unknown.filter(({ name }) => ATTACCA_NAMES.includes(name));
  const others = uses.filter(isOther).map(({ name }) => name);
  const names = [...new Set(uses.map(({ name }) => name))].filter(
    (name) => !others.includes(name) && !isOwnGlobal(name),
  );
  return names.length > 0 ? `import { ${names.join(", ")} } from "attacca";\n` : "";
}
