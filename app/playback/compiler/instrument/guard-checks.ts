import type { AnyNode, BlockStatement, Function as FunctionNode, Node, Statement } from "acorn";
import type { AncestorVisitors } from "acorn-walk";
import { uncounted } from "../../../../runtime/identity/function-text";
import { HOOKS, type Site } from "../../../../sandbox/protocol/program";
import { isLoop } from "../facts/syntax";
import type { Rewriting } from "../rewriting";

/** The variable in which each function keeps its activation. */
export const ACTIVATION = `${HOOKS}Activation`;
const RESUME = `${HOOKS}.resume(${ACTIVATION});`;

const MAY_END_IN_CALL = /^(Call|Chain|Conditional|Logical|Parenthesized|Sequence|TaggedTemplate)Expression/;

/** A loop with its labels, which must stay directly in front of it. */
function labelled(ancestors: Node[], index: number): Node {
  while (ancestors[index - 1]?.type === "LabeledStatement") index--;
  return ancestors[index]!;
}

/**
 * Makes every loop, function, `await` and `catch` report to the guard. It adds their places to `sites`. A function's
 * prologue comes before its report.
 */
export function guardChecks(
  rewriting: Rewriting,
  sites: Site[],
  prologues: Map<Node, string>,
): AncestorVisitors<unknown> {
  const addSite = (node: Node, kind: Site["kind"]): number =>
    sites.push({ kind, ...rewriting.positionOf(node) }) - 1;
  const startBlock = (block: BlockStatement, code: string): void => {
    rewriting.text.appendLeft(block.start + 1, code);
  };

  /** WebKit drops the frame of a function that ends by calling another, and an error would lose its line. */
  function keepFrame(result: AnyNode): void {
    if (MAY_END_IN_CALL.test(result.type)) rewriting.wrap(result, uncounted("[("), uncounted(")][0]"));
  }

  function loop(node: Extract<Statement, { body: Statement }>, _: unknown, ancestors: Node[]): void {
    const slow = ancestors.some(
      (outer, index) =>
        isLoop(outer as AnyNode) &&
        (rewriting.isMarked(outer, "slow") || rewriting.isMarked(labelled(ancestors, index), "slow")),
    );
    const site = addSite(node, slow ? "slow" : "loop");
    const resume = node.type === "ForOfStatement" && node.await ? RESUME : "";
    rewriting.wrap(node.body, `{${resume}${HOOKS}.step(${site});`, "}");
    rewriting.wrap(labelled(ancestors, ancestors.length - 1), `{${HOOKS}.begin(${site});`, `${resume}}`);
  }

  return {
    ForStatement: loop,
    ForInStatement: loop,
    ForOfStatement: loop,
    WhileStatement: loop,
    DoWhileStatement: loop,
    Function(node: FunctionNode) {
      const prologue = uncounted(prologues.get(node) ?? "");
      const enter = `${prologue}const ${ACTIVATION}=${HOOKS}.enter(${addSite(node, "function")});`;
      if (node.body.type === "BlockStatement") startBlock(node.body, enter);
      else {
        keepFrame(node.body);
        rewriting.wrap(node.body, `{${enter}return `, "}");
      }
    },
    ReturnStatement({ argument }) {
      if (argument) keepFrame(argument);
    },
    AwaitExpression(node) {
      rewriting.wrap(node, `${HOOKS}.resume(${ACTIVATION},`, ")");
    },
    ThrowStatement(node) {
      rewriting.wrap(node.argument, `${HOOKS}.throwing(${addSite(node, "throw")},(`, "))");
    },
    TryStatement(node, _, ancestors) {
      // A halt must pass through the sketch's own catch. An async finally may follow a rejected await.
      const within = (ancestors as AnyNode[]).findLast((outer) => "async" in outer);
      const resume = within && (within.generator || !within.async) ? `${HOOKS}.caught();` : RESUME;
      if (node.handler) startBlock(node.handler.body, resume);
      if (node.finalizer && resume === RESUME) startBlock(node.finalizer, resume);
    },
  };
}
