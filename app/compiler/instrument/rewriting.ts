import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { type Node, parse, type Program } from "acorn";
import MagicString from "magic-string";
import { Lines } from "../../../sandbox/protocol/offsets";
import type { Position } from "../../../sandbox/protocol/program";

/** A mistake that esbuild let through, such as a malformed regular expression. */
export class LateSyntaxError extends Error {
  constructor(
    message: string,
    readonly position: Position,
  ) {
    super(message);
  }
}

/** A module's JavaScript while it is rewritten, with the way back to what the user wrote. */
export class Rewriting {
  readonly text: MagicString;
  readonly #map: TraceMap;
  readonly #sourceLines: string[];
  readonly #lines: Lines;

  constructor(source: string, javascript: string, mappings: string) {
    this.text = new MagicString(javascript);
    this.#map = new TraceMap({ version: 3, sources: ["source"], names: [], mappings });
    this.#lines = new Lines(source);
    this.#sourceLines = source.split(/\r\n|[\n\r\u2028\u2029]/);
  }

  parse(): Program {
    try {
      const options = { sourceType: "module", locations: true, preserveParens: true } as const;
      return parse(this.text.original, { ecmaVersion: "latest", ...options });
    } catch (error) {
      const { message, loc } = error as Error & { loc?: Position };
      if (!loc) throw error;
      throw new LateSyntaxError(message.replace(/ \(\d+:\d+\)$/, ""), this.#trace(loc));
    }
  }

  /** Surrounds a node. Wraps nest properly when inner nodes are wrapped before outer ones. */
  wrap(node: Node, before: string, after: string): void {
    this.text.prependRight(node.start, before).appendLeft(node.end, after);
  }

  positionOf(node: Node, edge: "start" | "end" = "start"): Position {
    return this.#trace(node.loc![edge]);
  }

  offsetOf(node: Node, edge: "start" | "end" = "start"): number {
    return this.#lines.offsetOf(this.positionOf(node, edge));
  }

  #trace(generated: { line: number; column: number }): Position {
    const { line, column } = originalPositionFor(this.#map, generated);
    return { line: line ?? 1, column: (column ?? 0) + 1 };
  }

  /** Whether a comment such as `// @slow` is on the node's first line, or on the comment lines above it. */
  isMarked(node: Node, mark: "slow" | "fresh"): boolean {
    let line = this.positionOf(node).line;
    do {
      if (this.isLineMarked(line, mark)) return true;
      line--;
    } while (/^\s*(\/\/|\/?\*)/.test(this.#sourceLines[line - 1] ?? ""));
    return false;
  }

  isLineMarked(line: number, mark: "slow" | "fresh"): boolean {
    const text = this.#sourceLines[line - 1] ?? "";
    const at = text.search(new RegExp(`@${mark}\\b`));
    return at >= 0 && /\/\/|\/\*|^\s*\*/.test(text.slice(0, at));
  }
}
