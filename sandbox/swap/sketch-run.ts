import type { KeyboardSettings } from "../../runtime/keys/keyboard-settings";
import { Score } from "../../runtime/scheduler/score";
import type { FullRun } from "../../runtime/host";
import { Scene } from "../../runtime/stage/scene";
import type { Stage } from "../../runtime/stage/stage";
import type { Problems } from "../console/problems";
import { type Library, type LinkedModule, Linker } from "../linking/linker";
import type { Scripts } from "../source/scripts";
import { seededMath } from "../linking/seeded-math";
import type { KeptResources } from "../ownership/kept";
import { type OwnerHost, SketchOwner } from "../ownership/owner";
import type { Program } from "../protocol/program";
import { feedMusicPeriodically } from "../state/progress";
import { Classes } from "../state/classes";
import { pieceSources } from "../state/piece-sources";
import { RunState } from "../state/run-state";
import type { StagedSketch } from "./staged-sketch";

/** What a run shares with all others. */
type Shared = Pick<FullRun, "views" | "banks" | "songs" | "midi" | "scheduler">;

export interface RunHost extends OwnerHost {
  readonly shared: Shared;
  readonly stage: Stage;
  readonly scripts: Scripts;
  readonly problems: Problems;
  readonly kept: KeptResources;
  /** Schedules the music, and tells the page that the sandbox is alive, in the middle of other work. */
  readonly keepPlaying: () => void;
  keyboardSettings(): KeyboardSettings;
  librariesFor(run: SketchOwner): Record<string, Library>;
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
  /** Known once set-up has ended. */
  state?: RunState;
  readonly #linker: Linker<SketchOwner>;
  readonly #classes = new Classes();
  /** The warnings it has shown. The console's own record is cleared at the swap, after this run's first frame. */
  readonly #warned = new Set<string>();
  /** While set, the failures of callbacks go here and not to the console. */
  #failures?: unknown[];

  constructor(
    program: Program,
    protected override readonly host: RunHost,
    /** The run finds only this sketch's assets and kept resources. */
    readonly sketch: StagedSketch,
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
    this.score = new Score(this, this.sound, this.seed);
    this.#linker = new Linker<SketchOwner>(program.modules, {
      owner: this,
      guard: host.guard,
      scripts: host.scripts,
      // `keep` creates only on the first run, so the numbers that it draws must not come from the seed.
      math: seededMath(program.seed, () => this.settingUp && host.guard.current?.owner === this),
      libraries: host.librariesFor(this),
      // A function acts for the async code that called it, unless that belongs to another live run.
      ownerOfIndirectCall: (resumed) =>
        resumed && (this.ended || resumed.run === this) ? resumed : this.effectiveOwner,
      defineClass: (file, constructor) => this.#classes.define(file, constructor, this.settingUp),
      throwing: (value, place) => host.problems.throwing(value, place),
    });
  }

  get modules(): LinkedModule<SketchOwner>[] {
    return [...this.#linker.modules.values()];
  }

  /** Evaluates the sketch, out of sight and silently. Rejects with what it threw. */
  async setUp(): Promise<void> {
    await this.#linker.start();
    await this.scene.ready();
    if (this.ended) return;
    const { states } = this.scene;
    this.state = new RunState(
      pieceSources(this.modules, states),
      states,
      this.#classes,
      feedMusicPeriodically(this.host.keepPlaying),
    );
    this.phase = "waiting";
    // A run that is refused needs no warnings besides its error.
    this.onceInCharge(() => this.#warnOfCertainMistakes());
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
