import type { AssetFile } from "../../sandbox/protocol/commands";
import type { RunOutcome } from "../../sandbox/protocol/reports";
import { deleteAssetsOf } from "../assets/asset-store";
import { checkAsset, SketchAssets } from "../assets/sketch-assets.svelte";
import type { Command } from "../devices/shortcuts";
import type { Place } from "../editor/place";
import { Library } from "../library/library.svelte";
import { Shelf } from "../library/shelf";
import { headingOf, linkedSketch, MAIN_FILE, randomId, type Sketch } from "../library/sketch";
import { isMidiFile, songSketch } from "../library/song-sketch";
import type { Files, RunOptions } from "../playback/playback";
import { isLink, writeLink } from "../sharing/link";
import { readLinkOrSayWhy } from "../sharing/link-notice";
import { Rig } from "../stage/rig";

/** Pauses in typing, after which the sketch is saved and compiled ahead, and run if it runs as you type. */
const SAVE_AFTER_MS = 150;
const RUN_AFTER_MS = 500;

/** The open sketch, and what the IDE's controls and `window.attacca` do with it. */
export class Workbench {
  readonly #browser = new Shelf(() => localStorage);
  readonly rig = new Rig(this.#browser, (command) => this.#perform(command));
  readonly runner = this.rig.runner;
  readonly notices = this.rig.notices;
  readonly library = new Library(this.#browser, new Shelf(() => sessionStorage), this.notices);

  readonly assets = new SketchAssets((text) => this.notices.show({ topic: "assets", text }));

  /** Blank until `start` has found the first one. */
  sketch = $state.raw(linkedSketch({ [MAIN_FILE]: "" }));
  /** Counts the sketches opened. An id would not do: it changes when a sketch becomes a draft. */
  openings = $state(0);
  activeFile = $state(MAIN_FILE);
  /** Where the editor was last asked to put the cursor. */
  destination = $state.raw<Place>();
  runsAsYouType = $state(false);
  /** Settles when the link in the address has been opened or refused. */
  linkBeingRead: Promise<unknown> | undefined;
  #isEdited = false;
  #timers: ReturnType<typeof setTimeout>[] = [];

  /** Opens the first sketch, and settles when its run has. */
  async start(): Promise<void> {
    addEventListener("hashchange", () => void this.#followLink());
    this.rig.consent.outputAllowed = () => this.#trust();
    addEventListener("pagehide", () => this.save());
    document.addEventListener("visibilitychange", () => this.save());
    await (isLink(location.hash) ? this.#followLink() : this.open(this.library.lastOpen()));
  }

  /** `assets` are those that a new sketch starts with. */
  open(sketch: Sketch, assets: AssetFile[] = []): Promise<void> {
    this.#finishTyping();
    this.#become(sketch);
    this.notices.sketchClosed();
    this.openings++;
    this.activeFile = MAIN_FILE;
    this.destination = undefined;
    void this.runner.setAssets(this.assets.open(sketch.id, assets));
    return this.rig.load(sketch);
  }

  /** The user typed in a file. */
  edit(name: string, text: string): void {
    this.replaceFiles({ ...this.sketch.files, [name]: text });
  }

  replaceFiles(files: Files): void {
    if (JSON.stringify(files) === JSON.stringify(this.sketch.files)) return;
    this.sketch = { ...this.sketch, files };
    this.#isEdited = true;
    if (!Object.hasOwn(files, this.activeFile)) this.activeFile = MAIN_FILE;
    this.#timers.forEach(clearTimeout);
    this.#timers = [
      setTimeout(() => {
        this.save();
        void this.runner.playback.prepare(files);
      }, SAVE_AFTER_MS),
      setTimeout(() => {
        // Typing must not end a Stop, nor start what has hung.
        const mayRun = this.runner.status.transport !== "stopped" && !this.runner.isHeldBack;
        if (this.runsAsYouType && mayRun) void this.run({ quiet: true });
      }, RUN_AFTER_MS),
    ];
  }

  run(options?: Omit<RunOptions, "seed">): Promise<RunOutcome> {
    this.#finishTyping();
    return this.runner.run(this.sketch, options);
  }

  restart(): void {
    void this.runner.reset();
    void this.run();
  }

  setNetwork(network: boolean): void {
    this.sketch = { ...this.sketch, network };
    this.#isEdited = true;
    this.save();
    this.runner.setNetwork(network);
  }

  /** Rejects with a message for the user. A sketch with an asset is a draft of theirs. */
  async addAsset(name: string, blob: Blob): Promise<void> {
    checkAsset(name, blob);
    this.#isEdited = true;
    this.save();
    await this.runner.setAssets(this.assets.add(name, blob));
  }

  removeAsset(file: AssetFile): void {
    void this.runner.setAssets(this.assets.remove(file.name));
    const { openings } = this;
    const perform = (): void => void (openings === this.openings && this.addAsset(file.name, file.blob));
    this.notices.show({
      topic: "assets",
      text: `"${file.name}" was removed.`,
      action: { label: "Undo", perform },
    });
  }

  /** Dropped or chosen files. */
  addFiles(files: Iterable<File>): void {
    for (const file of files) {
      this.addAsset(file.name, file).then(
        () => isMidiFile(file.name) && this.#offerPlayer(file),
        ({ message }: Error) => this.notices.show({ topic: `asset ${file.name}`, text: message }),
      );
    }
  }

  reveal({ file = MAIN_FILE, line, column }: Place): void {
    if (line === undefined || !Object.hasOwn(this.sketch.files, file)) return;
    this.activeFile = file;
    this.destination = { file, line, column };
  }

  async shareLink(): Promise<string> {
    if (this.linkBeingRead) await this.linkBeingRead;
    return writeLink(this.sketch, location.href);
  }

  deleteDraft(draft: Sketch): void {
    this.library.drafts.remove(draft.id);
    const restoreAssets = deleteAssetsOf(draft.id);
    this.notices.show({
      topic: `deleted ${draft.id}`,
      text: `The draft "${headingOf(draft.files).title}" was deleted.`,
      action: { label: "Undo", perform: () => restoreAssets(this.library.save(draft).id) },
    });
  }

  save(): void {
    if (!this.#isEdited) return;
    const { id } = this.sketch;
    this.#become(this.library.save(this.sketch));
    if (this.sketch.id !== id) {
      this.runner.marks.follow(id, this.sketch.id);
      this.assets.follow(this.sketch.id);
    }
    this.#isEdited = this.library.isFailing;
  }

  /** What its set-up sent was held back, so it starts again. */
  #trust(): void {
    this.sketch = { ...this.sketch, foreign: false };
    this.#isEdited ||= this.sketch.origin === "draft";
    this.restart();
  }

  #become(sketch: Sketch): void {
    this.sketch = sketch;
    this.#isEdited = false;
    this.library.rememberOpen(sketch);
    // Or a reload would bring the link back in place of this sketch.
    if (sketch.origin !== "link" && isLink(location.hash))
      history.replaceState(null, "", location.pathname + location.search);
  }

  #offerPlayer(file: File): void {
    const perform = (): void => {
      const sketch = this.library.save(songSketch(file.name));
      void this.open(sketch, [{ name: file.name, blob: file, version: randomId() }]);
    };
    const text = `"${file.name}" was added. Play it here with await song(${JSON.stringify(file.name)}).`;
    this.notices.show({
      topic: "song",
      text,
      action: { label: "Play it in a new sketch", perform },
      endsWithSketch: true,
    });
  }

  #finishTyping(): void {
    this.#timers.forEach(clearTimeout);
    this.save();
  }

  async #followLink(): Promise<void> {
    if (!isLink(location.hash)) return;
    const { hash } = location;
    const reading = readLinkOrSayWhy(hash, this.notices);
    this.linkBeingRead = reading;
    const linked = await reading;
    if (this.linkBeingRead !== reading) return;
    this.linkBeingRead = undefined;
    if (linked) {
      const running = this.open(linked);
      // Saving the sketch that it replaces may have cleared the address.
      history.replaceState(null, "", hash);
      await running;
    } else if (this.openings === 0) await this.open(this.library.lastOpen());
  }

  #perform(command: Command): void {
    if (command === "stop") this.runner.stop();
    else void this.run({ at: command === "runOnBar" ? "bar" : "now" });
  }
}
