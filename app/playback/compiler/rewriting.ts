import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { type Node, parse, type Program } from "acorn";
import MagicString from "magic-string";
import { Lines, type Position } from "../../../sandbox/protocol/offsets";

/** A part of esbuild's JavaScript. */
export type Range = Pick<Node, "start" | "end">;

const MARKS = { slow: /@slow\b/, fresh: /@fresh\b/ };

/** A file as a parser is to see it. Every line keeps its number, and every word its column. */
export const plainText = (source: string): string => source.replace(/^\uFEFF/, "").replace(/^#!/, "//");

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
  readonly #generatedLines: Lines;
  readonly #wraps: { node: Node; before: string; after: string }[] = [];

  constructor(
    readonly source: string,
    javascript: string,
    mappings: string,
  ) {
    this.text = new MagicString(javascript);
    this.#map = new TraceMap({ version: 3, sources: ["source"], names: [], mappings });
    this.#lines = new Lines(source);
    this.#generatedLines = new Lines(javascript);
    this.#sourceLines = source.split(/\r\n|[\n\r\u2028\u2029]/);
  }

  parse(): Program {
    try {
      return parse(this.text.original, { ecmaVersion: "latest", sourceType: "module", preserveParens: true });
    } catch (error) {
      const { message, loc } = error as Error & { loc?: Position };
      if (!loc) throw error;
      throw new LateSyntaxError(message.replace(/ \(\d+:\d+\)$/, ""), this.#trace(loc));
    }
  }

  /** Surrounds a node, once `applyWraps` is called. Of several around one node, the first is the innermost. */
  wrap(node: Node, before: string, after: string): void {
    this.#wraps.push({ node, before, after });
  }

  applyWraps(): void {
    // A statement without a semicolon is as long as its expression.
    const sizeOf = ({ start, end, type }: Node): number =>
      2 * (end - start) + Number(type.endsWith("Statement"));
    for (const { node, before, after } of this.#wraps
      .splice(0)
      .sort((one, other) => sizeOf(one.node) - sizeOf(other.node)))
      this.text.prependRight(node.start, before).appendLeft(node.end, after);
  }

  /** The name that the user wrote at a node's place, or "". */
  wordAt(node: Node): string {
    const { line, column } = this.positionOf(node);
    const text = (this.#sourceLines[line - 1] ?? "").replace(/^\uFEFF/, "");
    return /^[\p{ID_Continue}$]*/u.exec(text.slice(column - 1))![0];
  }

  positionOf(node: Range, edge: "start" | "end" = "start"): Position {
    const { line, column } = this.#generatedLines.positionOf(node[edge]);
    return this.#trace({ line, column: column - 1 });
  }

  offsetOf(node: Range, edge: "start" | "end" = "start"): number {
    return this.#lines.offsetOf(this.positionOf(node, edge));
  }

  #trace(generated: { line: number; column: number }): Position {
    const { line, column } = originalPositionFor(this.#map, generated);
    return { line: line ?? 1, column: (column ?? 0) + 1 };
  }

  /** Whether a comment such as `// @slow` is on the node's first line, or on the comment lines above it. */
  isMarked(node: Node, mark: keyof typeof MARKS): boolean {
    let line = this.positionOf(node).line;
    do {
      if (this.isLineMarked(line, mark)) return true;
      line--;
    } while (/^\s*(\/\/|\/?\*)/.test(this.#sourceLines[line - 1] ?? ""));
    return false;
  }

  isLineMarked(line: number, mark: keyof typeof MARKS): boolean {
    const text = this.#sourceLines[line - 1] ?? "";
    const at = text.search(MARKS[mark]);
    return at >= 0 && /\/\/|\/\*|^\s*\*/.test(text.slice(0, at));
  }
}
