import type { AnyNode, Function as FunctionNode, Identifier, Pattern, Program } from "acorn";
import { fullAncestor } from "acorn-walk";
import { identifiersOf } from "./identifiers";

export type AnyFunction = Extract<AnyNode, FunctionNode>;

/** A declared name. */
export interface Binding {
  id: Identifier;
  /** The declarator, function, class, `catch` or import specifier that declares it. */
  declaration: AnyNode;
  /** Every value that is assigned to it; `undefined` stands for a value that is not written out. */
  values: (AnyNode | undefined)[];
  uses: Identifier[];
  /** Whether it is given a value anywhere but in its declaration. */
  isAssigned: boolean;
}

const BLOCK = /^(Program|StaticBlock|(Block|Switch|For|ForIn|ForOf)Statement)$/;
/** How many variables a value is followed through. */
const MOST_ALIASES = 8;

export const isFunction = (node: AnyNode | undefined): node is AnyFunction =>
  node?.type === "ArrowFunctionExpression" ||
  node?.type === "FunctionExpression" ||
  node?.type === "FunctionDeclaration";

/** The name of a property or member, unless it is computed. */
export function keyOf(node: AnyNode | undefined): string | undefined {
  if ((node?.type !== "Property" && node?.type !== "MemberExpression") || node.computed) return undefined;
  const key = node.type === "Property" ? node.key : node.property;
  return key.type === "Identifier" ? key.name : key.type === "Literal" ? String(key.value) : undefined;
}

/** A file's syntax tree, with each node's parent and each name's declaration. */
export class Outline {
  /** Inner nodes come before those around them. */
  readonly nodes: AnyNode[] = [];
  /** The names that the file uses and does not declare. */
  readonly unknown: Identifier[] = [];
  readonly #parents = new Map<AnyNode, AnyNode | undefined>();
  readonly #scopes = new Map<AnyNode, Map<string, Binding>>();
  readonly #bindings = new Map<AnyNode, Binding>();

  constructor(readonly program: Program) {
    fullAncestor(program, (node, _, ancestors) => {
      this.nodes.push(node as AnyNode);
      this.#parents.set(node as AnyNode, ancestors.at(-2) as AnyNode | undefined);
    });
    for (const node of this.nodes) this.#declareIn(node);
    for (const node of this.nodes)
      if (node.type === "Identifier" && !this.#bindings.has(node)) this.#use(node);
  }

  parentOf(node: AnyNode): AnyNode | undefined {
    return this.#parents.get(node);
  }

  /** The nodes around one, from the inside out. */
  around(node: AnyNode): AnyNode[] {
    const found = [];
    for (let outer = this.parentOf(node); outer; outer = this.parentOf(outer)) found.push(outer);
    return found;
  }

  bindingOf(node: AnyNode | undefined): Binding | undefined {
    return node && this.#bindings.get(node);
  }

  /** What a program, a block or a function declares itself. */
  bindingsIn(scope: AnyNode): Binding[] {
    return [...(this.#scopes.get(scope)?.values() ?? [])];
  }

  /** The names that are in reach at a node, the innermost first. */
  namesAt(node: AnyNode): string[] {
    return this.around(node).flatMap((outer) => [...(this.#scopes.get(outer)?.keys() ?? [])]);
  }

  /** What an expression stands for, through brackets and through variables that only ever get one value. */
  resolve(node: AnyNode): AnyNode {
    for (let step = 0; step < MOST_ALIASES; step++) {
      const values =
        node.type === "ParenthesizedExpression" ? [node.expression] : this.bindingOf(node)?.values;
      if (values?.length !== 1 || !values[0]) break;
      node = values[0];
    }
    return node;
  }

  isCalled(node: AnyNode): boolean {
    const parent = this.parentOf(node);
    return parent?.type === "CallExpression" && parent.callee === node;
  }

  #declareIn(node: AnyNode): void {
    const block = (): AnyNode => this.around(node).find(({ type }) => BLOCK.test(type))!;
    if (node.type === "VariableDeclaration") {
      const scope = node.kind === "var" ? (this.around(node).find(isFunction) ?? this.program) : block();
      const isFilledByLoop = /^For(In|Of)/.test(this.parentOf(node)!.type);
      for (const each of node.declarations) {
        const value = each.id.type === "Identifier" ? (each.init ?? undefined) : undefined;
        this.#declare(scope, each.id, each, each.init || isFilledByLoop ? [value] : []);
      }
    } else if (isFunction(node) || node.type === "ClassDeclaration" || node.type === "ClassExpression") {
      if (node.id) this.#declare(node.type.endsWith("Declaration") ? block() : node, node.id, node, [node]);
      if (isFunction(node)) for (const parameter of node.params) this.#declare(node, parameter, node);
    } else if (node.type === "CatchClause" && node.param) this.#declare(node, node.param, node);
    else if (node.type === "ImportDeclaration") {
      for (const specifier of node.specifiers) this.#declare(this.program, specifier.local, specifier);
    }
  }

  #declare(
    scope: AnyNode,
    target: Pattern,
    declaration: AnyNode,
    values: Binding["values"] = [undefined],
  ): void {
    const names = this.#scopes.get(scope) ?? new Map<string, Binding>();
    this.#scopes.set(scope, names);
    for (const id of identifiersOf(target)) {
      const binding = names.get(id.name) ?? { id, declaration, values: [], uses: [], isAssigned: false };
      binding.values.push(...values);
      names.set(id.name, binding);
      this.#bindings.set(id, binding);
    }
  }

  #use(id: Identifier): void {
    let binding: Binding | undefined;
    for (let outer = this.parentOf(id); outer && !binding; outer = this.parentOf(outer))
      binding = this.#scopes.get(outer)?.get(id.name);
    if (!binding) return void this.unknown.push(id);
    this.#bindings.set(id, binding);
    binding.uses.push(id);

    const parent = this.parentOf(id)!;
    const known = binding.values.length;
    if (parent.type === "AssignmentExpression" && parent.left === id)
      binding.values.push(parent.operator === "=" ? parent.right : undefined);
    else if (
      "left" in parent
        ? parent.left === id && /^For|Pattern$/.test(parent.type)
        : /^Update|^Rest|Pattern$/.test(parent.type)
    )
      binding.values.push(undefined);
    binding.isAssigned ||= binding.values.length > known;
  }
}
