import { safeParse } from "valibot";
import type { AssetFile, RunRequest, Screen } from "../../sandbox/protocol/commands";
import type { OfflineJob } from "../../sandbox/protocol/offline";
import type { Passage } from "../../sandbox/protocol/passage";
import { runOutcome, type RunOutcome, type StatePiece, type Status } from "../../sandbox/protocol/reports";
import type { Files } from "../document/sketch/file-rules";
import type { Sketch, SketchBundle } from "../document/sketch/sketch";
import type { Notices } from "../ui/notices.svelte";
import type { Compiler } from "./compiler/compiler";
import type { Fault } from "./faults.svelte";
import { MidiGate } from "./midi-gate";
import { Mixer } from "./mixer.svelte";
import { Reports } from "./reports.svelte";
import type { HangMarks } from "./runs/hang-marks";
import type { Effect, Input, Order, Verdict } from "./runs/messages";
import { FAILURES, refusal } from "./runs/refusals";
import { RunMachine } from "./runs/run-machine";
import { Capture } from "./frame/capture";
import type { DownloadProgress } from "./frame/downloads";
import { type OfflineHost, playOffline } from "./frame/play-offline";
import { Sandbox, type SandboxControls, type SandboxTools } from "./frame/sandbox";
import type { Command } from "./frame/sandbox-frame";
import { mayHideEdit } from "./state-words";
import { TapTempo } from "./tap-tempo";
import { InputGate } from "./inputs/input-gate.svelte";

export interface RunnerTools extends SandboxTools {
  readonly compiler: Pick<Compiler, "compile">;
  readonly marks: HangMarks;
  /** Every sketch has these. */
  readonly bundledAssets: AssetFile[];
  warmUp(): void;
}

export interface RunOptions {
  at?: "now" | "bar";
  cause?: "run" | "typing";
  /** The ids of pieces of state that are to start afresh. */
  reset?: string[];
}

type Settlement = Extract<Effect, { kind: "settle" }>;

/** What is kept of an order until it settles. */
interface Ticket {
  orderedMs: number;
  settle(settlement: Settlement): void;
  tookOver?(): void;
  /** The faults that stood and the console's last line, when it was sent. */
  before?: { faults: Fault[]; lineId: number };
}

const HELD_BACK = "This sketch hung or crashed the last time it ran, so it was not started. Run starts it.";

/** The page's one way to the compiler and the sandbox. `RunMachine` decides what happens to a run, and this does it. */
export class Runner {
  readonly sandbox: SandboxControls;
  readonly reports: Reports;
  readonly capture: Capture;
  readonly midi: MidiGate;
  readonly inputs: InputGate;
  readonly mixer = new Mixer((mix) => this.sandbox.set("setMix", mix));
  readonly taps = new TapTempo((bpm) => this.sandbox.send("setTempo", bpm));
  /** Settles when the first sandbox answers, or cannot be had. */
  readonly ready: Promise<void>;

  verdict = $state.raw<Verdict>({ kind: "none" });
  /** Whether the sketch has hung, and waits for the user to run it. */
  isHeldBack = $state(false);
  /** From when the last run that took over was asked for, until it did. */
  lastSwap = $state.raw<{ ms: number; onBar: boolean }>();
  downloads = $state.raw<DownloadProgress[]>([]);
  /** The projector's, while the stage draws for one. */
  screen = $state.raw<Screen>();
  /** Counts the sketches that were given the stage by `open`, and not by a move. */
  opens = 0;

  readonly #machine = new RunMachine();
  readonly #sandbox: Sandbox;
  readonly #tools: RunnerTools;
  readonly #notices: Notices;
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing is drawn from it
  readonly #tickets = new Map<number, Ticket>();
  readonly #effects: Effect[] = [];
  #isPerforming = false;
  #lastId = 0;
  #lastMove: Promise<unknown> | undefined;
  /** These wait for the next reset to be done. */
  readonly #awaitingReset: (() => void)[] = [];

