import type { Unreadable } from "../formats/format";
import { fieldsOf, randomId, type Sketch, sketchSchema, titleOfCopy } from "../sketch/sketch";
import type { SafeStorage } from "../storage/safe-storage";
import type { DraftRecord } from "./draft-record";
import { Journal } from "./journal";
import { deleteDraft, readDraft, readDrafts, writeDraft } from "./store";

/** How a save went. `id` is a new one if saving under the old id would have overwritten another tab's work. */
export interface Saved {
  id: string;
  failure?: Error;
}

const copyOf = (record: DraftRecord, id: string): DraftRecord => ({
  ...record,
  id,
  title: titleOfCopy(record),
});

/** The user's own sketches. Saves happen in order, never overwrite another tab's, and are kept in memory if they fail. */
export class Drafts {
  readonly #journal: Journal;
  /** For each draft, the revisions that this tab has opened or has saved since. */
  readonly #known = new Map<string, string[]>();
  /** Maps a draft's id to that of its copy, where its saves go since another tab changed the draft. */
  readonly #copies = new Map<string, string>();
  /** The latest save of each draft that is not in the database. */
  readonly #unstored = new Map<string, DraftRecord>();
  #queue: Promise<unknown>;

  constructor(storage: SafeStorage) {
    this.#journal = new Journal(storage, randomId());
    this.#queue = this.#recover();
  }

  get allStored(): boolean {
    return this.#unstored.size === 0;
  }

  /** Rejects if the database cannot be read. */
  check(): Promise<unknown> {
    return this.#inTurn(() => readDraft(""));
  }

  /** The newest first. */
  list(): Promise<{ records: DraftRecord[]; unreadable: Unreadable[] }> {
    return this.#inTurn(async () => {
      const stored: (DraftRecord | Unreadable)[] = await readDrafts().catch(() => []);
      const readable = stored
        .filter((each) => typeof each === "object")
        .filter(({ id }) => !this.#unstored.has(id));
      return {
        records: [...readable, ...this.#unstored.values()].sort((a, b) => b.savedAtMs - a.savedAtMs),
        unreadable: stored.filter((each) => typeof each === "string"),
      };
    });
  }

  /** Reads a draft in order to change it. */
  open(id: string): Promise<DraftRecord | Unreadable | undefined> {
    return this.#inTurn(async () => {
      if (this.#unstored.has(id)) return this.#unstored.get(id);
      const found = await readDraft(id).catch(() => undefined);
      if (typeof found === "object") this.#known.set(id, [found.revision]);
      this.#copies.delete(id);
      return found;
    });
  }

  save(sketch: Sketch): Promise<Saved> {
    const { id } = sketch;
    const record = { ...fieldsOf(sketchSchema, sketch), savedAtMs: Date.now(), revision: randomId() };
    const known = this.#known.get(id) ?? [];
    this.#journal.note(record, known);
    this.#known.set(id, [...known, record.revision]);
    this.#unstored.set(id, record);
    return this.#inTurn(async () => {
      try {
        const storedId = await this.#store(record);
        if (this.#unstored.get(id) === record) this.#forget(id);
        return { id: storedId };
      } catch (error) {
        return { id, failure: error as Error };
      }
    });
  }

  /**
   * Delays writing to the database for `ms`, or until the returned function is called. The journal has every save
   * meanwhile.
   */
  deferWrites(ms: number): () => void {
    let goOn!: () => void;
    const pause = new Promise<void>((resolve) => setTimeout((goOn = resolve), ms));
    void this.#inTurn(() => pause);
    return goOn;
  }

  /** Deletes a draft. Returns a function that puts back its history and its thumbnail. */
  remove(id: string): Promise<(restoredId: string) => Promise<void>> {
    return this.#inTurn(() => {
      this.#forget(id);
      return deleteDraft(id).catch(() => async () => {});
    });
  }

  async #store(record: DraftRecord): Promise<string> {
    const { id, revision } = record;
    if (!this.#copies.has(id) && (await writeDraft(record, this.#known.get(id)!))) {
      // Older revisions can no longer be in the database.
      const known = this.#known.get(id)!;
      this.#known.set(id, known.slice(Math.max(0, known.indexOf(revision))));
      return id;
    }
    const copyId = this.#copies.get(id) ?? randomId();
    this.#copies.set(id, copyId);
    this.#known.set(copyId, [...(this.#known.get(copyId) ?? []), revision]);
    return this.#store(copyOf(record, copyId));
  }

  #forget(id: string): void {
    this.#unstored.delete(id);
    this.#journal.remove(id);
  }

  /** Finishes the saves of pages that closed too soon. */
  async #recover(): Promise<void> {
    for (const { record, known, remove } of this.#journal.leftovers()) {
      try {
        // The copy's id is made from the save's revision, so two tabs that both recover it make just one copy.
        if (!(await writeDraft(record, known)))
          await writeDraft(copyOf(record, `${record.id}-${record.revision}`), []);
      } catch {
        if (record.savedAtMs < (this.#unstored.get(record.id)?.savedAtMs ?? 0)) continue;
        this.#unstored.set(record.id, record);
        this.#known.set(record.id, [...known, record.revision]);
        // It becomes this tab's own entry, so that a later save takes its place.
        if (!this.#journal.note(record, known)) continue;
      }
      remove();
    }
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => undefined);
    return done;
  }
}
