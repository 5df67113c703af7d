import type { AssetFile } from "../../sandbox/protocol/commands";
import type { RunOutcome } from "../../sandbox/protocol/reports";
import { checkAsset } from "./assets/limit";
import { SketchAssets } from "./assets/sketch-assets.svelte";

import type { Place } from "../ui/place";
import { Recorder } from "./library/history.svelte";
import { LibraryActions } from "../features/library/library-actions";
import { Library } from "./library/library.svelte";
import { Shelf } from "./storage/shelf";
import {
  type Bundle,
  linkedSketch,
  MAIN_FILE,
  randomId,
  sameFiles,
  type Sketch,
  titleOfCopy,
} from "./sketch/sketch";
import type { Files, RunOptions } from "../playback/playback";
import { SetList } from "../features/perform/set-list/set-list.svelte";
import { isLink, type Shared, writeLink } from "./link/link";
import { readLinkOrSayWhy } from "./link/link-notice";
import { Rig } from "../features/devices/devices";

/** Pauses in typing, after which the sketch is saved and compiled ahead, and run if it runs as you type. */
const SAVE_AFTER_MS = 150;
const RUN_AFTER_MS = 500;
/** Storing a sketch slows its run by a sixth on two cores, so the database waits for that, but no longer than this. */
const RUN_FIRST_MS = 100;

