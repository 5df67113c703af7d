import { tsPlugin } from "@sveltejs/acorn-typescript";
import { Parser } from "acorn";
import { leaveToEsbuild, type Node } from "./tree";

const TypeScriptParser = Parser.extend(tsPlugin());
const BLANK = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;
const ANNOTATION = /[@#]__[A-Z_]+__|[@#] ?sourceMappingURL=/;

/** A file's tree, and what lies between its tokens. */
export class SourceText {
  readonly program: Node;
  /** The comments before these offsets belong to no expression. */
  readonly statementStarts = new Set<number>();
  /** By the offset of the token that follows them. */
  readonly #comments = new Map<number, string[]>();
  readonly #commentStarts = new Map<number, number>();

  constructor(readonly text: string) {
    // The parser reads some stretches twice.
    const ends = new Map<number, number>();
    try {
      this.program = TypeScriptParser.parse(text, {
        ecmaVersion: "latest",
        sourceType: "module",
        locations: true,
        preserveParens: true,
        onComment: (_isBlock, _text, start, end) => ends.set(start, end),
      }) as Node;
    } catch (error) {
      leaveToEsbuild(String(error));
    }
    for (const [start, end] of [...ends].sort(([one], [other]) => one - other)) {
      if (ANNOTATION.test(text.slice(start, end))) leaveToEsbuild("an annotation");
      const next = this.tokenAfter(end);
      if (!this.#comments.has(next)) {
        this.#comments.set(next, []);
        this.#commentStarts.set(next, start);
      }
      this.#comments.get(next)!.push(this.#withoutIndent(start, end));
    }
  }

  commentsBefore(offset: number): string[] {
    return this.#comments.get(offset) ?? [];
  }

  /** The comments before a parenthesis belong to what is in it. */
  moveComments(from: number, to: number): void {
    if (this.#comments.has(from))
      this.#comments.set(to, [...this.commentsBefore(from), ...this.commentsBefore(to)]);
  }

  /** The offset of the first token from `offset` on. */
  tokenAfter(offset: number): number {
    BLANK.lastIndex = offset;
    return offset + BLANK.exec(this.text)![0].length;
  }

  /** The offset of the first `sign` from `offset` on that is not in a comment. */
  find(sign: string, offset: number): number {
    let at = this.tokenAfter(offset);
    while (at < this.text.length && !this.text.startsWith(sign, at)) at = this.tokenAfter(at + 1);
    return at;
  }

  #breaksLine(from: number, to: number): boolean {
    return LINE_BREAK.test(this.text.slice(from, to));
  }

  /** Whether a token is on the line of the one before it. */
  followsOnLine(offset: number): boolean {
    let from = this.#commentStarts.get(offset) ?? offset;
    while (/\s/.test(this.text[from - 1] ?? "")) from--;
    return !this.#breaksLine(from, offset);
  }

  /** Whether a line ends between the brackets, apart from inside the items. */
  breaksBetween(open: number, items: (Node | null)[], close: number): boolean {
    const edges = [open, ...items.flatMap((item) => (item ? [item.start, item.end] : [])), close];
    return edges.some((edge, index) => index % 2 === 0 && this.#breaksLine(edge, edges[index + 1]!));
  }

  /** A block comment's lines lose the indentation that they share with its first. */
  #withoutIndent(start: number, end: number): string {
    const [first = "", ...rest] = this.text.slice(start, end).split(LINE_BREAK);
    if (rest.length === 0) return first;
    const column = [...this.text.slice(this.text.lastIndexOf("\n", start) + 1, start)].length;
    const indent = rest.reduce((least, line) => Math.min(least, /^[ \t]*/.exec(line)![0].length), column);
    return [first, ...rest.map((line) => line.slice(indent))].join("\n");
  }
}
