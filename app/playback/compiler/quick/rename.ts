import { childrenOf, isFunction, leaveToEsbuild, type Node, nodeAt } from "./tree";

/** A declared name. Each identifier that means it gets it as `binding`. */
export class Binding {
  isUsed = false;
  isNumbered = false;
  /** Maps the members of an enum to their values. */
  members?: Map<string, number | string>;

  /** At first this is the name that the user wrote. */
  constructor(public name: string) {}
}

class Scope {
  readonly bindings = new Map<string, Binding>();
  readonly children: Scope[] = [];
  /** The names as they are printed. */
  readonly taken = new Set<string>();

  constructor(
    readonly parent?: Scope,
    readonly holdsVars = false,
  ) {
    parent?.children.push(this);
  }

  get chain(): Scope[] {
    return [this, ...(this.parent?.chain ?? [])];
  }

  /** Numbers a name here that no identifier here can mean. */
  reserve(binding: Binding): void {
    this.bindings.set(` ${this.bindings.size}`, binding);
  }

  /** Whether a reserved name is this one, but for digits at its end. */
  hasReserved(name: string): boolean {
    const stemOf = (word: string): string => word.replace(/\d+$/, "");
    return [...this.bindings].some(
      ([key, binding]) => key.startsWith(" ") && stemOf(binding.name) === stemOf(name),
    );
  }

  declare(name: string): Binding {
    if (!this.bindings.has(name)) this.bindings.set(name, new Binding(name));
    return this.bindings.get(name)!;
  }
}

const HAS_SCOPE = /^(Block|For|ForIn|ForOf)Statement|^CatchClause/;

const declares = (node: Node, binding: Binding): boolean =>
  node.binding === binding || childrenOf(node).some((child) => declares(child, binding));

/** Finds what each identifier means, and numbers every name that hides another, as esbuild does: `x`, `x2`, `x3`. */
export class Renaming {
  readonly #top = new Scope(undefined, true);
  readonly #uses: [Node, Scope][] = [];
  readonly #blocks: [Node[], Scope][] = [];
  #thisDepth = 0;

  constructor(program: Node) {
    for (const statement of program.body) this.#visit(statement, this.#top);
    for (const [statements, scope] of this.#blocks) this.#hoistFunctions(statements, scope);
    const globals = new Set<string>();
    for (const [identifier, scope] of this.#uses) {
      const { name } = identifier;
      const key = identifier.type === "PrivateIdentifier" ? `#${name}` : name;
      identifier.binding = scope.chain.find(({ bindings }) => bindings.has(key))?.bindings.get(key);
      if (identifier.binding) identifier.binding.isUsed = true;
      else if (name === "eval") leaveToEsbuild("eval");
      else globals.add(name);
    }
    this.#number(this.#top, globals);
  }

  #number(scope: Scope, globals: Set<string>): void {
    const { chain } = scope;
    const isTaken = (name: string): boolean =>
      globals.has(name) || chain.some(({ taken }) => taken.has(name));
    for (const binding of scope.bindings.values()) {
      if (binding.isNumbered) continue;
      binding.isNumbered = true;
      const written = binding.name;
      if (/^(NaN|Infinity|arguments)$/.test(written)) leaveToEsbuild(`a variable named ${written}`);
      for (let number = 2; isTaken(binding.name); number++) binding.name = written + number;
      scope.taken.add(binding.name);
    }
    for (const child of scope.children) this.#number(child, globals);
  }

