import ts from "typescript";

/**
 * Whether a sketch's code uses a name. A member counts if it is read from an object, and an export if it appears
 * outside its import. Comments, strings and the keys of the sketch's own objects do not count.
 */
export function uses(sketch: string, name: string, kind: "member" | "export"): boolean {
  function isUse(node: ts.Node): boolean {
    if (ts.isImportDeclaration(node)) return false;
    if (!ts.isIdentifier(node)) return node.forEachChild(isUse) ?? false;
    const { parent } = node;
    const isRead =
      ts.isBindingElement(parent) || (ts.isPropertyAccessExpression(parent) && parent.name === node);
    const isKey = ts.isPropertyAssignment(parent) && parent.name === node;
    return node.text === name && (kind === "member" ? isRead : !isRead && !isKey);
  }
  return isUse(ts.createSourceFile("sketch.ts", sketch, ts.ScriptTarget.Latest, true));
}
