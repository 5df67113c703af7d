import type { Notices } from "../../ui/notices.svelte";
import { fetchExample, WELCOME_ID } from "../examples/example";
import { newSketch } from "../examples/new-sketch";
import type { Unreadable } from "../formats/format";
import type { Sketch } from "../sketch/sketch";
import type { SafeStorage } from "../storage/safe-storage";
import { readSketchId, writeSketchId } from "../storage/sketch-id";
import { type Draft, draftOf } from "./draft-record";
import { Drafts, type Saved } from "./drafts";
import { SketchHistory } from "./history.svelte";

const OPEN_KEY = "open";
const FAILURES: Record<string, string> = {
  QuotaExceededError:
    "This browser's storage is full, so your changes are not saved. Delete old sketches under Open.",
  VersionError:
    "Your library belongs to a newer version of Attacca, so nothing is saved. Reload the page to update.",
};
const UNAVAILABLE = "This browser's storage is unavailable, so nothing is saved.";
const UNREADABLE = {
  damaged: "Your last sketch is damaged and could not be opened. It was left in storage as it is.",
  newer: "Your last sketch was saved by a newer version of Attacca. It was left as it is: reload to update.",
};
const COPIED = "Another tab has changed this sketch, so your version goes on as a copy. Both are under Open.";

interface OpenSketch {
  /** Offers it as a file. */
  download(): void;
  /** Whether the storage has refused some of its assets. */
  lacksAssets(): boolean;
}

/** The user's sketches, and which one was open last. It shows a notice for each way in which storage can fail. */
export class Library {
  /** How many saves are under way. */
  saving = $state(0);
  /** Whether the storage refused the last save. */
  isFailing = $state(false);
  /** Rises whenever the list may have changed. */
  changes = $state(0);
  /** Whether the browser has promised not to clear the library when it needs room. */
  isPersistent = $state<boolean>();
  readonly history = new SketchHistory();
  readonly #drafts: Drafts;
  readonly #browser: SafeStorage;
  /** The tab's own storage, so that after a reload each tab opens the sketch that it had. */
  readonly #tab: SafeStorage;
  readonly #notices: Notices;
  readonly #open: OpenSketch;
  #hasAskedToPersist = false;

  constructor(browser: SafeStorage, tab: SafeStorage, notices: Notices, open: OpenSketch) {
    this.#drafts = new Drafts(browser);
    this.#browser = browser;
    this.#tab = tab;
    this.#notices = notices;
    this.#open = open;
    this.#drafts.check().catch((error: Error) => this.sayFailure(error));
    navigator.storage?.persisted?.().then(
      (is) => (this.isPersistent ??= is),
      () => {},
    );
  }

  /** The sketch that was open last, else the newest draft, else the first visit's. */
  async lastOpen(): Promise<Sketch> {
    const id = readSketchId(this.#tab.read(OPEN_KEY)) ?? readSketchId(this.#browser.read(OPEN_KEY));
    const found = id === undefined ? undefined : await this.find(id);
    const newest = found ? undefined : (await this.list()).drafts[0];
    return found ?? (newest && (await this.find(newest.id))) ?? (await this.find(WELCOME_ID)) ?? newSketch();
  }

  async list(): Promise<{ drafts: Draft[]; unreadable: Unreadable[] }> {
    const { records, unreadable } = await this.#drafts.list();
    return { drafts: records.map(draftOf), unreadable };
  }

  /** Finds an example or a draft, to be opened or changed. */
  async find(id: string): Promise<Sketch | undefined> {
    const example = await fetchExample(id, this.#notices);
    if (example) return example;
    const found = await this.#drafts.open(id);
    if (typeof found !== "string") return found && draftOf(found);
    this.#notices.show({ topic: "unreadable", text: UNREADABLE[found] });
    return undefined;
  }

  rememberOpen({ id, origin }: Sketch): void {
    if (origin !== "draft" && origin !== "example") return;
    this.#tab.write(OPEN_KEY, writeSketchId(id));
    this.#browser.write(OPEN_KEY, writeSketchId(id));
  }

  async save(sketch: Sketch): Promise<Saved> {
    this.saving++;
    const { id, failure } = await this.#drafts.save(sketch);
    this.saving--;
    this.changes++;
    if (failure) this.sayFailure(failure);
    else if (this.isFailing && this.#drafts.allStored && !this.#open.lacksAssets()) {
      this.isFailing = false;
      this.#notices.dismiss("storage");
    }
    if (id !== sketch.id) this.#notices.show({ topic: "copy", text: COPIED });
    if (!failure) this.#askToPersist();
    return { id, failure };
  }

  deferWrites(ms: number): () => void {
    return this.#drafts.deferWrites(ms);
  }

  /** Deletes a draft. Returns a function that puts back its history and its thumbnail. */
  async remove(id: string): Promise<(restoredId: string) => Promise<void>> {
    const restore = await this.#drafts.remove(id);
    this.changes++;
    return restore;
  }

  sayFailure({ name }: Error): void {
    if (this.isFailing) return;
    this.isFailing = true;
    const action = { label: "Download", perform: this.#open.download };
    this.#notices.show({
      topic: "storage",
      text: `${FAILURES[name] ?? UNAVAILABLE} Download this sketch to keep it.`,
      action,
    });
  }

  #askToPersist(): void {
    if (this.#hasAskedToPersist || this.isPersistent) return;
    this.#hasAskedToPersist = true;
    navigator.storage?.persist?.().then(
      (is) => (this.isPersistent = is),
      () => {},
    );
  }
}
