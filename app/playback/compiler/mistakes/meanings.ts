import type { AnyNode, CallExpression, ImportDeclaration, Pattern } from "acorn";
import type * as Api from "../../../../runtime";
import { isTaker, type Taker } from "./callbacks";
import { canonical } from "./libraries";
import { type AnyFunction, isFunction, keyOf, type Outline } from "../outline";
import { allKeysOf } from "./word-lists";

/** The methods of the API's objects that are used in chains. */
export const METHODS = {
  visualisation: allKeysOf<Api.VisualisationBuilder>()("setup render withState withSettings"),
  animatable: allKeysOf<Omit<Api.Animatable, "attackValue" | "releaseFactor" | `is${string}`>>()(
    "withRenderer withProps attack sustain release",
  ),
  pattern: allKeysOf<Api.Pattern>()(
    "fast slow early late swing rev palindrome iter every off sometimes degrade euclid struct mask segment",
    "ply transpose add scale edo chord arp velocity legato pan map filter query",
    "linger zoom ribbon restart shuffle inside when chunk superimpose layer jux echo pick pickRestart",
    "euclidLegato sub mul div mod round voicing roots",
  ),
};

/** `rendered` is what `.render()` gives: nothing. */
export type Kind = keyof typeof METHODS | "promise" | "rendered" | "text";

const MADE_BY = new Map<string | undefined, Kind>([
  ["song", "promise"],
  ["soundfont", "promise"],
  ["animatable", "animatable"],
  ...["pattern", "stack", "sequence", "alternate", "arrange", "choose", "run"].map(
    (name) => [name, "pattern"] as const,
  ),
]);

/** How deeply look-ups may nest. It is well within the stack's limit. */
const MOST_DEPTH = 100;

export const hasMethods = (kind: Kind | undefined): kind is keyof typeof METHODS =>
  kind !== undefined && kind in METHODS;

/** What a file's expressions are known to be. Each answer is certain, or there is none. */
export class Meanings {
  readonly #kinds = new Map<AnyNode, Kind | undefined>();
  readonly #takers = new Map<AnyNode, Taker | undefined>();
  #depth = 0;

  constructor(private readonly outline: Outline) {}

  /** The library that an expression is imported from, and its name there; `*` for the whole. */
  importOf(expression: AnyNode): { library: string; name: string } | undefined {
    const node = this.outline.resolve(expression);
    const isMember = node.type === "MemberExpression";
    const specifier = this.outline.bindingOf(isMember ? node.object : node)?.declaration;
    let name: string | undefined;
    if (specifier?.type === "ImportNamespaceSpecifier") name = isMember ? keyOf(node) : "*";
    else if (specifier?.type === "ImportSpecifier" && specifier.imported.type === "Identifier" && !isMember)
      name = specifier.imported.name;
    if (!name) return undefined;
    const { source } = this.outline.parentOf(specifier!) as ImportDeclaration;
    return { library: canonical(String(source.value)), name };
  }

  /** The name of the sketch API that an expression is. */
  apiNameOf(expression: AnyNode): string | undefined {
    const found = this.importOf(expression);
    return found?.library === "attacca" ? found.name : undefined;
  }

  kindOf(expression: AnyNode): Kind | undefined {
    const node = this.outline.resolve(expression);
    return this.#remembered(this.#kinds, node, () => {
      if (this.apiNameOf(node) === "createVisualisation") return "visualisation";
      if (node.type === "TemplateLiteral" || (node.type === "Literal" && typeof node.value === "string"))
        return "text";
      if (node.type === "ImportExpression") return "promise";
      return node.type === "CallExpression" ? this.#resultOf(node) : undefined;
    });
  }

  /** The function of the API that calls this function of the sketch. */
  takerOf(callback: AnyFunction): Taker | undefined {
    return this.#remembered(this.#takers, callback, () => {
      const { outline } = this;
      const parent = outline.parentOf(callback)!;
      const name = outline.bindingOf(
        parent.type === "VariableDeclarator" ? parent.id : (callback.id ?? undefined),
      );
      for (const mention of [callback, ...(name?.values.length === 1 ? name.uses : [])]) {
        const call = outline.parentOf(mention)!;
        const taker = call.type === "CallExpression" && call.arguments[0] === mention && this.#takerIn(call);
        if (taker) return taker;
      }
      return undefined;
    });
  }

  /** Which member of a callback's argument an expression is, as `circle` in `({ circle }) =>` or `frame.circle`. */
  givenOf(node: AnyNode): { taker: Taker; name: string } | undefined {
    const [whole, name] =
      node.type === "MemberExpression" ? [node.object, keyOf(node)] : this.#takenFrom(node);
    const taker = whole && this.#takerOfArgument(whole);
    return taker && name !== undefined ? { taker, name } : undefined;
  }

  /** The API's function whose callback has this as its whole argument. */
  #takerOfArgument(whole: AnyNode): Taker | undefined {
    const binding = this.outline.bindingOf(whole);
    const callback = binding?.declaration ?? this.outline.parentOf(whole);
    if (!isFunction(callback) || callback.params[0] !== (binding?.id ?? whole)) return undefined;
    return binding && binding.values.length > 1 ? undefined : this.takerOf(callback);
  }

  /** What a name was destructured from, and under which key. */
  #takenFrom(node: AnyNode): [whole?: AnyNode, key?: string] {
    const binding = this.outline.bindingOf(node);
    const pattern = binding?.values.length === 1 ? this.outline.parentOf(binding.id) : undefined;
    if (pattern?.type !== "ObjectPattern") return [];
    const key = keyOf(
      pattern.properties.find((each) => each.type === "Property" && each.value === (binding!.id as Pattern)),
    );
    const holder = this.outline.parentOf(pattern)!;
    return [holder.type === "VariableDeclarator" ? (holder.init ?? undefined) : pattern, key];
  }

  #takerIn({ callee }: CallExpression): Taker | undefined {
    const method = keyOf(callee);
    if (callee.type === "MemberExpression") {
      const kind = this.kindOf(callee.object);
      if (method === "setup" && kind === "visualisation") return method;
      if (method === "withRenderer" && kind === "animatable") return method;
    }
    const imported = this.apiNameOf(callee) ?? "";
    if (isTaker(imported)) return imported;
    const given = this.givenOf(callee);
    return given?.taker === "setup" && isTaker(given.name) ? given.name : undefined;
  }

  #resultOf({ callee, arguments: [, create] }: CallExpression): Kind | undefined {
    const name = this.apiNameOf(callee);
    if (MADE_BY.has(name)) return MADE_BY.get(name);
    const called = this.outline.resolve(name === "keep" && create ? create : callee);
    if (isFunction(called)) {
      if (called.generator) return undefined;
      return called.async || this.kindOf(called.body) === "promise" ? "promise" : undefined;
    }
    const kind = callee.type === "MemberExpression" ? this.kindOf(callee.object) : undefined;
    const method = keyOf(callee) ?? "";
    if (!hasMethods(kind) || !METHODS[kind].includes(method) || method === "query") return undefined;
    return method === "render" ? "rendered" : kind;
  }

  /** Gives undefined for a look-up that depends on itself. */
  #remembered<Answer>(
    answers: Map<AnyNode, Answer | undefined>,
    node: AnyNode,
    find: () => Answer | undefined,
  ): Answer | undefined {
    if (!answers.has(node) && this.#depth < MOST_DEPTH) {
      this.#depth++;
      answers.set(node, undefined).set(node, find());
      this.#depth--;
    }
    return answers.get(node);
  }
}
