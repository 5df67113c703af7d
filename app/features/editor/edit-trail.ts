import type { Stretch } from "../../document/sketch/edits";
import { hashText } from "../../document/sketch/hash-text";

/** At offset `at`, `removed` characters were replaced by `inserted` others. */
interface Change {
  at: number;
  removed: number;
  inserted: number;
}

/** Maps a stretch of an earlier text to where it is now. Returns undefined if the stretch itself was edited. */
export type StretchFollower = (stretch: Stretch) => Stretch | undefined;

/** Enough for an hour of typing without a run. */
const MOST_EDITS = 20_000;
const MOST_VARIANTS = 16;

function follow({ from, to }: Stretch, changes: Change[]): Stretch | undefined {
  for (const { at, removed, inserted } of changes) {
    if (at >= to) continue;
    if (at + removed > from) return undefined;
    from += inserted - removed;
    to += inserted - removed;
  }
  return { from, to };
}

/** The edits of one file, by which a place in the text that is playing is found in the text that is shown. */
export class EditTrail {
  #edits: { before: number; changes: Change[] }[] = [];
  #variants: { hash: number; base: string; changes: Change[] }[] = [];
  #hash: number;

  constructor(text: string) {
    this.#hash = hashText(text);
  }

  /** The changes were made one after the other, and gave `text`. */
  edited(text: string, changes: Change[]): void {
    if (this.#edits.push({ before: this.#hash, changes }) > MOST_EDITS) this.#edits.shift();
    this.#hash = hashText(text);
  }

  /** A text that plays but was never shown. The changes turn it into `base`, which was. */
  addVariant(text: string, base: string, changes: Change[]): void {
    this.#variants = [...this.#variants, { hash: hashText(text), base, changes }].slice(-MOST_VARIANTS);
  }

  /** The function that it returns is valid until the next edit. */
  followerFrom(text: string): StretchFollower {
    const changes = this.#changesFrom(hashText(text));
    return (stretch) => changes && follow(stretch, changes);
  }

  #changesFrom(hash: number): Change[] | undefined {
    if (hash === this.#hash) return [];
    const index = this.#edits.findLastIndex(({ before }) => before === hash);
    if (index >= 0) return this.#edits.slice(index).flatMap(({ changes }) => changes);
    const variant = this.#variants.findLast((each) => each.hash === hash && hashText(each.base) !== hash);
    const rest = variant && this.#changesFrom(hashText(variant.base));
    return rest && [...variant.changes, ...rest];
  }
}
