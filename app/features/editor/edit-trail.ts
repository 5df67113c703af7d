import type { Stretch } from "../../document/sketch/edits";
import { hashText } from "../../document/sketch/hash-text";

/** `removed` characters at `at` gave way to `inserted` others. */
interface Change {
  at: number;
  removed: number;
  inserted: number;
}

/** Says where a stretch of an earlier text stands now; nowhere, if it was itself edited. */
export type Follower = (stretch: Stretch) => Stretch | undefined;

/** An hour of typing without a run. */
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

  /** Good until the next edit. */
  followerFrom(text: string): Follower {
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
