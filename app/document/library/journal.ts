import * as v from "valibot";
import { Format } from "../formats/format";
import { MIGRATIONS } from "../formats/migrations";
import type { Shelf } from "../storage/shelf";
import { draftRecord, type DraftRecord } from "./draft-record";

const KEY = "draft.";

/** An entry is a draft with one more field, and migrates as one. */
const format = new Format(
  v.object({ ...draftRecord.entries, known: v.optional(v.array(v.string()), []) }),
  MIGRATIONS.draft,
);

/**
 * Saves that are on their way into the database. Web Storage is written at once, so they outlive a page that closes
 * before the database is done.
 */
export class Journal {
  constructor(
    private readonly shelf: Shelf,
    private readonly tabId: string,
  ) {}

  /** `known` are the revisions that it may overwrite. The answer is whether it was stored. */
  note(record: DraftRecord, known: string[]): boolean {
    return this.shelf.write(this.#keyOf(record.id), format.writeJson({ ...record, known }));
  }

  strike(id: string): void {
    this.shelf.remove(this.#keyOf(id));
  }

  /** What any tab has left. One that cannot be read stays where it is. */
  leftovers(): { record: DraftRecord; known: string[]; strike(): void }[] {
    return this.shelf.namesAfter(KEY).flatMap((name) => {
      const text = this.shelf.read(KEY + name) ?? "";
      const found = format.readJson(text);
      if (typeof found === "string") return [];
      const { known, ...record } = found;
      // Its tab may be alive, and have noted a later save since.
      const strike = (): void => void (this.shelf.read(KEY + name) === text && this.shelf.remove(KEY + name));
      return [{ record, known, strike }];
    });
  }

  #keyOf(id: string): string {
    return `${KEY}${id}.${this.tabId}`;
  }
}
