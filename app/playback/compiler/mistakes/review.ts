import type { AnyNode } from "acorn";
import type { Advice } from "../../../../runtime/errors/advice";
import { nearest } from "../../../../runtime/errors/nearest";
import type { Rewriting } from "../rewriting";
import { Meanings } from "./meanings";
import type { Outline } from "../outline";

const MOST_ADVICE = 200;
const LONGEST_QUOTE = 40;

/** The name that was probably meant. Short names are too near to each other for a guess. */
export const meant = (wrong: string, names: string[]): string | undefined =>
  nearest(wrong, names, wrong.length < 3 ? 0 : wrong.length < 5 ? 1 : 2);

/** A name as a regular expression that finds it whole. */
export const word = (name: string): string => `(?<![\\w$])${name.replace(/[^\w]/g, "\\$&")}(?![\\w$])`;

export interface Occasion {
  /** The error that it explains, as a regular expression. */
  error?: string;
  /** Where that error may happen, if not in the same statement. */
  within?: AnyNode;
  isCertain?: boolean;
}

/** One file while it is searched for mistakes. */
export class Review {
  readonly advice: Advice[] = [];
  readonly meanings: Meanings;

  constructor(
    readonly source: string,
    readonly outline: Outline,
    private readonly rewriting: Rewriting,
  ) {
    this.meanings = new Meanings(outline);
  }

  get isFull(): boolean {
    return this.advice.length >= MOST_ADVICE;
  }

  lineOf(node: AnyNode): number {
    return this.rewriting.positionOf(node).line;
  }

  /** A node's code, short enough for a sentence. */
  quote(node: AnyNode): string {
    const code = this.rewriting.text.original.slice(node.start, node.end);
    if (code.length <= LONGEST_QUOTE && !code.includes("\n")) return code;
    return node.type === "CallExpression" ? `${this.quote(node.callee)}(…)` : "…";
  }

  advise(node: AnyNode, message: string, { error, within, isCertain }: Occasion): void {
    if (this.isFull) return;
    const { rewriting, outline } = this;
    const position = rewriting.positionOf(node);
    const stretch =
      within ?? outline.around(node).find(({ type }) => /(Statement|Declaration)$/.test(type)) ?? node;
    const [fromLine, toLine] =
      stretch.type === "Program"
        ? [1, Number.MAX_SAFE_INTEGER]
        : [
            Math.min(position.line, this.lineOf(stretch)),
            Math.max(position.line, rewriting.positionOf(stretch, "end").line),
          ];
    this.advice.push({
      message,
      ...position,
      explains: error ? { fromLine, toLine, error } : undefined,
      isCertain,
    });
  }
}
