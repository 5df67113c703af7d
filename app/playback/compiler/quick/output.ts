import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { Lines } from "../../../../sandbox/protocol/offsets";
import type { SourceText } from "./source-text";
import type { Node } from "./tree";

/** The places at which some expressions need parentheses, or must not be put on a new line. */
type Spot = "statement" | "arrow body" | "default export" | "same line";

export interface List {
  items: (Node | null)[];
  /** The offset of the closing bracket in the source. */
  closing: number | undefined;
  isMultiLine: boolean;
  /** Whether a list on one line has spaces inside its brackets. */
  isPadded?: boolean;
}

/** JavaScript as it is printed, with its indentation, its comments and its source map. */
export class Output {
  text = "";
  readonly #lines: Lines;
  readonly #marks: [printed: number, written: number][] = [];
  readonly #spots = new Map<Spot, number>();
  readonly #doneComments = new Set<number | undefined>();
  #depth = 0;

  constructor(readonly source: SourceText) {
    this.#lines = new Lines(source.text);
  }

  get mappings(): string {
    const printedLines = new Lines(this.text);
    const lines: SourceMapSegment[][] = [];
    let last: SourceMapSegment | undefined;
    // A line that does not begin with a mark goes on from the last one.
    const carried = (): SourceMapSegment[] => (last ? [[0, 0, last[2]!, last[3]!]] : []);
    for (const [printed, written] of this.#marks) {
      const [to, from] = [printedLines.positionOf(printed), this.#lines.positionOf(written)];
      while (lines.length < to.line)
        lines.push(lines.length === to.line - 1 && to.column === 1 ? [] : carried());
      last = [to.column - 1, 0, from.line - 1, from.column - 1];
      lines.at(-1)!.push(last);
    }
    while (lines.length < printedLines.positionOf(this.text.length).line - 1) lines.push(carried());
    return encode(lines);
  }

  /** `written` is the offset in the source that the text stands for. */
  write(text: string, written?: number): void {
    const last = this.#marks.at(-1);
    if (written !== undefined && written !== last?.[1]) this.#marks.push([this.text.length, written]);
    this.text += text;
  }

  /** `written` is where the line's statement starts in the source. */
  indent(written?: number): void {
    if (this.#depth > 0) this.write("  ".repeat(this.#depth), written);
  }

  newLine(): void {
    this.write("\n");
    this.indent();
  }

  deeper(print: () => void): void {
    this.#depth++;
    print();
    this.#depth--;
  }

  /** Prints on a line of its own, further in, and starts the line after it. */
  apart(print: () => void): void {
    this.deeper(() => {
      this.newLine();
      print();
    });
    this.newLine();
  }

  enclosed(isNeeded: boolean, print: () => void): void {
    if (isNeeded) this.write("(");
    print();
    if (isNeeded) this.write(")");
  }

  note(spot: Spot): void {
    this.#spots.set(spot, this.text.length);
  }

  isAt(...spots: Spot[]): boolean {
    return spots.some((spot) => this.#spots.get(spot) === this.text.length);
  }

  /** Prints something after which the same spots still hold. */
  aside(print: () => void): void {
    const spots = [...this.#spots.keys()].filter((spot) => this.isAt(spot));
    print();
    for (const spot of spots) this.note(spot);
  }

  hasComments(offset: number | undefined): boolean {
    if (offset === undefined || this.#doneComments.has(offset) || this.source.statementStarts.has(offset))
      return false;
    return this.source.commentsBefore(offset).length > 0;
  }

  /** Gives the comments before a token, once. */
  takeComments(offset: number | undefined): string[] {
    const comments = this.hasComments(offset) ? this.source.commentsBefore(offset!) : [];
    if (comments.length > 0) this.#doneComments.add(offset);
    return comments;
  }

  comments(offset: number): void {
    if (!this.hasComments(offset)) return;
    const staysOnLine = this.isAt("same line");
    this.aside(() => {
      for (const comment of this.takeComments(offset)) {
        const asBlock = comment.replace(/^\/\/( ?)(.*)/, "/*$1$2$1*/").replaceAll("\n", "");
        if (staysOnLine) this.write(`${asBlock} `);
        else {
          this.comment(comment);
          this.newLine();
        }
      }
    });
  }

  comment(text: string): void {
    text.split("\n").forEach((line, index) => {
      if (index > 0) this.newLine();
      this.write(line.replace(/<\/(?=script)/gi, "<\\/"));
    });
  }

  /** Prints the comments before a closing bracket, each on a new line. */
  closingComments(offset: number | undefined): void {
    for (const comment of this.takeComments(offset)) {
      this.newLine();
      this.comment(comment);
    }
  }

  list([open, close]: string, list: List, printItem: (item: Node) => void): void {
    const { items, closing } = list;
    const hasComments = [...items.map((item) => item?.start), closing].some((at) => this.hasComments(at));
    const isMultiLine = (list.isMultiLine && items.length > 0) || hasComments;
    const padding = list.isPadded && items.length > 0 ? " " : "";
    const printItems = (): void =>
      items.forEach((item, index) => {
        if (index > 0) this.write(",");
        if (isMultiLine) this.newLine();
        else this.write(index > 0 ? " " : padding);
        if (item) printItem(item);
        else if (index === items.length - 1) this.write(",");
      });
    this.write(open!);
    if (isMultiLine) {
      this.deeper(() => {
        printItems();
        this.closingComments(closing);
      });
      this.newLine();
    } else {
      printItems();
      this.write(padding);
    }
    this.write(close!, closing);
  }
}