/** The open sketch, and what the IDE's controls and `window.attacca` do with it. */
export class Workbench {
  readonly #browser = new Shelf();
  readonly rig = new Rig(this.#browser);
  readonly commands = this.rig.commands;
  readonly runner = this.rig.runner;
  readonly notices = this.rig.notices;
  readonly actions = new LibraryActions(this);
  readonly library: Library = new Library(this.#browser, new Shelf(() => sessionStorage), this.notices, {
    download: () => void this.actions.download(this.sketch),
    lacksAssets: () => this.assets.isUnsaved,
  });
  readonly assets: SketchAssets = new SketchAssets((error) => this.library.sayFailure(error));
  readonly recorder = new Recorder();
  readonly setList: SetList = new SetList(this.#browser, this);
  /** Blank until `start` has found the first one. */
  sketch = $state.raw(linkedSketch({ [MAIN_FILE]: "" }));
  /** Counts the sketches opened. An id would not do: it changes when a sketch becomes a draft. */
  openings = $state(0);
  activeFile = $state(MAIN_FILE);
  /** Where the editor was last asked to put the cursor. */
  destination = $state.raw<Place>();
  runsAsYouType = $state(false);
  /** While a sketch is being fetched from the library or read from a link: settles when it is open or refused. */
  arriving: Promise<unknown> | undefined;
  /** Whether there are changes that have not been handed to the library. */
  isEdited = $state(false);

  #timers: ReturnType<typeof setTimeout>[] = [];
  #saving: Promise<void> = Promise.resolve();

  constructor() {
    this.rig.consent.outputAllowed = () => this.#trust();
    addEventListener("hashchange", () => void this.#followLink());
    addEventListener("storage", ({ key }) => this.setList.followStorage(key));
    addEventListener("pagehide", () => void this.save());
    document.addEventListener("visibilitychange", () => void this.save());
  }

  /** Opens the first sketch, and settles when its run has. */
  async start(): Promise<void> {
    if (isLink(location.hash)) await this.#followLink();
    else await this.#arrive(this.library.lastOpen().then((sketch) => ({ sketch })));
  }

  /** `assets` are given for a sketch that is not from the library. */
  async open(sketch: Sketch, assets?: AssetFile[]): Promise<void> {
    void this.runner.callOffMove();
    this.#show(sketch, assets);
    await this.rig.load(sketch);
    if (this.runner.playing === sketch) this.#record(sketch.files);
  }

  /** Opens a sketch that has just taken over from the open one. */
  takeUp(sketch: Sketch, assets?: AssetFile[]): void {
    // The open sketch can follow itself, and may have been edited while it waited.
    if (sketch.id !== this.sketch.id) this.#show(sketch, assets);
    this.runner.setNetwork(this.sketch.network);
    this.#record(sketch.files);
  }

  /** An example or a draft. */
  async openById(id: string): Promise<void> {
    if (id !== this.sketch.id)
      await this.#arrive(this.library.find(id).then((sketch) => sketch && { sketch }));
  }

  /** Opens a sketch that is the user's from the start. */
  async openNew({ sketch, assets }: Bundle): Promise<void> {
    void this.open({ ...sketch, origin: "new" }, assets);
    await this.change({});
  }

  /** Changes what is not code, and saves at once. */
  change(changes: Partial<Sketch>): Promise<void> {
    this.sketch = { ...this.sketch, ...changes };
    this.isEdited = true;
    return this.save();
  }

  /** The user typed in a file. */
  edit(name: string, text: string): void {
    this.replaceFiles({ ...this.sketch.files, [name]: text });
  }

  replaceFiles(files: Files): void {
    if (sameFiles(files, this.sketch.files)) return;
    this.sketch = { ...this.sketch, files };
    this.isEdited = true;
    if (!Object.hasOwn(files, this.activeFile)) this.activeFile = MAIN_FILE;
    this.#timers.forEach(clearTimeout);
    this.#timers = [
      setTimeout(() => {
        void this.save();
        void this.runner.playback.prepare(files);
      }, SAVE_AFTER_MS),
      setTimeout(() => {
        // Typing must not end a Stop, nor start what has hung.
        const mayRun =
          this.runner.status.transport !== "stopped" && !this.runner.isHeldBack && !this.runner.isMoving;
        if (this.runsAsYouType && mayRun) void this.run({ quiet: true });
      }, RUN_AFTER_MS),
    ];
  }

  async run(options?: Omit<RunOptions, "seed">): Promise<RunOutcome> {
    // The compiler's worker starts now, and works while the sketch is saved and the page updates.
    if (this.isEdited) void this.runner.playback.prepare(this.sketch.files);
    if (this.runner.isMoving) await this.runner.callOffMove();
    const saveNow = this.library.giveWay(RUN_FIRST_MS);
    const saved = this.#finishTyping();
    const { sketch, openings } = this;
    if (this.assets.isUnsaved)
      void this.assets.follow(sketch.id).then(() => void (openings === this.openings && this.change({})));
    const outcome = await this.runner.run(sketch, options);
    saveNow();
    if (outcome.ok) void saved.then(() => openings === this.openings && this.#record(sketch.files));
    return outcome;
  }

  /** Runs a version from the history. Edits that it replaces go into the history first. */
  async swapIn(files: Files, at: "now" | "bar"): Promise<void> {
    void this.recorder.remember(this.sketch.id, this.sketch.files, false);
    this.replaceFiles(files);
    await this.run({ at });
  }

  /** Reading the stage's pixels can hold up the music, so this waits until the user looks at the library. */
  takeThumbnail(): void {
    const { sketch, runner } = this;
    if (sketch.origin === "draft" && runner.playing)
      void this.recorder.photograph(sketch.id, runner.playback);
  }

  restart(): void {
    void this.runner.reset();
    void this.run();
  }

  setNetwork(network: boolean): void {
    void this.runner.callOffMove();
    void this.change({ network });
    this.runner.setNetwork(network);
  }

  /** Rejects with a message for the user. A sketch with an asset is a draft of theirs. */
  async addAsset(name: string, blob: Blob): Promise<void> {
    checkAsset(name, blob);
    await this.#changeAssets(() => this.assets.add(name, blob));
  }

  removeAsset(file: AssetFile): void {
    void this.#changeAssets(() => this.assets.remove(file.name));
    const { openings } = this;
    const perform = (): void => void (openings === this.openings && this.addAsset(file.name, file.blob));
    this.notices.show({
      topic: "assets",
      text: `"${file.name}" was removed.`,
      action: { label: "Undo", perform },
    });
  }

  reveal({ file = MAIN_FILE, line, column }: Place): void {
    if (line === undefined || !Object.hasOwn(this.sketch.files, file)) return;
    this.activeFile = file;
    this.destination = { file, line, column };
  }

  async share(): Promise<Shared> {
    await this.arriving;
    return writeLink({ sketch: this.sketch, assets: await this.assets.settled() }, location.href);
  }

  /** Hands the changes to the library, and settles when they are stored or have failed. */
  save(): Promise<void> {
    if (!this.isEdited) return this.#saving;
    const { playing } = this.runner;
    if (this.sketch.origin !== "draft") {
      const wasPlaying = playing?.id === this.sketch.id;
      this.#moveTo(randomId());
      if (wasPlaying) this.#record(playing.files);
    }
    this.isEdited = false;
    const { id } = this.sketch;
    return (this.#saving = this.library.save(this.sketch).then(({ id: storedId, failure }) => {
      if (this.sketch.id !== id) return;
      // The next chance to save tries again.
      if (failure) this.isEdited = true;
      if (storedId === id) return;
      this.#moveTo(storedId);
      this.sketch = { ...this.sketch, title: titleOfCopy(this.sketch) };
    }));
  }

