import type { AssetFile } from "../../sandbox/protocol/commands";
import type { Notices } from "../ui/notices.svelte";
import { checkAsset } from "./assets/limit";
import { SketchAssets } from "./assets/sketch-assets.svelte";
import { Emitter } from "./emitter";
import type { Library } from "./library/library.svelte";
import { isLink, type Shared, writeLink } from "./link/link";
import { readLinkOrSayWhy } from "./link/link-notice";
import { applyChanges, changesBetween, type SourceChange } from "./sketch/edits";
import { type Files, MAIN_FILE } from "./sketch/file-rules";
import {
  assetOf,
  linkedSketch,
  randomId,
  type Sketch,
  type SketchBundle,
  titleOfCopy,
} from "./sketch/sketch";

/** The pause in typing after which the sketch is saved. */
export const SAVE_AFTER_MS = 150;

type DocumentEvents = {
  /** Another sketch is in the document, by `open` or by `show`. */
  shown(): void;
  /** The sketch is to be played. `open` waits for what the handler returns. */
  opened(sketch: Sketch): unknown;
  /** The source has changed. It is no edit of the user's if it came from the disk. */
  changed(changes: SourceChange[], isEdit: boolean): void;
  /** The sketch is about to go on as the draft of that id. */
  renaming(id: string): void;
  /** The assets are changing, and will be these. */
  assets(coming: Promise<AssetFile[]>): void;
};

/** The open sketch. Every change to it comes through here, and is saved to the library. It knows nothing of playing. */
export class SketchDocument {
  readonly #events = new Emitter<DocumentEvents>();
  readonly on = this.#events.on;
  readonly library: Library;
  readonly assets = new SketchAssets((error) => this.library.sayFailure(error));
  /** Counts the sketches opened. An id would not do: it changes when a sketch becomes a draft. */
  openings = $state(0);
  /** While a sketch is being fetched from the library or read from a link: settles when it is open or refused. */
  arriving: Promise<unknown> | undefined;
  /** Whether there are changes that have not been handed to the library. */
  isEdited = $state(false);

  readonly #notices: Notices;
  #sketch = $state.raw(linkedSketch({ [MAIN_FILE]: "" }));
  #saveTimer: ReturnType<typeof setTimeout> | undefined;
  #saving: Promise<void> = Promise.resolve();

  constructor(library: Library, notices: Notices) {
    this.library = library;
    this.#notices = notices;
  }

  /** Blank until `start` has found the first one. */
  get sketch(): Sketch {
    return this.#sketch;
  }

  /** Opens the first sketch, and settles when its run has. */
  async start(): Promise<void> {
    if (isLink(location.hash)) await this.followLink();
    else await this.#arrive(this.library.lastOpen().then((sketch) => ({ sketch })));
  }

  /** Opens the sketch in the page's address, if that holds one. */
  async followLink(): Promise<void> {
    const { hash } = location;
    if (!isLink(hash)) return;
    const reading = readLinkOrSayWhy(hash, this.#notices).then(
      async (linked) =>
        linked ?? (this.openings === 0 ? { sketch: await this.library.lastOpen() } : undefined),
    );
    // Saving the sketch that it replaces may have cleared the address.
    await this.#arrive(reading, () => this.sketch.origin === "link" && history.replaceState(null, "", hash));
  }

