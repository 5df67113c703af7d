import type { Identifier, Literal, Node, Pattern, Program } from "acorn";
import type { AncestorVisitors } from "acorn-walk";
import { HOOKS, type Import } from "../../../../sandbox/protocol/program";
import { identifiersOf } from "../identifiers";
import type { Rewriting } from "../rewriting";

const DEFAULT_EXPORT = `${HOOKS}$default`;
const nameOf = (node: Identifier | Literal): string =>
  node.type === "Literal" ? String(node.value) : node.name;

export interface Linkage {
  imports: Import[];
  /** Declares the imported names. */
  declarations: string;
  /** The arguments of the `link` hook. */
  linkArguments: string;
  /** The local names that are exported. */
  exported: Set<string>;
}

/**
 * Takes `import` and `export` out of a module, so that it can be a function. Real modules would do, but
 * a browser keeps each of them, with all of its state, for as long as the frame lives.
 */
export function unlink(program: Program, rewriting: Rewriting): Linkage {
  const imports: Import[] = [];
  const binders: string[] = [];
  const imported: string[] = [];
  const exports = new Map<string, string>();

  /** Each binding is a local name and the export that it takes; without one it takes the namespace. */
  function addImport(source: Literal, bindings: [local: string, name?: string][], more = ""): void {
    const names = bindings.flatMap(([, name]) => name ?? []);
    imports.push({ specifier: String(source.value), names, ...rewriting.positionOf(source) });
    imported.push(...bindings.map(([local]) => local));
    const assignments = bindings.map(
      ([local, name]) => `${local}=$from${name === undefined ? "" : `[${JSON.stringify(name)}]`};`,
    );
    binders.push(`($from)=>{${assignments.join("")}${more}}`);
  }

  function passOn(exportedAs: string, name?: string): [string, string?] {
    const local = `${HOOKS}$${exports.size}`;
    exports.set(exportedAs, local);
    return [local, name];
  }

  for (const node of program.body) {
    let kept: Node | undefined;
    if (node.type === "ImportDeclaration") {
      addImport(
        node.source,
        node.specifiers.map((part) => {
          if (part.type === "ImportNamespaceSpecifier") return [part.local.name];
          return [part.local.name, part.type === "ImportSpecifier" ? nameOf(part.imported) : "default"];
        }),
      );
    } else if (node.type === "ExportAllDeclaration") {
      if (node.exported) addImport(node.source, [passOn(nameOf(node.exported))]);
      else addImport(node.source, [], `${HOOKS}.exportAll($from)`);
    } else if (node.type === "ExportNamedDeclaration") {
      const { declaration, source, specifiers } = node;
      kept = declaration ?? undefined;
      if (declaration) {
        const targets = declaration.type === "VariableDeclaration" ? declaration.declarations : [declaration];
        for (const { name } of targets.flatMap(({ id }) => identifiersOf(id))) exports.set(name, name);
      } else if (source) {
        addImport(
          source,
          specifiers.map((part) => passOn(nameOf(part.exported), nameOf(part.local))),
        );
      } else {
        for (const part of specifiers) exports.set(nameOf(part.exported), nameOf(part.local));
      }
    } else if (node.type === "ExportDefaultDeclaration") {
      kept = node.declaration;
      const name = kept.type.endsWith("Declaration") && (kept as { id?: Identifier }).id?.name;
      exports.set("default", name || DEFAULT_EXPORT);
      if (!name) {
        rewriting.text.update(node.start, kept.start, `const ${DEFAULT_EXPORT}=`).appendRight(node.end, ";");
        continue;
      }
    } else continue;
    rewriting.text.remove(node.start, kept?.start ?? node.end);
  }

  const getters = [...exports].map(([name, local]) => `[${JSON.stringify(name)}]:()=>${local}`);
  return {
    imports,
    declarations: imported.length > 0 ? `let ${imported.join()};` : "",
    linkArguments: `{${getters.join()}},[${binders.join()}]`,
    exported: new Set(exports.values()),
  };
}

/** Keeps imports live when an exported variable is assigned, and redirects `import()` and `import.meta`. */
export function moduleExpressions(rewriting: Rewriting, exported: Set<string>): AncestorVisitors<unknown> {
  // A shadowed name is taken for the exported one too, which costs a needless refresh and no more.
  function announce(node: Node, target: Node): void {
    if (identifiersOf(target as Pattern).some(({ name }) => exported.has(name))) {
      rewriting.wrap(node, `${HOOKS}.assigned(`, ")");
    }
  }
  return {
    AssignmentExpression: (node) => announce(node, node.left),
    UpdateExpression: (node) => announce(node, node.argument),
    ImportExpression(node) {
      rewriting.text.update(node.start, node.start + "import".length, `${HOOKS}.import`);
    },
    MetaProperty(node) {
      if (node.meta.name === "import") rewriting.text.update(node.start, node.end, "({})");
    },
  };
}