  #visit(node: Node, scope: Scope): void {
    if (isFunction(node)) return this.#visitFunction(node, scope);
    switch (node.type) {
      case "Identifier":
      case "PrivateIdentifier":
        return void this.#uses.push([node, scope]);
      case "ThisExpression":
        return void (this.#thisDepth > 0 || leaveToEsbuild("this, outside any function"));
      case "VariableDeclaration":
        for (const { id, init } of node.declarations) {
          this.#declare(id, scope, node.kind === "var");
          if (init) this.#visit(init, scope);
        }
        return;
      case "ImportDeclaration":
        return node.specifiers.forEach(({ local }: Node) => this.#declare(local, scope));
      case "ExportNamedDeclaration":
        if (node.declaration) return this.#visit(node.declaration, scope);
        if (!node.source) return node.specifiers.forEach(({ local }: Node) => this.#visit(local, scope));
        return node.specifiers.forEach(({ local }: Node) => scope.reserve(new Binding(local.name ?? "")));
      case "ExportAllDeclaration":
        return scope.reserve(new Binding(node.exported?.name ?? ""));
      case "Enum":
        if (scope !== this.#top || scope.bindings.has(node.id.name)) leaveToEsbuild("an inner or split enum");
        this.#declare(node.id, scope);
        node.id.binding.members = new Map(node.members.map(({ key, value }: Node) => [key, value]));
        return this.#declare(node.parameter, new Scope(scope));
      case "ClassDeclaration":
      case "ClassExpression":
        return this.#visitClass(node, scope);
      case "SwitchStatement": {
        this.#visit(node.discriminant, scope);
        const inner = new Scope(scope);
        if (node.cases.some(({ consequent }: Node) => consequent.some(isFunction)))
          leaveToEsbuild("a function in a case");
        return node.cases.forEach((each: Node) => this.#visit(each, inner));
      }
    }
    const isStatic = node.type === "StaticBlock";
    const inner = isStatic || HAS_SCOPE.test(node.type) ? new Scope(scope, isStatic) : scope;
    if (node.type === "BlockStatement") this.#blocks.push([node.body, inner]);
    if (node.param) this.#declare(node.param, inner);
    const names = [
      node.label,
      node.meta,
      node.param,
      node.exported,
      !node.computed && (node.key ?? node.property),
    ];
    for (const child of childrenOf(node))
      if (child.type === "PrivateIdentifier" || !names.includes(child)) this.#visit(child, inner);
  }

  #visitFunction(node: Node, scope: Scope): void {
    const parameters = new Scope(scope);
    const ownThis = Number(node.type !== "ArrowFunctionExpression");
    this.#thisDepth += ownThis;
    this.#declareOwnName(node, scope, parameters);
    const ownName = node.type === "FunctionExpression" ? node.id?.binding : undefined;
    for (const parameter of node.params) this.#declare(parameter, parameters);
    if (ownName && node.params.some((parameter: Node) => declares(parameter, ownName)))
      leaveToEsbuild("a parameter with its function's name");
    const body = new Scope(parameters, true);
    for (const statement of node.body.type === "BlockStatement" ? node.body.body : [node.body])
      this.#visit(statement, body);
    this.#thisDepth -= ownThis;
    if ([...body.bindings.keys()].some((name) => (parameters.bindings.get(name) ?? ownName) !== ownName))
      leaveToEsbuild("a parameter that is declared again");
  }

  #visitClass(node: Node, scope: Scope): void {
    const named = new Scope(scope);
    this.#declareOwnName(node, scope, named);
    if (node.superClass) this.#visit(node.superClass, named);
    const inner = new Scope(named);
    for (const { key } of node.body.body)
      if (key?.type === "PrivateIdentifier") inner.declare(`#${key.name}`);
    this.#thisDepth++;
    this.#visit(node.body, inner);
    this.#thisDepth--;
  }

  /** Only its inside sees an expression's name. But at the top level it is numbered among the names there. */
  #declareOwnName({ id, type }: Node, outer: Scope, inner: Scope): void {
    if (!id) return;
    const isDeclaration = type.endsWith("Declaration");
    this.#declare(id, isDeclaration ? outer : inner);
    if (!isDeclaration && outer === this.#top) outer.reserve(id.binding);
  }

  #declare(pattern: Node, scope: Scope, isVar = false): void {
    if (pattern.type === "Identifier") {
      const { chain } = scope;
      const depth = isVar ? chain.findIndex(({ holdsVars }) => holdsVars) : 0;
      if (chain.slice(0, depth).some(({ bindings }) => bindings.has(pattern.name)))
        leaveToEsbuild("a var that passes another name");
      if (isVar && chain[depth]!.hasReserved(pattern.name)) leaveToEsbuild("a var with an expression's name");
      pattern.binding = chain[depth]!.declare(pattern.name);
      return;
    }
    for (const child of childrenOf(pattern)) {
      if (child === pattern.right || (child === pattern.key && pattern.computed)) this.#visit(child, scope);
      else if (child !== pattern.key) this.#declare(child, scope, isVar);
    }
  }

  /** A block's functions become variables at its top, and each is copied into a `var`. */
  #hoistFunctions(statements: Node[], scope: Scope): void {
    const isPlain = (each: Node): boolean => isFunction(each) && !each.async && !each.generator;
    const functions = statements.filter(isPlain);
    if (functions.length === 0) return;
    const declaration = (kind: string, pairOf: (each: Node) => { id: Node; init: Node }): Node =>
      nodeAt(functions[0]!.id, "VariableDeclaration", {
        kind,
        isAdded: true,
        declarations: functions.map((each) => nodeAt(each, "VariableDeclarator", pairOf(each))),
      });
    const hoisted = [
      declaration("let", (each) => ({
        id: each.id,
        init: { ...each, type: "FunctionExpression", id: null },
      })),
    ];
    const outer = scope.parent!.chain;
    const depth = outer.findIndex(({ holdsVars }) => holdsVars);
    const copyOf = ({ id }: Node): { id: Node; init: Node } => {
      const passed = outer.slice(0, depth + 2).flatMap(({ bindings }) => [...bindings.values()]);
      if (passed.some(({ name }) => name === id.name))
        leaveToEsbuild("a block's function that passes another name");
      return { id: { ...id, binding: outer[depth]!.declare(id.name) }, init: id };
    };
    hoisted.push(declaration("var", copyOf));
    statements.splice(0, statements.length, ...hoisted, ...statements.filter((each) => !isPlain(each)));
  }
}