  /** Saves the open sketch, and puts this one into the editor. */
  #show(sketch: Sketch, assets?: AssetFile[]): void {
    void this.#finishTyping();
    this.#become(sketch);
    this.notices.sketchClosed();

    this.openings++;
    this.activeFile = MAIN_FILE;
    this.destination = undefined;
    void this.runner.setAssets(
      this.assets.open(sketch.id, assets ?? (sketch.origin === "draft" ? undefined : [])),
    );
  }

  /** The open sketch goes on as the draft of that id. */
  #moveTo(id: string): void {
    const { isEdited } = this;
    this.runner.marks.follow(this.sketch.id, id);
    this.setList.follow(id);
    this.#become({ ...this.sketch, id, origin: "draft" });
    this.isEdited = isEdited;
    void this.assets.follow(id);
  }

  /** The sketch is saved first, since that may give it another id to store assets under. */
  #changeAssets(change: () => Promise<AssetFile[]>): Promise<void> {
    const { openings } = this;
    const changing = this.change({}).then(async () => {
      if (openings === this.openings) await change();
      // Removing one may have made room for another.
      return this.assets.isUnsaved ? this.assets.follow(this.sketch.id) : this.assets.settled();
    });
    return this.runner.setAssets(changing);
  }

  /** These files of the open sketch have taken over. */
  #record(files: Files): void {
    const { id, origin } = this.sketch;
    if (origin === "draft") void this.recorder.remember(id, files, true);
  }

  /** What its set-up sent was held back, so it starts again. */
  #trust(): void {
    this.sketch = { ...this.sketch, foreign: false };
    this.isEdited ||= this.sketch.origin === "draft";
    this.restart();
  }

  #become(sketch: Sketch): void {
    this.sketch = sketch;
    this.isEdited = false;
    this.library.rememberOpen(sketch);
    // Or a reload would bring the link back in place of this sketch.
    if (sketch.origin !== "link" && isLink(location.hash))
      history.replaceState(null, "", location.pathname + location.search);
  }

  #finishTyping(): Promise<void> {
    this.#timers.forEach(clearTimeout);
    return this.save();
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
    await (this.arriving = arriving);
    await running;
  }

  async #followLink(): Promise<void> {
    const { hash } = location;
    if (!isLink(hash)) return;
    const reading = readLinkOrSayWhy(hash, this.notices).then(
      async (linked) =>
        linked ?? (this.openings === 0 ? { sketch: await this.library.lastOpen() } : undefined),
    );
    // Saving the sketch that it replaces may have cleared the address.
    await this.#arrive(reading, () => this.sketch.origin === "link" && history.replaceState(null, "", hash));
  }
}
