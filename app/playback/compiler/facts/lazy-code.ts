import type { AnyNode, IfStatement } from "acorn";
import type { LazyCode } from "../../../../sandbox/protocol/facts";
import { isFunction } from "../outline";
import type { Range } from "../rewriting";
import type { Branches } from "./branches";
import { piecesFilledIn } from "./flags";
import type { StartFinder } from "./starting";
import type { Survey } from "./survey";
import { bare, constantOf, isCall, lastNameOf, unique } from "./syntax";

/** Finds caches and set-ups on first use. */
class LazyFinder {
  constructor(
    private readonly survey: Survey,
    private readonly branches: Branches,
    private readonly starts: StartFinder,
  ) {}

  at(node: AnyNode): LazyCode | undefined {
    if (!this.survey.functionAround(node)) return undefined;
    if (node.type === "AssignmentExpression" && /^(\|\||\?\?)=/.test(node.operator))
      return this.#describe(this.survey.pathOf(node.left)?.[0], node, node.right);
    if (node.type !== "IfStatement") return undefined;
    const piece = this.#pieceTestedBy(node.test);
    const rest = this.#restAfterReturn(node);
    return this.#describe(piece, node, node.consequent) ?? (rest && this.#describe(piece, rest, rest.first));
  }

  #describe(piece: string | undefined, range: Range, first: AnyNode): LazyCode | undefined {
    if (piece === undefined) return undefined;
    const { survey } = this;
    const called = survey
      .within(range)
      .flatMap((node) => (isCall(node) ? [survey.outline.resolve(node.callee)] : []));
    const written = [range, ...called.filter(isFunction)].flatMap((each) => this.#piecesWrittenIn(each));
    // `if (frame === 0) …` runs once although it does not change `frame`.
    if (written.length === 0 || !(written.includes(piece) || this.#counts(piece))) return undefined;
    if (this.#isSwitch(piece)) return undefined;
    const pieces = unique([piece, ...written]);
    // A cache may work out its value before the test.
    const within = survey.functionAround(first)!;
    const isCache = survey
      .within(range)
      .some((node) => isCall(node) && /^(has|set)$/.test(lastNameOf(node.callee) ?? ""));
    const code = isCache && survey.titleOf(within) ? within : range;
    return {
      pieces: written.includes(piece) ? pieces : pieces.slice(1),
      branch: this.branches.around(first),
      outline: survey.outlines.of(code),
      needs: survey.variablesIn(code).filter((name) => !pieces.includes(name)),
      ...this.starts.in(range),
    };
  }

  /** The piece whose emptiness a condition asks about, as in `!ready`, `list.length < 20` or `cache.has(key)`. */
  #pieceTestedBy(condition: AnyNode): string | undefined {
    const node = bare(condition);
    if (node.type === "UnaryExpression") return this.#pieceTestedBy(node.argument);
    if (node.type === "LogicalExpression")
      return this.#pieceTestedBy(node.left) ?? this.#pieceTestedBy(node.right);
    if (node.type === "UpdateExpression") return this.#pieceTestedBy(node.argument);
    if (isCall(node))
      return /^(has|get)$/.test(lastNameOf(node.callee) ?? "")
        ? this.survey.pathOf(node.callee)?.[0]
        : undefined;
    if (node.type === "BinaryExpression") {
      if (node.operator === "in") return this.#pieceTestedBy(node.right);
      const isSize = /^(length|size)$/.test(lastNameOf(node.left) ?? "") && !node.operator.startsWith(">");
      const isNothing =
        node.right.type === "UnaryExpression"
          ? node.right.operator === "void"
          : lastNameOf(node.right) === "undefined";
      const isEmpty =
        /^[=!]=/.test(node.operator) && (isNothing || [0, null, false].includes(constantOf(node.right) as 0));
      return isSize || isEmpty ? this.#pieceTestedBy(node.left) : undefined;
    }
    // In `let value = cache.get(key); if (!value) …`, the name stands for its first value.
    const first = this.survey.variableOf(node) ? undefined : this.survey.outline.bindingOf(node)?.values[0];
    if (first && (isCall(first) || (first.type === "MemberExpression" && first.computed)))
      return this.#pieceTestedBy(first);
    const path = this.survey.pathOf(node);
    // `if (ball.isDead)` asks about an element, and not about its list.
    return path?.slice(0, -1).includes(null) ? undefined : path?.[0];
  }

  #restAfterReturn(node: IfStatement): (Range & { first: AnyNode }) | undefined {
    const block = this.survey.outline.parentOf(node);
    const last = node.consequent.type === "BlockStatement" ? node.consequent.body.at(-1) : node.consequent;
    if (block?.type !== "BlockStatement" || last?.type !== "ReturnStatement") return undefined;
    const first = block.body[block.body.indexOf(node) + 1];
    return first && { start: first.start, end: block.end, first };
  }

  #piecesWrittenIn(range: Range): string[] {
    const { survey } = this;
    const targets = survey
      .within(range)
      .flatMap((node) =>
        node.type === "AssignmentExpression" && !/^[-+*/%]/.test(node.operator) ? [node.left] : [],
      );
    const whole = targets.filter((target) => target.type === "MemberExpression" || survey.variableOf(target));
    return [...whole.flatMap((target) => survey.pathOf(target)?.[0] ?? []), ...piecesFilledIn(survey, range)];
  }

  #changesTo(piece: string): AnyNode[] {
    return this.survey.outline.nodes.filter((node) => {
      const target =
        node.type === "UpdateExpression" ? node.argument : node.type === "AssignmentExpression" && node.left;
      return target && this.survey.pathOf(target)?.join() === piece;
    });
  }

  /** Whether it is only ever counted up. */
  #counts(piece: string): boolean {
    const changes = this.#changesTo(piece);
    return changes.length > 0 && changes.every((node) => "operator" in node && node.operator.startsWith("+"));
  }

  /** Whether it is emptied or switched back somewhere, so that the code will run again. */
  #isSwitch(piece: string): boolean {
    const changes = this.#changesTo(piece);
    const isConstant = (node: AnyNode): boolean => "right" in node && constantOf(node.right) !== undefined;
    return changes.length > 1 && changes.some(isConstant);
  }
}

export function findLazyCode(survey: Survey, branches: Branches, starts: StartFinder): LazyCode[] {
  const finder = new LazyFinder(survey, branches, starts);
  return survey.outline.nodes.flatMap((node) => finder.at(node) ?? []);
}
