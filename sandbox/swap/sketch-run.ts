import type { KeyboardSettings } from "../../runtime/keys/keyboard-settings";
import { Score } from "../../runtime/scheduler/score";
import type { FullRun } from "../../runtime/host";
import { Scene } from "../../runtime/stage/scene";
import type { Stage } from "../../runtime/stage/stage";
import type { Problems } from "../console/problems";
import { type LinkedModule, Linker, type RunLibraries } from "../linking/linker";
import type { Scripts } from "../source/scripts";
import { type DrawRecord, Draws } from "../linking/draws";
import type { KeptResources } from "../ownership/kept";
import { type OwnerHost, SketchOwner } from "../ownership/owner";
import type { Program } from "../protocol/program";
import { RunCode } from "../state/edits/run-code";
import { Classes } from "../state/values/classes";
import { feedMusicPeriodically } from "../state/values/progress";
import { RunState } from "../state/run-state";
import type { StagedSketch } from "./staged-sketch";
import { keyOf } from "../../runtime/assets/key";
import { importAsset } from "../assets/imports";
import type { LoadReaders } from "../assets/requests";

const STRING = /"[^"\n]*"|'[^'\n]*'|`[^`]*`/g;
/** A folder that is followed by a slash is only part of a file's name. */
const WORD = /[\p{L}\p{N}_-]+(?![\p{L}\p{N}_/-])/gu;

const KNOB_HANDLER = /\bon(Control|PitchBend)\b/;
const KNOB_BINDING = /\/\*\s*CC\s*\d/i;
const NOTE_HANDLER =
  /\b(onNote(Down|Up)|forEachNote|activeNotes|show(Piano|SvgPiano|PianoRoll|DiamondChord))\b/;

/** What a run shares with all others. */
type Shared = Pick<FullRun, "views" | "banks" | "songs" | "midi" | "scheduler">;

export interface RunHost extends OwnerHost {
  readonly shared: Shared;
  readonly stage: Stage;
  readonly scripts: Scripts;
  readonly problems: Problems;
  readonly kept: KeptResources;
  readonly loadReaders: LoadReaders;
  /** Schedules the music, and tells the page that the sandbox is alive, in the middle of other work. */
  readonly keepPlaying: () => void;
  /** A sketch can read it too. It differs from the stage's if that has a size of its own. */
  windowSize(): string;
  keyboardSettings(): KeyboardSettings;
  librariesFor(run: SketchOwner): RunLibraries;
}

/** One evaluation of a sketch. */
export class SketchRun extends SketchOwner implements FullRun {
  readonly run: FullRun = this;
  readonly id: number;
  readonly seed: number;
  readonly assets: FullRun["assets"];
  readonly views: Shared["views"];
  readonly banks: Shared["banks"];
  readonly songs: Shared["songs"];
  readonly midi: Shared["midi"];
  readonly scheduler: Shared["scheduler"];
  readonly keyboard: FullRun["keyboard"] = { overrides: {}, ofIde: () => this.host.keyboardSettings() };
  readonly scene: Scene;
  readonly score: Score;
  readonly draws: Draws;
  /** Known once set-up has ended. */
  state?: RunState;
  readonly #linker: Linker<SketchOwner>;
  readonly #classes = new Classes();
  /** The warnings it has shown. The console's own record is cleared at the swap, after this run's first frame. */
  readonly #warned = new Set<string>();
  #words?: Set<string>;
  #midiUses?: { knobs: boolean; notes: boolean };
  /** While set, the failures of callbacks go here and not to the console. */
  #failures?: unknown[];

