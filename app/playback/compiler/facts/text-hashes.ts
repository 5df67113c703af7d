import type { Hash } from "../../../../sandbox/protocol/facts";
import type { Range } from "../rewriting";

const BASE = 0x01000193;
const BLANK = 1;
const [NEWLINE, SPACE] = [10, 32];

export const combine = (first: Hash, second: Hash): Hash =>
  (Math.imul(first ^ (first >>> 15), BASE) + second) | 0;

/** Hashes any part of a text at once. Indentation does not count, and each blanked range counts as one character. */
export class TextHashes {
  /** For each offset, the polynomial hash of what counts before it, and how many characters that is. */
  readonly #sums: Int32Array;
  readonly #counts: Int32Array;
  readonly #powers: Int32Array;

  constructor(text: string, blanked: Range[] = []) {
    const lengths = new Int32Array(text.length);
    for (const { start, end } of blanked) lengths[start] = end - start;
    this.#sums = new Int32Array(text.length + 1);
    this.#counts = new Int32Array(text.length + 1);
    this.#powers = new Int32Array(text.length + 1);
    this.#powers[0] = 1;

    const [sums, counts, powers] = [this.#sums, this.#counts, this.#powers];
    let sum = 0;
    let count = 0;
    let blankUntil = 0;
    let isIndentation = true;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      isIndentation = code === NEWLINE || (isIndentation && code === SPACE);
      if (at >= blankUntil && !isIndentation) {
        blankUntil = at + lengths[at]!;
        sum = (Math.imul(sum, BASE) + (blankUntil > at ? BLANK : code)) | 0;
        count++;
        powers[count] = Math.imul(powers[count - 1]!, BASE);
      }
      sums[at + 1] = sum;
      counts[at + 1] = count;
    }
  }

  of({ start, end }: Range): Hash {
    const power = this.#powers[this.#counts[end]! - this.#counts[start]!]!;
    return (this.#sums[end]! - Math.imul(this.#sums[start]!, power)) | 0;
  }
}
