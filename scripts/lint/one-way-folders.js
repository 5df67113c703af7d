import { dirname, join, relative, sep } from "node:path";
import { FOLDER_ORDER } from "./folder-order.js";

/**
 * Why one file may not import another, if it may not. Both paths are from the project's root.
 * @param {string} importer
 * @param {string} imported
 * @returns {string | undefined}
 */
export function faultInImport(importer, imported) {
  const [from = [], to = []] = [importer, imported].map((path) => path.split("/").slice(0, -1));
  let depth = 0;
  while (depth < from.length && from[depth] === to[depth]) depth++;
  const [parent, own, other] = [from.slice(0, depth).join("/"), from[depth], to[depth]];
  // Other rules cover what `app`, `sandbox` and `runtime` take from each other.
  if (depth === 0 || own === undefined) return undefined;
  if (other === undefined) {
    // Deeper down, a folder and its subfolders are one part.
    return depth === 1
      ? `The files in ${parent}/ put its folders together. No folder imports them.`
      : undefined;
  }
  const order = FOLDER_ORDER[parent] ?? [];
  if (order.includes(other) && order.indexOf(other) < order.indexOf(own)) return undefined;
  return `${parent}/${own} may not import ${parent}/${other}. Pass in what it needs, or see scripts/lint/folder-order.js.`;
}

/**
 * Holds every import to `FOLDER_ORDER`: those of types and dynamic ones too.
 * @type {import("eslint").Rule.RuleModule}
 */
export const oneWayFolders = {
  meta: { type: "problem", schema: [] },
  create(context) {
    /** @param {string} path */
    const fromRoot = (path) => relative(context.cwd, path).replaceAll(sep, "/");
    /** @param {import("eslint").Rule.Node & { source?: { value?: unknown } | null }} node */
    function check(node) {
      const specifier = node.source?.value;
      if (typeof specifier !== "string" || !specifier.startsWith(".")) return;
      const imported = join(dirname(context.filename), specifier);
      const message = faultInImport(fromRoot(context.filename), fromRoot(imported));
      if (message) context.report({ node, message });
    }
    return {
      "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType":
        check,
    };
  },
};