  /** Settles when the sketch has run. `assets` are given for one that is not from the library. */
  async open(sketch: Sketch, assets?: AssetFile[]): Promise<void> {
    this.show(sketch, assets);
    await Promise.all(this.#events.emit("opened", sketch));
  }

  /** Opens an example or a draft. */
  async openById(id: string): Promise<void> {
    if (id !== this.sketch.id)
      await this.#arrive(this.library.find(id).then((sketch) => sketch && { sketch }));
  }

  /** Opens a sketch, and saves it as a draft at once. */
  async openNew({ sketch, assets }: SketchBundle): Promise<void> {
    void this.open({ ...sketch, origin: "new" }, assets);
    await this.saveAsDraft();
  }

  /** Saves the open sketch, and takes another without asking for it to be played. */
  show(sketch: Sketch, assets?: AssetFile[]): void {
    void this.save();
    this.#become(sketch);
    this.isEdited = false;
    this.#notices.sketchClosed();
    this.openings++;
    this.#events.emit("shown");
    const given = assets ?? (sketch.origin === "draft" ? undefined : []);
    this.#events.emit("assets", this.assets.open(sketch.id, given));
  }

  /** The user has changed the source. It throws, and changes nothing, if one of the changes does not fit. */
  edit(changes: SourceChange[]): void {
    if (changes.length === 0) return;
    this.#sketch = { ...this.sketch, files: applyChanges(this.sketch.files, changes) };
    this.isEdited = true;
    clearTimeout(this.#saveTimer);
    this.#saveTimer = setTimeout(() => void this.save(), SAVE_AFTER_MS);
    this.#events.emit("changed", changes, true);
  }

  /** Edits the source so that it becomes these files. */
  replaceFiles(files: Files): void {
    this.edit(changesBetween(this.sketch.files, files));
  }

  /** Takes what was saved in a watched folder, which the library need not store. */
  followDisk(files: Files, assets?: AssetFile[]): void {
    const changes = changesBetween(this.sketch.files, files);
    this.#sketch = { ...this.sketch, files };
    this.#events.emit("changed", changes, false);
    if (assets) this.#events.emit("assets", this.assets.show(assets));
  }

  /** Changes fields other than the source, and saves at once. */
  set(fields: Partial<Omit<Sketch, "id" | "origin" | "files">>): Promise<void> {
    this.#sketch = { ...this.sketch, ...fields };
    return this.saveAsDraft();
  }

  /** The user lets the sketch send MIDI. That alone does not make it a draft. */
  trust(): void {
    this.#sketch = { ...this.sketch, foreign: false };
    this.isEdited ||= this.sketch.origin === "draft";
  }

  /** Rejects with a message for the user. A sketch that is given an asset becomes a draft. */
  async addAsset(name: string, blob: Blob): Promise<void> {
    checkAsset(name, blob);
    await this.addAssets([assetOf(name, blob)]);
  }

  /** Adds files that have been checked. */
  async addAssets(files: AssetFile[]): Promise<void> {
    await this.#changeAssets(() => this.assets.add(files));
  }

  async removeAsset(name: string): Promise<void> {
    await this.#changeAssets(() => this.assets.remove(name));
  }

  /** Tries again to store the assets that the storage has refused. */
  async retryAssets(): Promise<void> {
    if (!this.assets.isUnsaved) return;
    const { openings } = this;
    await this.assets.follow(this.sketch.id);
    if (openings === this.openings) await this.saveAsDraft();
  }

  async share(): Promise<Shared> {
    await this.arriving;
    return writeLink({ sketch: this.sketch, assets: await this.assets.settled() }, location.href);
  }

  /** Saves the sketch, even if it was not edited. */
  saveAsDraft(): Promise<void> {
    this.isEdited = true;
    return this.save();
  }

  /** Hands the changes to the library, and settles when they are stored or have failed. */
  save(): Promise<void> {
    clearTimeout(this.#saveTimer);
    if (!this.isEdited) return this.#saving;
    if (this.sketch.origin !== "draft") this.#becomeDraft(randomId());
    this.isEdited = false;
    const { id } = this.sketch;
    this.#saving = this.library.save(this.sketch).then(({ id: storedId, failure }) => {
      if (this.sketch.id !== id) return;
      // The next chance to save tries again.
      if (failure) this.isEdited = true;
      if (storedId === id) return;
      this.#becomeDraft(storedId);
      this.#sketch = { ...this.sketch, title: titleOfCopy(this.sketch) };
    });
    return this.#saving;
  }

  #become(sketch: Sketch): void {
    this.#sketch = sketch;
    this.library.rememberOpen(sketch);
    // Otherwise a reload would bring the link back in place of this sketch.
    if (sketch.origin !== "link" && isLink(location.hash))
      history.replaceState(null, "", location.pathname + location.search);
  }

  #becomeDraft(id: string): void {
    this.#events.emit("renaming", id);
    this.#become({ ...this.sketch, id, origin: "draft" });
    void this.assets.follow(id);
  }

  /** The sketch is saved first, since that may give it another id to store assets under. */
  #changeAssets(change: () => Promise<AssetFile[]>): Promise<AssetFile[]> {
    const { openings } = this;
    const changing = this.saveAsDraft().then(async () => {
      if (openings === this.openings) await change();
      // Removing one may have made room for another.
      return this.assets.isUnsaved ? this.assets.follow(this.sketch.id) : this.assets.settled();
    });
    this.#events.emit("assets", changing);
    return changing;
  }

  /** Opens what is on its way, unless something else has been asked for since. `opened` is called before it has run. */
  async #arrive(
    coming: Promise<{ sketch: Sketch; assets?: AssetFile[] } | undefined>,
    opened?: () => void,
  ): Promise<void> {
    let running: Promise<void> | undefined;
    const arriving: Promise<unknown> = coming.then((found) => {
      if (this.arriving !== arriving) return this.arriving;
      this.arriving = undefined;
      if (!found) return;
      running = this.open(found.sketch, found.assets);
      opened?.();
    });
    this.arriving = arriving;
    await arriving;
    await running;
  }
}
