/** A part of a string literal between its substitutions, with the offset of each character in the source. */
interface Segment {
  text: string;
  /** One more than there are characters: the last is where the segment ends. */
  offsets: number[];
}

const CHARACTER = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|\r\n|[^])|\r\n|[^]/iy;
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", v: "\v", 0: "\0" };

function characterOf(raw: string): string {
  if (raw[0] !== "\\") return raw[0] === "\r" ? "\n" : raw;
  if (/^\\[ux]./.test(raw)) return String.fromCodePoint(parseInt(raw.slice(2).replace("{", ""), 16));
  return /[\r\n]/.test(raw) ? "" : (ESCAPES[raw[1]!] ?? raw.slice(1));
}

function endOfSubstitution(source: string, at: number): number {
  for (let depth = 0; at < source.length; at++) {
    if (source[at] === "{") depth++;
    else if (source[at] === "}" && --depth === 0) break;
  }
  return at + 1;
}

/** A string or template literal as it stands in the source, escapes and all. */
export class WrittenString {
  readonly #segments: Segment[] = [{ text: "", offsets: [] }];

  /** `at` is the opening quote. */
  constructor(source: string, at: number) {
    const quote = source[at++]!;
    if (!"\"'`".includes(quote)) return;
    for (;;) {
      const segment = this.#segments.at(-1)!;
      const substitution = quote === "`" && source.startsWith("${", at);
      if (substitution || at >= source.length || source[at] === quote) {
        segment.offsets.push(at);
        if (!substitution) return;
        at = endOfSubstitution(source, at);
        this.#segments.push({ text: "", offsets: [] });
      } else {
        CHARACTER.lastIndex = at;
        const [raw] = CHARACTER.exec(source)!;
        const text = characterOf(raw);
        segment.text += text;
        segment.offsets.push(...Array<number>(text.length).fill(at));
        at += raw.length;
      }
    }
  }

  get isTemplate(): boolean {
    return this.#segments.length > 1;
  }

  /**
   * If the literal can evaluate to `value`, returns the source offset of each character and of the end.
   * Characters that come from a substitution have no offset.
   */
  offsetsFor(value: string): (number | undefined)[] | undefined {
    const segments = this.#segments;
    if (!this.isTemplate) return segments[0]!.text === value ? segments[0]!.offsets : undefined;
    if (segments.every(({ text }) => text === "")) return undefined;
    const offsets: (number | undefined)[] = [];
    let from = 0;
    for (const [index, { text, offsets: own }] of segments.entries()) {
      const start =
        index === 0
          ? 0
          : index === segments.length - 1
            ? value.length - text.length
            : value.indexOf(text, from);
      if (start < from || !value.startsWith(text, start)) return undefined;
      own.forEach((offset, each) => (offsets[start + each] = offset));
      from = start + text.length;
    }
    return offsets;
  }
}
