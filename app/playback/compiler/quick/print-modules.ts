// The statements that only the top level of a file has.
import { numeral, quoted } from "./literals";
import type { Output } from "./output";
import { nameOf } from "./print-expressions";
import type { Node } from "./tree";

const isNamed = ({ type }: Node): boolean => type === "ImportSpecifier";
const outerNameOf = (node: Node): string => node.name ?? quoted(node.parts[0]);

/** TypeScript drops an import that is not used as a value, and an export that names no value. */
export function withoutUnusedNames(statement: Node): Node[] {
  const { type, specifiers, source, hasBraces, declaration } = statement;
  if (!specifiers || declaration) return [statement];
  if (type !== "ImportDeclaration")
    return [{ ...statement, specifiers: specifiers.filter(({ local }: Node) => source || local.binding) }];
  const used = specifiers.filter(({ local }: Node) => local.binding.isUsed);
  return used.length > 0 || (specifiers.length === 0 && !hasBraces)
    ? [{ ...statement, specifiers: used }]
    : [];
}

function printNames(out: Output, { closing, isMultiLine }: Node, items: Node[]): void {
  for (const offset of [closing, ...items.map(({ start }) => start)]) out.takeComments(offset);
  out.list(
    "{}",
    { items, closing: undefined, isMultiLine, isPadded: true },
    ({ imported, local, exported }) => {
      const [first, second] = imported ? [imported, local] : [local, exported];
      const textOf = (name: Node): string => (name.binding ? nameOf(name) : outerNameOf(name));
      out.write(textOf(first), first.start);
      if (textOf(first) === textOf(second)) return;
      out.write(" as ");
      out.write(textOf(second), second.start);
    },
  );
}

function printSource(out: Output, { source }: Node, keyword: string): void {
  if (!source) return;
  out.write(keyword);
  out.write(quoted(source.parts[0]), source.start);
}

export function printImport(out: Output, node: Node): void {
  const specifiers: Node[] = node.specifiers;
  const named = specifiers.filter(isNamed);
  const others = specifiers.filter((each) => !isNamed(each));
  out.write("import ");
  others.forEach(({ type, local }, index) => {
    out.write(`${index > 0 ? ", " : ""}${type === "ImportNamespaceSpecifier" ? "* as " : ""}`);
    out.write(nameOf(local), local.start);
  });
  if (named.length > 0 && others.length > 0) out.write(", ");
  if (named.length > 0) printNames(out, node, named);
  printSource(out, node, specifiers.length > 0 ? " from " : "");
}

export function printExportList(out: Output, node: Node): void {
  if (node.specifiers) printNames(out, node, node.specifiers);
  else out.write(node.exported ? "* as " : "*");
  if (node.exported) out.write(outerNameOf(node.exported), node.exported.start);
  printSource(out, node, " from ");
}

export function printEnum(out: Output, { id, parameter, members, start }: Node): void {
  const [outer, inner] = [nameOf(id), nameOf(parameter)];
  out.write("var ");
  out.write(`${outer} = `, id.start);
  out.write("/* @__PURE__ */ ((", start);
  out.write(`${inner}) => `, id.start);
  out.write("{", start);
  for (const { key, value, start, valueStart } of members) {
    const isText = typeof value === "string";
    out.write("\n");
    out.write(`  ${isText ? "" : `${inner}[`}${inner}[${quoted(key, true)}] = `, start);
    out.write(
      isText ? quoted(value, true) : `${value < 0 ? "-" : ""}${numeral(Math.abs(value))}`,
      valueStart,
    );
    out.write(isText ? ";" : `] = ${quoted(key, true)};`, isText ? undefined : start);
  }
  out.write("\n");
  out.write("  return ", start);
  out.write(`${inner};\n})(${outer} || {});`, id.start);
}
