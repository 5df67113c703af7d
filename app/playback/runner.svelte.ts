import type { Health, Problem, RunOutcome, StatePiece, Status } from "../../sandbox/protocol/reports";
import type { AssetFile, Screen } from "../../sandbox/protocol/commands";
import { bundledAssets } from "../document/examples/bundled-assets";
import type { HangMarks } from "./runs/hang-marks";
import type { Bundle, Sketch } from "../document/sketch/sketch";
import { ConsoleLog } from "./console-log.svelte";
import { Mixer } from "./mixer.svelte";
import { TapTempo } from "./tap-tempo";
import type { Progress } from "./sandbox/downloads";
import type { Files, NextSketch, Playback, PlaybackListener, RunOptions } from "./playback";
import type { Notices } from "../ui/notices.svelte";
import { Faults } from "./faults.svelte";

/** What became of the latest run. */
export type Verdict = { kind: "none" | "working" | "took-over" } | { kind: "refused"; problem?: Problem };

/** Is told how a move to another sketch goes, unless yet another has been loaded since. */
export interface MoveListener extends Pick<NextSketch, "handedOver" | "asksForSysex"> {
  /** It is called before anything that waited for the move goes on. */
  ended(hasTakenOver: boolean): void;
}

const AT_REST: Status = {
  transport: "idle",
  sound: "locked",
  bpm: 120,
  beatsPerBar: 4,
  tempoOverridden: false,
  bars: 0,
  musicSeconds: 0,
  timeMs: 0,
  keyboardWishes: {},
  songs: [],
  litNotes: [],
  loops: [],
  level: 0,
  beatsToSwap: null,
  computerKeyboard: false,
};
/** A sandbox that has sent no status for this long may be hanging. */
const SILENCE_MS = 2_000;
const HELD_BACK = "This sketch hung or crashed the last time it ran, so it was not started. Run starts it.";
const HAS_HUNG: RunOutcome = {
  ok: false,
  problems: [{ message: "It hung or crashed the last time it ran. Open it and press Run to try it again." }],
};
const LEFT_BEHIND: RunOutcome = {
  ok: false,
  problems: [{ message: "The run was dropped: the stage was reset, or another sketch was opened." }],
};

/** Runs one sketch at a time on a `Playback`, and holds what that reports. */
export class Runner {
  status = $state.raw(AT_REST);
  /** Unlike the status, this is a new object only when it has changed. */
  keyboardWishes = $state.raw(AT_REST.keyboardWishes);
  pieces = $state.raw<StatePiece[]>([]);
  downloads = $state.raw<Progress[]>([]);
  verdict = $state.raw<Verdict>({ kind: "none" });
  health = $state.raw<Health>();
  /** From when the last run that took over was asked for, until it did. */
  lastSwap = $state.raw<{ ms: number; onBar: boolean }>();
  /** The projector's, while the stage draws for one. */
  screen = $state.raw<Screen>();
  /** Whether the sketch has hung, and waits for the user to run it. */
  isHeldBack = $state(false);
  /** The sketch of the run in charge. */
  playing: Sketch | undefined;
  /** Counts the sketches that were given the stage at once, and not by a move. */
  loads = 0;
  steps: PlaybackListener["steps"] | undefined;
  readonly log = new ConsoleLog();
  readonly faults = new Faults();
  readonly mixer = new Mixer((mix) => this.playback.setMix(mix));
  readonly taps = new TapTempo((bpm) => this.playback.setTempo(bpm));
  readonly marks: HangMarks;
  readonly #notices: Notices;
  #playback: Playback | undefined;
  /** Resets and changes of the network happen in order, and a run waits for them. */
  #chores: Promise<unknown> = Promise.resolve();
  readonly #bundled = bundledAssets();
  #move: { calling: AbortController; done: Promise<unknown> } | undefined;

  #hasRunForeignCode = false;
  /** Counts the user's requests, so that only the latest has the last word. */
  #turn = 0;
  #resets = 0;
  #heardAtMs: number | undefined;

