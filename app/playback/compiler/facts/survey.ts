import type { AnyNode, Identifier } from "acorn";
import { firstIndex } from "../../../../runtime/numbers/first-index";
import type { Landmark, Variable, Write } from "../../../../sandbox/protocol/facts";
import { type Binding, isFunction, type Outline } from "../outline";
import type { Range, Rewriting } from "../rewriting";
import { bare, constantOf, isCall, isClass, keyNodeOf, lastNameOf, unique } from "./syntax";
import { TextHashes } from "./text-hashes";

/** How many local names a path is followed through. */
const MOST_ALIASES = 6;

/** One file while its facts are gathered. */
export class Survey {
  /** The names of the top level and of `setup`. */
  readonly variables = new Map<Binding, Variable & { index: number }>();
  /** Code that is to come first in a function's body. */
  readonly prologues = new Map<AnyNode, string>();
  readonly texts: TextHashes;
  /** Of the text without the names that the file declares. */
  readonly outlines: TextHashes;
  /** Of the text without those names, and without fields' names and constants either. */
  readonly shapes: TextHashes;
  /** By where they start. */
  readonly #nodes: AnyNode[];

  constructor(
    readonly outline: Outline,
    readonly rewriting: Rewriting,
  ) {
    const { nodes } = outline;
    const { original } = rewriting.text;
    const names = nodes.filter((node) => outline.bindingOf(node));
    const details = nodes.flatMap((node) => (node.type === "Literal" ? node : (keyNodeOf(node) ?? [])));
    this.texts = new TextHashes(original);
    this.outlines = new TextHashes(original, names);
    this.shapes = new TextHashes(original, [...names, ...details]);
    this.#nodes = nodes.toSorted((one, other) => one.start - other.start);
  }

  /** The nodes in a part of the text, in order. */
  within({ start, end }: Range): AnyNode[] {
    const firstFrom = (offset: number): number =>
      firstIndex(this.#nodes.length, (index) => this.#nodes[index]!.start >= offset);
    return this.#nodes.slice(firstFrom(start), firstFrom(end)).filter((node) => node.end <= end);
  }

  variableOf(node: AnyNode | undefined): (Variable & { index: number }) | undefined {
    const binding = this.outline.bindingOf(node);
    return binding && this.variables.get(binding);
  }

  /** The last name of a variable or member, as the user wrote it. */
  nameOf(node: AnyNode | null | undefined): string | undefined {
    return (node && this.variableOf(node)?.name) ?? lastNameOf(node);
  }

  /** The variables of the top level and of `setup` that some code mentions, but not the classes. */
  variablesIn(range: Range): string[] {
    const mentions = this.within(range).filter((node) => !isClass(this.outline.bindingOf(node)?.declaration));
    return unique(mentions.flatMap((node) => this.variableOf(node)?.name ?? []));
  }

  functionAround(node: AnyNode): AnyNode | undefined {
    return this.outline.around(node).find(isFunction);
  }

  /** The library or file that a name, or the start of a member such as `Tone.Synth`, is imported from. */
  importedFrom(node: AnyNode): string | undefined {
    if (node.type === "MemberExpression") return this.importedFrom(node.object);
    const binding = this.outline.bindingOf(node);
    const statement = binding && this.outline.parentOf(binding.declaration);
    return statement?.type === "ImportDeclaration" ? String(statement.source.value) : undefined;
  }

  /** The whole expression that a node is part of, within its function. */
  expressionAround(node: AnyNode): AnyNode {
    for (const outer of this.outline.around(node)) {
      if (isFunction(outer) || !/(Expression|Property|Element|Literal|Pattern)$/.test(outer.type)) break;
      node = outer;
    }
    return node;
  }

  /** The name that a function or a class goes by. */
  titleOf(node: AnyNode): string | undefined {
    const parent = this.outline.parentOf(node)!;
    if (node.type.endsWith("Declaration")) return this.nameOf((node as { id?: Identifier }).id);
    if (parent.type === "VariableDeclarator") return this.nameOf(parent.id);
    if (parent.type === "AssignmentExpression") return this.nameOf(parent.left);
    return "key" in parent ? lastNameOf(parent) : undefined;
  }

  labelOf(node: AnyNode): string {
    const names = [node, ...this.outline.around(node)].flatMap((outer) => {
      if (outer.type === "AssignmentExpression") return this.nameOf(outer.left) ?? [];
      if ("key" in outer) return lastNameOf(outer) ?? [];
      if ("id" in outer && outer.id) return this.nameOf(outer.id) ?? [];
      const parent = this.outline.parentOf(outer);
      return isFunction(outer) && isCall(parent) ? (lastNameOf(parent.callee) ?? []) : [];
    });
    return names.reverse().join("/");
  }

  landmarkOf(node: AnyNode, text: Range = node): Landmark {
    return { label: this.labelOf(node), text: this.texts.of(text), outline: this.outlines.of(text) };
  }

  /** The piece of state that an expression is part of, and the keys that lead there. */
  pathOf(expression: AnyNode, aliases = 0): Write["path"] | undefined {
    const node = bare(expression);
    if (node.type === "MemberExpression") {
      const written = node.computed ? constantOf(node.property) : lastNameOf(node);
      const key = written === undefined ? null : String(written);
      const outer = this.pathOf(node.object, aliases);
      if (!outer) return lastNameOf(node.object) === "state" && key ? [`state.${key}`] : undefined;
      return [...outer, key];
    }
    const variable = this.variableOf(node);
    if (variable) return variable.role === "given" && variable.scope > 0 ? undefined : [variable.name];
    const binding = this.outline.bindingOf(node);
    if (!binding || aliases > MOST_ALIASES) return undefined;
    const list = this.#listWalkedBy(binding);
    const [value, ...others] = binding.values;
    if (!list) return value && others.length === 0 ? this.pathOf(value, aliases + 1) : undefined;
    const outer = this.pathOf(list, aliases + 1);
    return outer && [...outer, null];
  }

  /** The list whose elements a name stands for, in `for (const each of list)` or `list.forEach((each) => …)`. */
  #listWalkedBy({ id, declaration }: Binding): AnyNode | undefined {
    const [parent, outer] = this.outline.around(declaration);
    if (outer?.type === "ForOfStatement" && outer.left === parent && "id" in declaration)
      return declaration.id === id ? outer.right : undefined;
    const isElement = isFunction(declaration) && declaration.params[0] === id;
    if (!isElement || !isCall(parent) || parent.callee.type !== "MemberExpression") return undefined;
    return lastNameOf(parent.callee) === "forEach" ? parent.callee.object : undefined;
  }
}
