import type { Class, Node, PrivateIdentifier } from "acorn";
import type { AncestorVisitors } from "acorn-walk";
import { uncounted } from "../../../../runtime/identity/function-text";
import { HOOKS, PRIVATE_PREFIX } from "../../../../sandbox/protocol/program";
import type { Rewriting } from "../rewriting";

const isClass = (node: Node): node is Class => /^Class(Declaration|Expression)$/.test(node.type);

/** The name that a class goes by from run to run. */
function nameOf(ancestors: Node[], index: number): string {
  const parent = ancestors[index - 1] as { id?: { name?: string } } | undefined;
  return (ancestors[index] as Class).id?.name ?? parent?.id?.name ?? `$${(ancestors[index] as Class).start}`;
}

/**
 * Lets a swap carry instances: each class is registered, and its private members become symbols,
 * because no other class could read the real ones. It adds the symbols' declarations to `preamble`.
 */
export function classHooks(
  rewriting: Rewriting,
  preamble: Set<string>,
  makers: Map<Node, number>,
): AncestorVisitors<unknown> {
  function symbolFor(member: PrivateIdentifier, ancestors: Node[]): string {
    const declaring = ancestors.findLastIndex(
      (outer) =>
        isClass(outer) &&
        outer.body.body.some(
          (part) => "key" in part && part.key.type === "PrivateIdentifier" && part.key.name === member.name,
        ),
    );
    const name = `${nameOf(ancestors, declaring)}$${member.name}`;
    preamble.add(`const ${HOOKS}$${name}=Symbol.for(${JSON.stringify(PRIVATE_PREFIX + name)});`);
    return `${HOOKS}$${name}`;
  }

  return {
    Class(node, _, ancestors) {
      rewriting.text.appendLeft(
        node.body.start + 1,
        `static{${HOOKS}.defineClass(this${uncounted(`,${makers.get(node)}`)})}`,
      );
      for (const part of node.body.body) {
        if ("key" in part && part.key.type === "PrivateIdentifier") {
          rewriting.text.update(part.key.start, part.key.end, `[${symbolFor(part.key, ancestors)}]`);
        }
      }
    },
    MemberExpression({ property, optional }, _, ancestors) {
      if (property.type !== "PrivateIdentifier") return;
      // esbuild prints the dot directly before the name.
      const start = optional ? property.start : property.start - 1;
      rewriting.text.update(start, property.end, `[${symbolFor(property, ancestors)}]`);
    },
    BinaryExpression({ left }, _, ancestors) {
      if (left.type === "PrivateIdentifier")
        rewriting.text.update(left.start, left.end, symbolFor(left, ancestors));
    },
  };
}
