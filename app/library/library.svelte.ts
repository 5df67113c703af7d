import type { Notices } from "../shell/notices.svelte";
import { Drafts } from "./drafts";
import { examples, firstVisitSketch } from "./examples";
import { readSketchId, writeSketchId } from "./record";
import type { Shelf } from "./shelf";
import { randomId, type Sketch } from "./sketch";

const OPEN_KEY = "open";
const KEEP_IT = "To keep your work, press Share and save the link.";
const UNAVAILABLE = `This browser's storage is unavailable, so nothing is saved. ${KEEP_IT}`;
const FULL = `This browser's storage is full, so your changes are not saved. Delete old drafts under Open. ${KEEP_IT}`;
const UNREADABLE = {
  damaged: "Your last draft is damaged and could not be opened. It was left in storage as it is.",
  newer: "Your last draft was saved by a newer version of Attacca. It was left as it is: reload to update.",
};

/** The drafts and which one is open, with everything that storage can do wrong put into words. */
export class Library {
  readonly drafts: Drafts;
  /** Whether the storage refused the last save. */
  isFailing = $state(false);
  readonly #browser: Shelf;
  /** Each tab comes back to its own sketch. */
  readonly #tab: Shelf;
  readonly #notices: Notices;

  constructor(browser: Shelf, tab: Shelf, notices: Notices) {
    this.drafts = new Drafts(browser);
    this.#browser = browser;
    this.#tab = tab;
    this.#notices = notices;
    if (!browser.isAvailable) this.#setFailing(true);
  }

  /** The sketch that was open last, else the newest draft, else the first visit's. */
  lastOpen(): Sketch {
    const id = readSketchId(this.#tab.read(OPEN_KEY)) ?? readSketchId(this.#browser.read(OPEN_KEY));
    const found = id === undefined ? undefined : this.find(id);
    if (found) return found;
    const [newest] = this.drafts.list();
    return (newest && this.find(newest.id)) ?? firstVisitSketch();
  }

  /** An example or a draft, to be opened. */
  find(id: string): Sketch | undefined {
    const found = examples().find((example) => example.id === id) ?? this.drafts.open(id);
    if (typeof found !== "string") return found;
    this.#notices.show({ topic: "unreadable", text: UNREADABLE[found] });
    return undefined;
  }

  rememberOpen({ id, origin }: Sketch): void {
    if (origin !== "draft" && origin !== "example") return;
    this.#tab.write(OPEN_KEY, writeSketchId(id));
    this.#browser.write(OPEN_KEY, writeSketchId(id));
  }

  /** Stores an edited sketch. Gives it back as a draft, with a new id where the old one is not its to write. */
  save(sketch: Sketch): Sketch {
    const collides = sketch.origin === "draft" && this.drafts.changedElsewhere(sketch.id);
    if (collides) {
      const text =
        "Another tab has changed this draft, so your version goes on as a copy. Both are under Open.";
      this.#notices.show({ topic: "copy", text });
    }
    const id = sketch.origin !== "draft" || collides ? randomId() : sketch.id;
    const draft: Sketch = { ...sketch, id, origin: "draft" };
    this.#setFailing(!this.drafts.save(draft));
    return draft;
  }

  #setFailing(isFailing: boolean): void {
    if (isFailing === this.isFailing) return;
    this.isFailing = isFailing;
    if (isFailing)
      this.#notices.show({ topic: "storage", text: this.#browser.isAvailable ? FULL : UNAVAILABLE });
    else this.#notices.dismiss("storage");
  }
}
