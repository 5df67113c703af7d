import type { AnyNode, Identifier } from "acorn";
import { uncounted } from "../../../../runtime/identity/function-text";
import { type Closure, type Excerpt, excerptMark } from "../../../../sandbox/protocol/facts";
import { HOOKS } from "../../../../sandbox/protocol/program";
import { type AnyFunction, isFunction } from "../outline";
import type { Survey } from "./survey";
import { contains, isCall, lastNameOf, unique } from "./syntax";
import { accessorFor } from "./variables";

/** These use a function and do not give it to the sketch's state. */
const TAKERS =
  /^(on[A-Z]\w*|at(Start|Time)|with[A-Z]\w*|forEach\w*|(flat)?[mM]ap|filter|find\w*|some|every|reduce\w*|sort|toSorted|from|then|catch|finally|keep|set(Timeout|Interval)|requestAnimationFrame|addEventListener)$/;

/** Marks the expressions that a swap may have to evaluate again. */
export class Excerpts {
  readonly all: Excerpt[] = [];
  readonly #indexes = new Map<AnyNode, number>();

  constructor(private readonly survey: Survey) {}

  /** Describes an expression or a method, unless it cannot do without its surroundings. */
  describe(node: AnyNode): Excerpt | undefined {
    const { outline } = this.survey;
    const inside = this.survey.within(node);
    const isOwnMatter = (inner: AnyNode, isScope: (outer: AnyNode) => boolean): boolean =>
      outline.around(inner).some((outer) => contains(node, outer) && isScope(outer));
    const isTied = (inner: AnyNode): boolean =>
      inner.type === "Super" ||
      (/^(Await|Yield)Expression$/.test(inner.type) && !isOwnMatter(inner, isFunction)) ||
      (inner.type === "Identifier" && inner.name === "arguments" && !isOwnMatter(inner, hasOwnThis));
    if (inside.some(isTied)) return undefined;

    const bindings = unique(inside.flatMap((inner) => outline.bindingOf(inner) ?? [])).filter(
      ({ id }) => !contains(node, id),
    );
    const locals = bindings.filter((binding) => !this.survey.variables.has(binding));
    // An arrow function in a method always has its `this` at hand, in case that an edit makes it use it.
    const needsThis =
      node.type === "ArrowFunctionExpression"
        ? outline.around(node).some(hasOwnThis)
        : inside.some((inner) => inner.type === "ThisExpression" && !isOwnMatter(inner, hasOwnThis));
    return {
      variables: bindings.flatMap((binding) => this.survey.variables.get(binding)?.index ?? []),
      locals: [
        ...locals.map(({ id, isAssigned }) => ({ name: id.name, isAssigned })),
        ...(needsThis ? [{ name: "this", isAssigned: false }] : []),
      ],
      ...(node.type === "Property" && { isMethod: true }),
    };
  }

  /** Returns its index. */
  add(node: AnyNode, excerpt: Excerpt): number {
    const known = this.#indexes.get(node);
    if (known !== undefined) return known;
    const index = this.all.push(excerpt) - 1;
    this.#indexes.set(node, index);
    this.survey.rewriting.wrap(node, uncounted(excerptMark(index, "<")), uncounted(excerptMark(index, ">")));
    return index;
  }
}

const hasOwnThis = ({ type }: AnyNode): boolean =>
  /^(Function(Expression|Declaration)|PropertyDefinition)$/.test(type);

function mayBeHeld(survey: Survey, node: AnyFunction): boolean {
  const { outline } = survey;
  const parent = outline.parentOf(node)!;
  const name = (node.type === "FunctionDeclaration" ? node.id : "id" in parent && parent.id) as
    Identifier | undefined;
  if (node.generator || parent.type === "MethodDefinition" || survey.variableOf(name)?.role === "code")
    return false;
  if (parent.type === "Property" && parent.kind !== "init") return false;
  if (isCall(parent) && (parent.callee === node || TAKERS.test(lastNameOf(parent.callee) ?? "")))
    return false;
  // The runtime looks for the answering code before a function's body, and would take this one's for the outer one's.
  return !outline.around(node).some((outer) => isFunction(outer) && node.start < outer.body.start);
}

/** Has each function that state may hold answer, when it is asked, which it is and what it has captured. */
export function markClosures(survey: Survey, excerpts: Excerpts, setUps: AnyFunction[]): Closure[] {
  const closures: Closure[] = [];
  for (const node of survey.outline.nodes.filter(isFunction)) {
    if (setUps.includes(node) || !mayBeHeld(survey, node)) continue;
    const parent = survey.outline.parentOf(node)!;
    const whole = parent.type === "Property" && parent.method ? parent : node;
    const excerpt = excerpts.describe(whole);
    if (!excerpt) continue;
    const index = closures.push({ ...survey.landmarkOf(node), excerpt: excerpts.add(whole, excerpt) }) - 1;
    const accessors = excerpt.locals.map(({ name, isAssigned }) => accessorFor(name, isAssigned));
    const answer = `if(${HOOKS}.inquiry.isOpen)return ${HOOKS}.answer(${index},[${accessors.join()}]);`;
    survey.prologues.set(node, answer + (survey.prologues.get(node) ?? ""));
  }
  return closures;
}
