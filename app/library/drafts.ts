import * as v from "valibot";
import type { Files } from "../playback/playback";
import { faultInShape } from "./file-rules";
import { readRecord, writeRecord } from "./record";
import type { Shelf } from "./shelf";
import type { Sketch } from "./sketch";

const KEY = "draft.";

const draftRecord = v.object({
  seed: v.pipe(v.number(), v.safeInteger()),
  files: v.custom<Files>((files) => faultInShape(files) === undefined),
  network: v.boolean(),
  foreign: v.optional(v.boolean()),
  savedAtMs: v.pipe(
    v.number(),
    v.check((ms) => !Number.isNaN(new Date(ms).getTime())),
  ),
});

export interface Draft extends Sketch {
  savedAtMs: number;
}

/** The user's own sketches, one key each, so that a damaged one harms no other. */
export class Drafts {
  readonly #shelf: Shelf;
  /** Each draft's text when this tab last opened or saved it. */
  readonly #seen = new Map<string, string | undefined>();
  /** What the storage would not take stays here until the tab closes. */
  readonly #unstored = new Map<string, string>();

  constructor(shelf: Shelf) {
    this.#shelf = shelf;
  }

  /** The readable drafts, the newest first. */
  list(): Draft[] {
    const ids = new Set([...this.#shelf.namesAfter(KEY), ...this.#unstored.keys()]);
    return [...ids]
      .map((id) => this.#read(id))
      .filter((draft) => typeof draft === "object")
      .sort((a, b) => b.savedAtMs - a.savedAtMs);
  }

  open(id: string): Draft | "damaged" | "newer" | undefined {
    this.#seen.set(id, this.#shelf.read(KEY + id));
    return this.#read(id);
  }

  /** Whether saving would overwrite what another tab has stored. */
  changedElsewhere(id: string): boolean {
    const stored = this.#shelf.read(KEY + id);
    return stored !== undefined && stored !== this.#seen.get(id);
  }

  /** Whether it was stored. */
  save({ id, seed, files, network, foreign }: Sketch): boolean {
    const text = writeRecord({ id, seed, files, network, foreign, savedAtMs: Date.now() });
    if (!this.#shelf.write(KEY + id, text)) {
      this.#unstored.set(id, text);
      return false;
    }
    this.#unstored.delete(id);
    this.#seen.set(id, text);
    return true;
  }

  remove(id: string): void {
    this.#unstored.delete(id);
    this.#shelf.remove(KEY + id);
  }

  #read(id: string): Draft | "damaged" | "newer" | undefined {
    const text = this.#unstored.get(id) ?? this.#shelf.read(KEY + id);
    if (text === undefined) return undefined;
    const record = readRecord(draftRecord, text);
    return typeof record === "string" ? record : { ...record, id, origin: "draft" };
  }
}
