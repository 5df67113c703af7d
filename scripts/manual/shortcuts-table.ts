// Each feature declares its commands while the page runs, so their keys are read from the source.
import ts from "typescript";
import { markdownTable } from "./markdown-table.js";
import type { SourceFile } from "./source-files.js";

/** Every command that has keys of its own, in the order of the titles. */
export function shortcutsTable(files: SourceFile[]): string {
  const rows = files.filter(({ text }) => text.includes('keys: ["')).flatMap(shortcutsIn);
  rows.sort(([one], [other]) => one.localeCompare(other, "en"));
  return markdownTable(["Command", "Keys"], rows);
}

function shortcutsIn({ name, text }: SourceFile): [title: string, keys: string][] {
  const code = name.endsWith(".svelte") ? text.replace(/<\/?script.*>/g, "") : text;
  const found: [string, string][] = [];

  function visit(node: ts.Node): void {
    ts.forEachChild(node, visit);
    if (!ts.isObjectLiteralExpression(node)) return;
    const keys = valueOf(node, "keys");
    if (!keys || !ts.isArrayLiteralExpression(keys)) return;
    // A command is an object, or a row of the form [id, title, perform, { keys }].
    const title = ts.isArrayLiteralExpression(node.parent)
      ? (valueOf(node, "title") ?? node.parent.elements[1])
      : valueOf(node, "title");
    const names = keys.elements.filter(ts.isStringLiteral).map((key) => key.text.replace("Mod+", "Ctrl+"));
    if (!title || !ts.isStringLiteral(title)) throw new Error(`${name}: ${names} belongs to no title.`);
    found.push([title.text, names.join(" or ")]);
  }

  visit(ts.createSourceFile(name, code, ts.ScriptTarget.Latest, true));
  return found;
}

function valueOf(object: ts.ObjectLiteralExpression, name: string): ts.Expression | undefined {
  return object.properties.filter(ts.isPropertyAssignment).find((each) => each.name.getText() === name)
    ?.initializer;
}