  constructor(
    private readonly program: Program,
    protected override readonly host: RunHost,
    /** The run finds only this sketch's assets and kept resources. */
    readonly sketch: StagedSketch,
    lastDraws?: DrawRecord,
  ) {
    super(host);
    this.id = program.runId;
    this.seed = program.seed;
    this.assets = sketch.assets;
    this.views = host.shared.views;
    this.banks = host.shared.banks;
    this.songs = host.shared.songs;
    this.midi = host.shared.midi;
    this.scheduler = host.shared.scheduler;
    this.scene = new Scene(host.stage, this);
    this.scene.mayHaveObjects = Object.values(program.modules).some(({ source }) =>
      /\banimatable/.test(source),
    );
    this.score = new Score(this, this.sound, this.seed);
    // `keep` creates only on the first run, so the numbers that it draws must not come from the seed.
    this.draws = new Draws(program, () => this.settingUp && host.guard.current?.owner === this, lastDraws);
    this.#linker = new Linker<SketchOwner>(program.modules, {
      owner: this,
      guard: host.guard,
      scripts: host.scripts,
      draws: this.draws,
      libraries: host.librariesFor(this),
      importAsset: (specifier, importer) =>
        importAsset(specifier, importer, {
          assets: () => this.assets,
          loadReaders: host.loadReaders,
          warn: (text) => this.warn(text),
        }),
      // A function acts for the async code that called it, unless that belongs to another live run.
      ownerOfIndirectCall: (resumed) =>
        resumed && (this.ended || resumed.run === this) ? resumed : this.effectiveOwner,
      defineClass: (...definition) => this.#classes.define(...definition, this.settingUp),
      throwing: (value, place) => host.problems.throwing(value, place),
    });
  }

  get modules(): LinkedModule<SketchOwner>[] {
    return [...this.#linker.modules.values()];
  }

  /** Evaluates the sketch, out of sight and silently. Rejects with what it threw. */
  async setUp(): Promise<void> {
    const loading = this.host.scripts.prepare(this.program.modules);
    if (loading) await loading;
    if (this.ended) return;
    await this.#linker.start();
    await this.scene.ready();
    if (this.ended) return;
    const { states, size } = this.scene;
    const surroundings = {
      stageSize: `${size.width} ${size.height} ${this.host.windowSize()}`,
      assets: this.assets.version,
    };
    this.state = new RunState(
      new RunCode(this.modules, surroundings),
      states,
      this.#classes,
      feedMusicPeriodically(this.host.keepPlaying),
    );
    this.phase = "waiting";
    // A run that is refused needs no warnings besides its error.
    this.onceInCharge(() => this.#warnOfCertainMistakes());
  }

  /** Whether it has a use for MIDI devices, apart from the calls that ask for them. */
  listensToMidi(playsNotes: boolean): boolean {
    const modules = Object.values(this.program.modules);
    this.#midiUses ??= {
      knobs: modules.some(({ code, source }) => KNOB_HANDLER.test(code) || KNOB_BINDING.test(source)),
      notes: modules.some(({ code }) => NOTE_HANDLER.test(code)),
    };
    return this.#midiUses.knobs || (this.#midiUses.notes && !playsNotes);
  }

  hasWord(word: string): boolean {
    this.#words ??= new Set(
      Object.values(this.program.modules).flatMap(({ source }) =>
        (source.match(STRING) ?? []).flatMap((text) => keyOf(text).match(WORD) ?? []),
      ),
    );
    return this.#words.has(keyOf(word));
  }

  keep<Value>(name: string, create: () => Value): Value {
    return this.host.kept.ask(this, `${this.sketch.number} ${name}`, create);
  }

  waitFor(work: Promise<unknown>): void {
    this.scene.waitFor(work);
  }

  /** Returns what `body` and this run's callbacks threw meanwhile. None of it reaches the console. */
  collectFailures(body: () => void): unknown[] {
    const failures: unknown[] = [];
    this.#failures = failures;
    try {
      body();
    } catch (error) {
      failures.push(error);
    }
    this.#failures = undefined;
    return failures;
  }

  override warn(message: string, origin?: Error): void {
    this.host.console.warn(message, origin, this.#warned);
  }

  override fail(error: unknown): void {
    if (this.#failures) this.#failures.push(error);
    else super.fail(error);
  }

  /** Brings the modules' imports up to date, after their variables were set from outside. */
  refreshImports(): void {
    this.#linker.refresh();
  }

  #warnOfCertainMistakes(): void {
    for (const { script } of this.modules) {
      for (const each of script.module.advice)
        if (each.isCertain) this.host.console.add("warn", { ...each, file: script.file });
    }
  }
}
