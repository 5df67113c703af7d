import { firstIndex } from "../../runtime/numbers/first-index";

/** A place in the user's own text. Lines and columns count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** Turns positions in a text into offsets and back. */
export class Lines {
  readonly #starts: number[];

  constructor(text: string) {
    const breaks = [...text.matchAll(/\r\n|[\n\r\u2028\u2029]/g)];
    // A byte-order mark takes no column.
    this.#starts = [
      Number(text.startsWith("\uFEFF")),
      ...breaks.map((found) => found.index + found[0].length),
    ];
  }

  offsetOf({ line, column }: Position): number {
    return (this.#starts[line - 1] ?? 0) + column - 1;
  }

  positionOf(offset: number): Position {
    const index = Math.max(0, firstIndex(this.#starts.length, (line) => this.#starts[line]! > offset) - 1);
    return { line: index + 1, column: offset - this.#starts[index]! + 1 };
  }
}
