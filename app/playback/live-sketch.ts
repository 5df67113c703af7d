import type { AssetFile } from "../../sandbox/protocol/commands";
import type { RunOutcome } from "../../sandbox/protocol/reports";
import { SAVE_AFTER_MS, type SketchDocument } from "../document/sketch-document.svelte";
import type { Files } from "../document/sketch/file-rules";
import type { Sketch } from "../document/sketch/sketch";
import type { Runner, RunOptions } from "./runner.svelte";

/** The pause in typing after which a sketch is run, if it runs as you type. */
const RUN_AFTER_MS = 500;
/** Storing a sketch slows its run by a sixth on two cores, so the database waits for that, but no longer than this. */
const RUN_FIRST_MS = 100;

/** Plays the document: it runs what is opened, compiles what is typed, and puts each run into the history. */
export class LiveSketch {
  #typingTimers: ReturnType<typeof setTimeout>[] = [];

  constructor(
    private readonly doc: SketchDocument,
    private readonly runner: Runner,
    private readonly runsAsYouType: () => boolean,
  ) {
    doc.on("shown", () => this.#forgetTyping());
    doc.on("opened", (sketch) => this.#open(sketch));
    doc.on("changed", (_, isEdit) => isEdit && this.#typed());
    doc.on("renaming", (id) => this.#rename(id));
    doc.on("assets", (coming) => runner.setAssets(coming));
    runner.midi.consent.outputAllowed = () => {
      doc.trust();
      // What its set-up sent was held back.
      this.restart();
    };
  }

  async run(options?: RunOptions): Promise<RunOutcome> {
    const { doc, runner } = this;
    // The compiler's worker starts now, and works while the sketch is saved and the page updates.
    if (doc.isEdited) void runner.prepare(doc.sketch.files);
    // A move may take over all the same, and then its sketch is the one to run.
    if (runner.isMoving) await runner.callOffMove();
    this.#forgetTyping();
    const saveNow = doc.library.deferWrites(RUN_FIRST_MS);
    const saved = doc.save();
    const { sketch, openings } = doc;
    void doc.retryAssets();
    const outcome = await runner.run(sketch, options);
    saveNow();
    if (outcome.ok) void saved.then(() => openings === doc.openings && this.#remember(sketch.files));
    return outcome;
  }

  /** Forgets all state, and runs from bar 1. */
  restart(): void {
    void this.runner.reset();
    void this.run();
  }

  setNetwork(network: boolean): void {
    void this.runner.callOffMove();
    void this.doc.set({ network });
    this.runner.setNetwork(network);
  }

  /**
   * Has a sketch follow the open one on the bar, and opens it if it does. Gives nothing if that is called off.
   * `assets` are left out if they could not be read.
   */
  moveTo(sketch: Sketch, assets?: AssetFile[]): Promise<RunOutcome | undefined> {
    const { doc, runner } = this;
    return runner.move({ sketch, assets: assets ?? [] }, () => {
      // The open sketch can follow itself, and may have been edited while it waited.
      if (sketch.id !== doc.sketch.id) doc.show(sketch, assets);
      runner.setNetwork(doc.sketch.network);
      this.#remember(sketch.files);
    });
  }

  async #open(sketch: Sketch): Promise<void> {
    const { openings } = this.doc;
    const { ok } = await this.runner.open(sketch);
    if (ok && openings === this.doc.openings) this.#remember(sketch.files);
  }

  #typed(): void {
    const { doc, runner } = this;
    this.#forgetTyping();
    this.#typingTimers = [
      setTimeout(() => void runner.prepare(doc.sketch.files), SAVE_AFTER_MS),
      setTimeout(() => {
        // Typing must not end a Stop, start what has hung, or call off a move.
        const mayRun = runner.status.transport !== "stopped" && !runner.isHeldBack && !runner.isMoving;
        if (mayRun && this.runsAsYouType()) void this.run({ cause: "typing" });
      }, RUN_AFTER_MS),
    ];
  }

  #forgetTyping(): void {
    this.#typingTimers.forEach(clearTimeout);
  }

  #rename(newId: string): void {
    const { id, origin } = this.doc.sketch;
    const { playing } = this.runner;
    this.runner.rename(id, newId);
    // A new draft's history begins with what was playing before the edit.
    if (origin !== "draft" && playing?.id === id)
      void this.doc.library.history.remember(newId, playing.files, true);
  }

  /** These files of the open sketch have taken over. */
  #remember(files: Files): void {
    const { id, origin } = this.doc.sketch;
    if (origin === "draft") void this.doc.library.history.remember(id, files, true);
  }
}
