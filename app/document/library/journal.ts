import * as v from "valibot";
import { Format } from "../formats/format";
import { MIGRATIONS } from "../formats/migrations";
import type { SafeStorage } from "../storage/safe-storage";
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
    private readonly storage: SafeStorage,
    private readonly tabId: string,
  ) {}

  /** Writes a save down. `known` lists the revisions that it may overwrite. Returns whether it was stored. */
  note(record: DraftRecord, known: string[]): boolean {
    return this.storage.write(this.#keyOf(record.id), format.writeJson({ ...record, known }));
  }

  remove(id: string): void {
    this.storage.remove(this.#keyOf(id));
  }

  /** The unfinished saves of all tabs. One that cannot be read stays in the storage. */
  leftovers(): { record: DraftRecord; known: string[]; remove(): void }[] {
    return this.storage.namesAfter(KEY).flatMap((name) => {
      const text = this.storage.read(KEY + name) ?? "";
      const found = format.readJson(text);
      if (typeof found === "string") return [];
      const { known, ...record } = found;
      // Its tab may be alive, and have noted a later save since.
      const remove = (): void =>
        void (this.storage.read(KEY + name) === text && this.storage.remove(KEY + name));
      return [{ record, known, remove }];
    });
  }

  #keyOf(id: string): string {
    return `${KEY}${id}.${this.tabId}`;
  }
}
