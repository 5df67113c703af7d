import ts from "typescript";
import type { ReferenceEntry, Topic } from "../../app/features/learn/reference/entry.js";
import { CONTENTS, type Members } from "./contents.js";
import { docCommentOf } from "./doc-comment.js";
import { isCentre, Tables, textOf } from "./tables.js";
import { uses } from "./uses.js";

const items = Object.values(CONTENTS).flat();
const isMembers = (item: (typeof items)[number]): item is Members => typeof item === "object" && "of" in item;
const LISTED = {
  owners: new Set(items.filter(isMembers).map(({ of }) => of)),
  exports: new Set(items.filter((item) => typeof item === "string")),
};

/** What a program's entry exports, by name. */
export function exportsOf(program: ts.Program): Map<string, ts.Declaration> {
  const checker = program.getTypeChecker();
  const entry = checker.getSymbolAtLocation(program.getSourceFile(program.getRootFileNames()[0]!)!)!;
  return new Map(
    checker
      .getExportsOfModule(entry)
      .map((symbol) => [symbol.name, checker.getAliasedSymbol(symbol).declarations![0]!]),
  );
}

/** The reference's entries, from the TSDoc of the runtime's program. */
export function generateReference(program: ts.Program): Topic[] {
  const checker = program.getTypeChecker();
  const declarations = exportsOf(program);
  // An exported interface may inherit members from interfaces that are not exported.
  for (const node of [...declarations.values()].filter(ts.isInterfaceDeclaration)) {
    for (const { symbol } of checker.getTypeAtLocation(node).getBaseTypes() ?? [])
      if (LISTED.owners.has(symbol?.name)) declarations.set(symbol.name, symbol.declarations![0]!);
  }

  function find(name: string): ts.Declaration {
    const node = declarations.get(name);
    if (!node) throw new Error(`The reference's contents name ${name}, which "attacca" does not export.`);
    return node;
  }

  function entriesOf(item: (typeof items)[number]): ReferenceEntry[] {
    if (typeof item === "string") return [exportEntry(checker, item, find(item))];
    return isMembers(item) ? memberEntries(checker, item, find(item.of) as ts.InterfaceDeclaration) : [item];
  }

  return Object.entries(CONTENTS).map(([title, listed]) => ({ title, entries: listed.flatMap(entriesOf) }));
}

function exportEntry(checker: ts.TypeChecker, name: string, node: ts.Declaration): ReferenceEntry {
  const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
  const source = isType ? "A kind of value." : 'Part of `"attacca"`, which needs no import.';
  return { id: name, name, title: name, source, ...describe(checker, name, node) };
}

/** An entry for each member. One without an example gets the previous member's, if that example uses it too. */
function memberEntries(
  checker: ts.TypeChecker,
  { of, on, source }: Members,
  owner: ts.InterfaceDeclaration,
): ReferenceEntry[] {
  let before = "";
  return owner.members.map((node) => {
    const name = node.name!.getText();
    const title = on ? `${on}.${name}` : name;
    const described = describe(checker, title, node);
    before = described.example || (uses(before, name, "member") ? before : "");
    // A chainable method returns its own interface, whose members need not be listed again.
    const members = described.members.filter(({ ids }) => !ids.includes(`${of}.${name}`));
    return { id: `${of}.${name}`, name, title, source, ...described, members, example: before };
  });
}

function describe(
  checker: ts.TypeChecker,
  title: string,
  node: ts.Declaration,
): Omit<ReferenceEntry, "id" | "name" | "title" | "source"> {
  const doc = docCommentOf(node);
  const tables = new Tables(checker, LISTED, doc);
  const type = checker.getTypeAtLocation(node);
  let signature = title;
  if (ts.isFunctionDeclaration(node) || ts.isMethodSignature(node)) {
    tables.addParameters(node.parameters);
    const result = checker.getReturnTypeOfSignature(checker.getSignatureFromDeclaration(node)!);
    const isOwnType = ts.isTypeLiteralNode(node.type!) || node.type!.kind === ts.SyntaxKind.ThisType;
    if (!isOwnType) tables.addResult("What it gives", result);
    signature = callOf(checker, title, node, tables);
  } else if (ts.isTypeAliasDeclaration(node)) {
    const isComputed = ts.isIndexedAccessTypeNode(node.type) && type.isUnion();
    const choices = isComputed && type.types.map((each) => checker.typeToString(each)).join(" | ");
    signature += ` = ${choices || textOf(node.type)}`;
    tables.addResult("Fields", type);
  } else {
    const written = (node as ts.PropertySignature).type;
    if (!written?.getText().startsWith("{"))
      tables.addResult(ts.isInterfaceDeclaration(node) ? "Fields" : "What it has", type);
    if (written) signature += `: ${textOf(written)}`;
  }
  return { signature, prose: doc.prose, example: doc.example, ...tables.found };
}

/** A call as a sketch writes it: `circle({ cx, cy, radius, … })`, `await song(asset, options?): Song`. */
function callOf(
  checker: ts.TypeChecker,
  title: string,
  { parameters, type }: ts.FunctionDeclaration | ts.MethodSignature,
  tables: Tables,
): string {
  const written = parameters.map((parameter) => {
    const name = parameter.name.getText();
    if (parameter.dotDotDotToken) return `...${name}`;
    if (checker.isOptionalParameter(parameter)) return `${name}?`;
    const given = checker.getTypeAtLocation(parameter);
    const fields = name === "options" && !given.isUnion() ? tables.fieldsOf(given) : [];
    const needed = fields.filter((field) => !field.isOptional || isCentre(field)).map((field) => field.name);
    if (needed.length === 0) return name;
    return `{ ${[...needed, ...(fields.length > needed.length ? ["…"] : [])].join(", ")} }`;
  });
  const [, promised] = /^Promise<(.*)>$/.exec(textOf(type!)) ?? [];
  const fieldNames = ts.isTypeLiteralNode(type!) && type.members.map(({ name }) => name!.getText());
  const result =
    promised ??
    (fieldNames ? `{ ${fieldNames.join(", ")} }` : textOf(type!).replace(/<Props, Context>$/, ""));
  const call = `${promised ? "await " : ""}${title}(${written.join(", ")})`;
  return result === "void" || result === "this" ? call : `${call}: ${result}`;
}