  constructor(tools: RunnerTools, notices: Notices) {
    this.#tools = tools;
    this.#notices = notices;
    this.#sandbox = new Sandbox(tools, {
      opened: () => this.#take({ kind: "sandbox opened" }),
      unavailable: (reason) => this.#take({ kind: "sandbox unavailable", reason }),
      failed: (failure) => this.#take({ kind: "sandbox failed", failure }),
      unresponsive: () => this.#take({ kind: "sandbox unresponsive" }),
    });
    this.sandbox = this.#sandbox;
    this.reports = new Reports(this.sandbox);
    this.capture = new Capture(this.#sandbox);
    this.midi = new MidiGate(this.sandbox, notices);
    this.inputs = new InputGate(this.sandbox, notices);
    this.ready = this.#sandbox.withFrame(() => undefined);
    this.sandbox.on("checkpoint", ({ runId, saved }) => this.#take({ kind: "checkpoint", id: runId, saved }));
    this.sandbox.on("loops", ({ loops }) => {
      const nameless = loops.flatMap(({ name, likeness }) =>
        likeness === undefined ? [] : { name, likeness },
      );
      this.sandbox.set("setNamelessLoops", nameless);
    });
    this.sandbox.set("setAssets", tools.bundledAssets);
  }

  get status(): Status {
    return this.reports.status;
  }

  /** The sketch of the run in charge. */
  get playing(): Sketch | undefined {
    return this.#machine.inCharge?.sketch;
  }

  /** The ids of the pieces of state that may have failed the last run, or may hide its edit. */
  get stateInTheWay(): string[] {
    if (this.verdict.kind === "refused") return this.verdict.suspects ?? [];
    return this.reports.pieces.filter(mayHideEdit).map(({ id }) => id);
  }

  /** Whether another sketch is on its way. */
  get isMoving(): boolean {
    return this.#machine.isMoving;
  }

  /** The source of a run that is in the sandbox, or was lately. */
  filesOf(runId: number): Files | undefined {
    return this.#machine.filesOf(runId);
  }

  /** The pieces of state with their values as they are now. */
  async readState(): Promise<StatePiece[]> {
    await this.#sandbox.ask((remote) => remote.reportState());
    return this.reports.pieces;
  }

  /** Opens the first sandbox. Call it once the stage is on the page; whatever was asked for before waits. */
  start(): void {
    void this.#sandbox.open(false);
  }

  /** Loads the compiler unseen, so that the first edit need not wait for it. */
  warmUp(): void {
    this.#tools.warmUp();
  }

  /** Compiles ahead, so that a run need not. Gives the compile errors. */
  async prepare(files: Files): Promise<RunOutcome> {
    const compiled = await this.#tools.compiler.compile(files);
    return "problems" in compiled ? { ok: false, problems: compiled.problems } : { ok: true, problems: [] };
  }

  /** Gives the stage to another sketch, and runs it unless it has hung before. */
  async open(sketch: Sketch): Promise<RunOutcome> {
    this.opens++;
    this.midi.sketchOpened(sketch.foreign ?? false);
    this.inputs.askAs(sketch);
    this.mixer.clear();
    this.sandbox.set("setNamelessLoops", []);
    return (await this.#order({ cause: "open", sketch, at: "now" })).outcome;
  }

  /** Settles once the run took over or was refused, and never rejects. It also ends a Stop. */
  async run(sketch: Sketch, { at = "now", cause = "run", reset }: RunOptions = {}): Promise<RunOutcome> {
    return (await this.#order({ cause, sketch, at, reset })).outcome;
  }

  /**
   * Has another sketch follow on the bar. Gives nothing if that is called off. `tookOver` is called before anything
   * that waited for the move goes on, unless yet another sketch has been opened.
   */
  async move({ sketch, assets }: SketchBundle, tookOver: () => void): Promise<RunOutcome | undefined> {
    const settling = this.#order({ cause: "move", sketch, at: "bar", assets }, tookOver);
    this.#lastMove = Promise.all([this.#lastMove, settling]).then(() => undefined);
    const { outcome, wasCalledOff } = await settling;
    return wasCalledOff ? undefined : outcome;
  }

  /** Settles when no sketch is on its way. One whose first notes are scheduled still takes over. */
  async callOffMove(): Promise<void> {
    this.#take({ kind: "call off move" });
    await this.#lastMove;
  }

  /** Runs the sketch in charge again with other files, unless that would end a Stop or overtake the user's own run. */
  async replay(files: Files): Promise<"done" | "later"> {
    const { playing, verdict, status } = this;
    if (verdict.kind === "working" || this.isMoving) return "later";
    if (playing && status.transport === "playing")
      await this.#order({ cause: "slider", sketch: { ...playing, files }, at: "now" });
    return "done";
  }

  /** Ends a Stop with the code that was playing. */
  async resume(): Promise<void> {
    if (this.playing) await this.run(this.playing);
  }

  /** Silences everything and pauses the music. The picture and the state stay. */
  stop(): void {
    this.#take({ kind: "stop" });
  }

  /** Ends the run, and forgets its state and what it logged. The clock goes back to zero. */
  reset(): Promise<void> {
    const done = new Promise<void>((resolve) => this.#awaitingReset.push(resolve));
    this.#take({ kind: "reset" });
    return done;
  }

  /** Ends every note. Loops and songs go on. */
  panic(): void {
    void this.#silence((remote) => remote.panic());
  }

  /** A change replaces the sandbox, and resumes the run in the new one. */
  setNetwork(isAllowed: boolean): void {
    this.inputs.setNetwork(isAllowed);
    this.#take({ kind: "network", isAllowed });
  }

  /** All of the open sketch's assets. Runs wait for them. */
  setAssets(coming: Promise<AssetFile[]>): void {
    this.#take({ kind: "assets coming" });
    void coming
      .catch((error: unknown) => void reportError(error))
      .then((files) => this.#take({ kind: "assets arrived", files }));
  }

  /** The open sketch goes on under another id. */
  rename(oldId: string, newId: string): void {
    this.#tools.marks.follow(oldId, newId);
    this.inputs.rename(oldId, newId);
    this.#take({ kind: "renamed", sketchId: newId });
  }

  /** The stage draws at the size of this screen, or without one at that of its container. */
  setScreen(screen: Screen | undefined): void {
    this.screen = screen;
    this.sandbox.set("setScreen", screen);
  }

  /**
   * Plays the run in charge from its start, unseen, unheard and as fast as can be, with the mix, the tempo and the knobs as
   * they are.
   */
  playOffline(job: Omit<OfflineJob, "overridingBpm">, signal: AbortSignal): AsyncIterable<Passage> {
    const { inCharge, network } = this.#machine;
    if (!inCharge) throw new Error("No sketch is playing. Press Run first.");
    const host: OfflineHost = {
      downloader: this.#tools.downloader,
      settings: this.#sandbox.settings,
      openFrame: (listener) => this.#tools.openFrame({ network, offline: true }, listener),
      alive: () => void this.#sandbox.withFrame((frame) => frame?.excuse()),
      expectStalls: (on) => this.sandbox.send("expectStalls", on),
    };
    const { tempoOverridden, bpm } = this.status;
    return playOffline(
      host,
      inCharge.program,
      { ...job, overridingBpm: tempoOverridden ? bpm : undefined },
      signal,
    );
  }

  #order(order: Omit<Order, "id">, tookOver?: () => void): Promise<Settlement> {
    const id = ++this.#lastId;
    return new Promise((settle) => {
      this.#tickets.set(id, { orderedMs: performance.now(), settle, tookOver });
      this.#take({ kind: "order", order: { ...order, id } });
    });
  }

  /** An effect may cause another input. The effects of that one come after those that are still to be carried out. */
  #take(input: Input): void {
    const machine = this.#machine;
    const wasHeldBack = machine.isHeldBack;
    this.#effects.push(...machine.take(input));
    this.verdict = machine.verdict;
    this.isHeldBack = machine.isHeldBack;
    if (machine.isHeldBack && !wasHeldBack) this.#notices.show({ topic: "hung", text: HELD_BACK });
    if (wasHeldBack && !machine.isHeldBack) this.#notices.dismiss("hung");

    if (this.#isPerforming) return;
    this.#isPerforming = true;
    // Each runs at once up to its first `await`, and one that throws does not hold up the rest.
    while (this.#effects.length > 0) this.#perform(this.#effects.shift()!).catch(reportError);
    this.#isPerforming = false;
  }

  async #perform(effect: Effect): Promise<void> {
    const { compiler, marks } = this.#tools;
    const { clock, faults } = this.reports;
    const sandbox = this.#sandbox;
    switch (effect.kind) {
      case "check hang": {
        const { id, sketch } = effect.order;
        return this.#take({ kind: "hang checked", id, hasHung: await marks.hasHung(sketch.id) });
      }
      case "compile": {
        const { id, sketch } = effect.order;
        return this.#take({ kind: "compiled", id, compilation: await compiler.compile(sketch.files) });
      }
      case "await bar line":
        await clock.nextBar();
        return this.#take({ kind: "bar line", id: effect.order.id });
      case "send":
        return this.#send(effect);
      case "reset":
        return this.#resetSandbox();
      case "save state":
        await sandbox.askUrgently((remote) => remote.save());
        return this.#take({ kind: "state saved" });
      case "open sandbox":
        void sandbox.open(effect.network);
        return this.midi.silence();
      case "close sandbox":
        sandbox.close();
        this.inputs.turnAllOff();
        return this.midi.silence();
      case "withdraw":
        return void sandbox.ask((remote) => remote.withdraw());
      case "stop":
        this.inputs.turnAllOff();
        return this.#silence((remote) => remote.stop());
      case "resume": {
        const { program, saved, stopped } = effect;
        const resume = { saved, clock: clock.read(), stopped };
        return sandbox.askFirst((remote) => remote.run({ program, at: "now", resume }));
      }
      case "set assets":
        return sandbox.set("setAssets", this.#withBundled(effect.files));
      case "mark running":
        return marks.running(effect.sketchId);
      case "mark hung":
        return marks.blameRunning();
      case "log":
        return this.reports.addLogs(
          effect.problems.map(({ message, ...place }) => ({
            level: "error",
            text: message,
            count: 1,
            ...place,
          })),
        );
      case "took over":
        return this.#tookOver(effect.order);
      case "show refusal":
        return faults.settle(effect.outcome, []);
      case "move ended":
        // The sandbox drops the mix when it hands the music over, which it may have done.
        if (!effect.hasTakenOver) sandbox.set("setMix", this.mixer.mix);
        if (!effect.hasTakenOver && this.playing) this.inputs.askAs(this.playing);
        return this.midi.moveEnded(effect.hasTakenOver);
      case "settle":
        this.#tickets.get(effect.id)?.settle(effect);
        this.#tickets.delete(effect.id);
    }
  }

  async #send({ order, program, isInNewSandbox }: Extract<Effect, { kind: "send" }>): Promise<void> {
    const { clock, faults, log } = this.reports;
    const isAskedFor = order.cause !== "slider" && order.cause !== "typing";
    const request: RunRequest = { program, at: order.at, reset: order.reset, isAskedFor };
    this.#tickets.get(order.id)!.before = { faults: faults.all, lineId: log.lines.at(-1)?.id ?? -1 };
    if (order.cause === "move") {
      const assets = this.#withBundled(order.assets);
      this.midi.moveStarted(order.sketch.foreign ?? false, isInNewSandbox);
      this.inputs.askAs(order.sketch);
      if (isInNewSandbox) {
        this.sandbox.send("setAssets", assets);
        this.sandbox.send("setMix", { muted: [], soloed: [] });
        const reading = { ...clock.read(), overridingBpm: undefined, songs: [] };
        request.resume = { saved: undefined, clock: reading, stopped: false };
      } else request.nextSketch = { assets };
    }
    // Sketch code can forge the answer.
    const answer = safeParse(runOutcome, await this.#sandbox.ask((remote) => remote.run(request)));
    this.#take({
      kind: "answered",
      id: order.id,
      outcome: answer.success ? answer.output : refusal(FAILURES.hung),
    });
  }

  #tookOver({ id, cause, sketch, at }: Order): void {
    if (cause === "slider") return;
    const { faults, log } = this.reports;
    const { orderedMs, before, tookOver } = this.#tickets.get(id)!;
    this.lastSwap = { ms: performance.now() - orderedMs, onBar: at === "bar" };
    if (cause === "move") {
      this.mixer.clear();
      faults.clear();
      log.clearUpTo(before!.lineId);
    } else {
      this.#tools.marks.clearHangMark(sketch.id);
      faults.settle({ ok: true, problems: [] }, before!.faults);
    }
    tookOver?.();
  }

  async #resetSandbox(): Promise<void> {
    const awaiting = this.#awaitingReset.splice(0);
    this.#sandbox.forgetKnobs();
    this.midi.runsEnded();
    this.inputs.turnAllOff();
    await this.#silence((remote) => remote.reset());
    this.#tools.marks.running(undefined);
    this.reports.clear();
    this.#take({ kind: "reset done" });
    for (const resolve of awaiting) resolve();
  }

  /** Hardware is released at once, and again for what the sandbox sent before it heard. */
  async #silence(command: Command): Promise<void> {
    this.midi.silence();
    await this.#sandbox.askUrgently(command);
    this.midi.silence();
  }

  #withBundled(assets: AssetFile[] = []): AssetFile[] {
    return [...this.#tools.bundledAssets, ...assets];
  }
}