  constructor(marks: HangMarks, notices: Notices) {
    this.marks = marks;
    this.#notices = notices;
  }

  get playback(): Playback {
    if (!this.#playback) throw new Error("The stage is not on the page yet.");
    return this.#playback;
  }

  /** Whether another sketch is on its way. */
  get isMoving(): boolean {
    return this.#move !== undefined;
  }

  get isSandboxSilent(): boolean {
    return this.#heardAtMs !== undefined && performance.now() - this.#heardAtMs > SILENCE_MS;
  }

  connect(
    create: (listener: Omit<PlaybackListener, "key" | "blur" | "midi" | "sysex" | "silenced">) => Playback,
  ): void {
    this.#playback = create({
      status: (status) => {
        this.status = status;
        if (JSON.stringify(status.keyboardWishes) !== JSON.stringify(this.keyboardWishes))
          this.keyboardWishes = status.keyboardWishes;
        this.#heardAtMs = performance.now();
      },
      logs: (entries) => {
        this.log.add(entries);
        this.faults.addLogs(entries);
      },
      state: (pieces) => (this.pieces = pieces),
      health: (health) => (this.health = health),
      steps: (files, steps) => this.steps?.(files, steps),
      progress: (progress) => (this.downloads = progress),
      hung: () => this.marks.blameRunning(),
    });
    this.#playback.setAssets(this.#bundled);
  }

  /** Gives the stage to another sketch, and runs it unless it has hung before. */
  async load(sketch: Sketch): Promise<void> {
    this.loads++;
    this.#holdBack(false);
    // The reset comes first: a change of the network resumes the run in charge, which is another sketch's.
    if (this.#turn > 0) void this.reset();
    // Such code can outlive its run, and would have what the next sketch is allowed.
    if (this.#hasRunForeignCode) void this.#afterChores(() => this.playback.renew());
    this.#hasRunForeignCode = false;
    this.mixer.clear();
    this.setNetwork(sketch.network);
    const turn = ++this.#turn;
    const hasHung = await this.marks.hasHung(sketch.id);
    if (turn !== this.#turn) return;
    if (hasHung) this.#holdBack(true);
    else await this.run(sketch);
  }

  async run(sketch: Sketch, options: Omit<RunOptions, "seed"> = {}): Promise<RunOutcome> {
    const { id, files, seed } = sketch;
    this.#hasRunForeignCode ||= Boolean(sketch.foreign);
    const turn = ++this.#turn;
    const resets = this.#resets;
    const askedMs = performance.now();
    this.#holdBack(false);
    if (!options.quiet) this.verdict = { kind: "working" };
    await this.#chores;
    if (resets !== this.#resets) return LEFT_BEHIND;

    this.marks.running(id);
    const earlier = this.faults.all;
    const outcome = await this.playback.run(files, { ...options, seed });
    if (resets !== this.#resets) return outcome;
    if (outcome.ok) {
      this.lastSwap = { ms: performance.now() - askedMs, onBar: options.at === "bar" };
      this.playing = sketch;
      this.marks.forgive(id);
    }
    const isLatest = turn === this.#turn;
    if (outcome.ok || (isLatest && !options.quiet)) this.faults.settle(outcome, earlier);
    if (isLatest)
      this.verdict = outcome.ok ? { kind: "took-over" } : { kind: "refused", problem: outcome.problems[0] };
    return outcome;
  }

  /** Gives the stage to another sketch on the bar, with the clock going on. Nothing if that is called off. */
  moveOn(next: Bundle, listener: MoveListener): Promise<RunOutcome | undefined> {
    void this.callOffMove();
    const calling = new AbortController();
    const [turn, loads] = [++this.#turn, this.loads];
    const tell = (news: () => void): void => void (loads === this.loads && news());
    this.verdict = { kind: "working" };
    const done = this.#chores.then(async () => {
      const outcome = await this.#attemptMove(next, {
        signal: calling.signal,
        handedOver: () => tell(listener.handedOver),
        asksForSysex: () => tell(listener.asksForSysex),
      });
      if (this.#move?.done === done) this.#move = undefined;
      if (turn === this.#turn) this.verdict = { kind: outcome.ok ? "took-over" : "none" };
      tell(() => listener.ended(outcome.ok));
      return outcome.ok || !calling.signal.aborted ? outcome : undefined;
    });
    this.#move = { calling, done };
    return done;
  }

  /** Settles when no sketch is on its way. One whose first notes are scheduled still takes over. */
  async callOffMove(): Promise<void> {
    const move = this.#move;
    move?.calling.abort();
    if (move) await this.#afterChores(async () => void (await move.done));
  }

  /** Runs the sketch in charge again with other files, unless that would end a Stop or overtake the user's own run. */
  async replay(files: Files): Promise<"done" | "later"> {
    const { playing, verdict, status } = this;
    if (verdict.kind === "working" || this.isMoving) return "later";
    if (!playing || status.transport !== "playing") return "done";
    const resets = this.#resets;
    const { ok } = await this.playback.run(files, { seed: playing.seed });
    if (ok && resets === this.#resets) this.playing = { ...playing, files };
    return "done";
  }

  /** Ends a Stop with the code that was playing. */
  async resume(): Promise<void> {
    if (this.playing) await this.run(this.playing);
  }

  stop(): void {
    this.#move?.calling.abort();
    // A move that was called off earlier holds up the chores until its set-up ends.
    if (this.#move) this.playback.stop();
    this.#turn++;
    this.verdict = { kind: "none" };
    // After the chores, so that it also stops a run that is waiting for them.
    void this.#chores.then(() => this.playback.stop());
  }

  /** Ends the run, and forgets its state and what it logged. */
  reset(): Promise<void> {
    void this.callOffMove();
    this.#turn++;
    this.#resets++;
    this.playing = undefined;
    this.verdict = { kind: "none" };
    return this.#afterChores(async () => {
      // A move that could no longer be called off has set it again.
      this.playing = undefined;
      await this.playback.reset();
      this.marks.running(undefined);
      this.log.clear();
      this.faults.clear();
      this.pieces = [];
    });
  }

  setNetwork(allowed: boolean): void {
    void this.#afterChores(() => this.playback.setNetwork(allowed));
  }

  setScreen(screen: Screen | undefined): void {
    this.playback.setScreen((this.screen = screen));
  }

  /** Runs wait for the sketch's assets. */
  setAssets(loading: Promise<AssetFile[]>): Promise<void> {
    return this.#afterChores(async () => this.playback.setAssets([...this.#bundled, ...(await loading)]));
  }

  async #attemptMove(
    { sketch, assets }: Bundle,
    hooks: Pick<NextSketch, "signal" | "handedOver" | "asksForSysex">,
  ): Promise<RunOutcome> {
    const { id, files, seed, network, foreign = false } = sketch;
    const askedMs = performance.now();
    this.#hasRunForeignCode ||= foreign;
    if (await this.marks.hasHung(id)) return HAS_HUNG;
    const lastLine = this.log.lines.at(-1)?.id ?? -1;
    const outcome = await this.playback.moveOn({
      files,
      seed,
      network,
      foreign,
      assets: [...this.#bundled, ...assets],
      starting: () => this.marks.running(id),
      ...hooks,
    });
    if (!outcome.ok) return outcome;

    this.lastSwap = { ms: performance.now() - askedMs, onBar: true };
    this.playing = sketch;
    this.mixer.clear();
    this.faults.clear();
    const ownLines = this.log.lines.filter((line) => line.id > lastLine);
    this.log.clear();
    this.log.add(ownLines);
    return outcome;
  }

  #afterChores(chore: () => Promise<void>): Promise<void> {
    const done = this.#chores.then(chore);
    this.#chores = done.catch(reportError);
    return done;
  }

  #holdBack(isHeldBack: boolean): void {
    this.isHeldBack = isHeldBack;
    if (isHeldBack) this.#notices.show({ topic: "hung", text: HELD_BACK });
    else this.#notices.dismiss("hung");
  }
}
