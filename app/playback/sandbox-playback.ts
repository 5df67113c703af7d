import { safeParse } from "valibot";
import type { ClockReading } from "../../sandbox/protocol/commands";
import type { OfflineJob, Passage } from "../../sandbox/protocol/offline";
import type { Program } from "../../sandbox/protocol/program";
import { type Problem, type Report, runOutcome, type RunOutcome } from "../../sandbox/protocol/reports";
import type { Compiler } from "./compiler/compiler";
import { checkedPng } from "./sandbox/checked-png";
import type { Downloader } from "./sandbox/downloads";
import { GoodRuns, type KnownRun } from "./runs/good-runs";
import { type OfflineHost, playOffline } from "./sandbox/play-offline";
import type { Files, NextSketch, Playback, PlaybackListener, RunOptions } from "./playback";
import { SandboxControls } from "./sandbox-controls";
import type { Command, Failure, FrameListener, FrameOptions, SandboxFrame } from "./sandbox/sandbox-frame";
import { SandboxSlot } from "./sandbox/sandbox";
import { Tape } from "./sandbox/recording";
import { Timekeeper } from "./sandbox/clock-follower";

const EXPORT_PATIENCE_MS = 15_000;

const FAILURES: Record<Failure, string> = {
  hung: "The sketch hung in a way that the loop guard cannot see, such as a runaway regular expression.",
  flooded: "The sketch flooded the page with messages.",
  navigated: "The sketch tried to leave the stage for another page.",
};
const OVERTAKEN: RunOutcome = {
  ok: false,
  problems: [{ message: "This run was called off before it took over." }],
};

/** Sketch code can keep an export from ever being answered. */
const patiently = (answer: unknown): Promise<unknown> =>
  Promise.race([answer, new Promise((resolve) => setTimeout(resolve, EXPORT_PATIENCE_MS))]);

export interface PlaybackTools {
  readonly compiler: Compiler;
  readonly downloader: Downloader;
  warmUp(): void;
  openFrame(options: FrameOptions, listener: FrameListener): Promise<SandboxFrame>;
}

/** Runs sketches in a sandbox, and replaces the sandbox when it fails. */
export class SandboxPlayback extends SandboxControls implements Playback {
  readonly ready: Promise<void>;
  readonly #runs = new GoodRuns();
  readonly #timekeeper = new Timekeeper(() => performance.now());
  protected readonly slot: SandboxSlot;
  #inCharge: Program | undefined;
  #tape: Tape | undefined;
  /** While its code is in the sandbox, and it has not taken over. */
  #next: NextSketch | undefined;
  /** Whether the sketch in charge has had any for the outputs. */
  #hasSentMidi = false;
  #lastFailure = FAILURES.hung;
  #network = false;
  #stopped = false;
  #lastRunId = 0;
  /** Runs up to this one that are still compiling are stale. */
  #staleRunId = 0;

  constructor(
    private readonly tools: PlaybackTools,
    private readonly listener: PlaybackListener,
  ) {
    super();
    this.slot = new SandboxSlot((network) => this.#open(network), listener.silenced);
    this.ready = this.slot.send((sandbox) => sandbox.allowSound());
  }

  warmUp(): void {
    this.tools.warmUp();
  }

  async prepare(files: Files): Promise<RunOutcome> {
    const compiled = await this.tools.compiler.compile(files);
    return "problems" in compiled ? { ok: false, problems: compiled.problems } : { ok: true, problems: [] };
  }

  async run(files: Files, { seed, at = "now", quiet = false }: RunOptions): Promise<RunOutcome> {
    const runId = ++this.#lastRunId;
    files = { ...files };
    const compiled = await this.tools.compiler.compile(files);
    if ("problems" in compiled) {
      if (!quiet && runId === this.#lastRunId) this.#log("error", compiled.problems);
      return { ok: false, problems: compiled.problems };
    }

    if (!(await this.slot.frame)) this.#replace();
    const frame = await this.slot.frame;
    if (runId <= this.#staleRunId) return OVERTAKEN;
    this.#staleRunId = runId;

    const program = { runId, seed, modules: compiled.modules };
    const outcome = await this.#attempt(frame, { files, program }, (sandbox) => sandbox.run({ program, at }));
    if (outcome.ok) this.#stopped = false;
    return outcome;
  }

  async moveOn(next: NextSketch): Promise<RunOutcome> {
    const { files, seed, signal } = next;
    const runId = ++this.#lastRunId;
    const compiled = await this.tools.compiler.compile(files);
    if ("problems" in compiled) return { ok: false, problems: compiled.problems };
    const needsOwnSandbox = next.network !== this.#network;
    if (needsOwnSandbox) await this.#timekeeper.nextBar(signal);
    if (signal.aborted) return OVERTAKEN;
    this.#staleRunId = runId;

    const run = { files, program: { runId, seed, modules: compiled.modules } };
    // A slow set-up is waited for: the sketch in charge plays on through it.
    const withdraw = (): void => void this.slot.send((sandbox) => sandbox.withdraw());
    signal.addEventListener("abort", withdraw);
    this.#next = next;
    next.starting();
    if (next.foreign) this.listener.silenced();
    const outcome = needsOwnSandbox
      ? await this.#attemptInOwnSandbox(run, next)
      : await this.#attempt(await this.slot.frame, run, (sandbox) =>
          sandbox.run({ program: run.program, at: "bar", nextSketch: { assets: next.assets } }),
        );
    this.#next = undefined;
    signal.removeEventListener("abort", withdraw);

    if (outcome.ok) {
      // A failure from now on must not bring back the sketch before.
      this.#runs.clear();
      this.#runs.sent(run);
      this.#network = next.network;
      this.#hasSentMidi = false;
      this.setAssets(next.assets);
    } else {
      // The sandbox drops the mix when it hands over.
      this.slot.setAgain("mix");
    }
    return outcome;
  }

  stop(): void {
    this.#stopped = true;
    this.#staleRunId = this.#lastRunId;
    void this.#silence((sandbox) => sandbox.stop());
  }

  reset(): Promise<void> {
    this.#stopped = false;
    this.#staleRunId = this.#lastRunId;
    this.#runs.clear();
    this.#inCharge = undefined;
    this.#hasSentMidi = false;
    this.forgetKnobs();
    return this.#silence((sandbox) => sandbox.reset());
  }

  panic(): void {
    void this.#silence((sandbox) => sandbox.panic());
  }

  async picture({ maxWidth }: { maxWidth?: number } = {}): Promise<Blob | undefined> {
    const answer = await patiently((await this.slot.frame)?.ask((sandbox) => sandbox.picture(maxWidth)));
    return checkedPng(answer);
  }

  startRecording(mimeType: string, ended: (why: string) => void): void {
    const tape = (this.#tape = new Tape(mimeType, ended));
    void this.slot.frame.then((frame) => tape.recordIn(frame));
  }

  async stopRecording(): Promise<Blob[]> {
    const tape = this.#tape;
    tape?.close();
    await patiently(this.slot.send((sandbox) => sandbox.stopRecording()));
    if (this.#tape === tape) this.#tape = undefined;
    return tape?.takes ?? [];
  }

  playOffline(job: OfflineJob, signal: AbortSignal): AsyncIterable<Passage> {
    if (!this.#inCharge) throw new Error("No sketch is playing. Press Run first.");
    const host: OfflineHost = {
      downloader: this.tools.downloader,
      settings: this.slot.settings,
      openFrame: (listener) => this.tools.openFrame({ network: this.#network, offline: true }, listener),
      alive: () => void this.slot.frame.then((frame) => frame?.excuse()),
    };
    return playOffline(host, this.#inCharge, job, signal);
  }

  async setNetwork(allowed: boolean): Promise<void> {
    if (allowed === this.#network) return;
    this.#network = allowed;
    await this.#insist((sandbox) => sandbox.save());
    await this.renew();
  }

  async renew(): Promise<void> {
    this.#lastFailure = OVERTAKEN.problems[0]!.message;
    this.#replace();
    await this.slot.frame;
  }

  async #attempt(frame: SandboxFrame | undefined, run: KnownRun, command: Command): Promise<RunOutcome> {
    this.#runs.sent(run);
    const answer = safeParse(runOutcome, await frame?.ask(command));
    const outcome = answer.success
      ? answer.output
      : { ok: false, problems: [{ message: this.#lastFailure }] };
    if (outcome.ok) this.#inCharge = run.program;
    else this.#runs.refused(run.program.runId);
    return outcome;
  }

  /** A sandbox's policy is fixed, so a sketch that differs on the network needs a new one. There is a short break. */
  async #attemptInOwnSandbox(run: KnownRun, next: NextSketch): Promise<RunOutcome> {
    await this.#insist((sandbox) => sandbox.save());
    const opening = this.slot.replace(() => next.network);
    const frame = await opening;
    next.handedOver();
    void frame?.ask((sandbox) => sandbox.setAssets(next.assets));
    void frame?.ask((sandbox) => sandbox.setMix({ muted: [], soloed: [] }));
    const clock = { ...this.#timekeeper.read(), overridingBpm: undefined, songs: [] };
    const outcome = next.signal.aborted
      ? OVERTAKEN
      : await this.#attempt(frame, run, (sandbox) =>
          sandbox.run({
            program: run.program,
            at: "now",
            resume: { saved: undefined, clock, stopped: false },
          }),
        );
    if (!outcome.ok && this.slot.frame === opening) this.#replace();
    return outcome;
  }

  /** Hardware is released at once, and again for what the sandbox sent before it heard. */
  async #silence(command: Command): Promise<void> {
    this.listener.silenced();
    await this.#insist(command);
    this.listener.silenced();
  }

  async #insist(command: Command): Promise<void> {
    await this.ready;
    await this.slot.insist(command, () => void this.renew());
  }

  async #open(network: boolean): Promise<SandboxFrame | undefined> {
    try {
      const frame: SandboxFrame = await this.tools.openFrame(
        { network },
        {
          report: (report) => this.#receive(report, frame),
          failed: (failure) => this.#recover(frame, failure),
        },
      );

      void this.#tape?.recordIn(frame);
      return frame;
    } catch (error) {
      this.#lastFailure = `The stage could not be loaded: ${(error as Error).message}. Run again to retry.`;
      this.#log("error", [{ message: this.#lastFailure }]);
      return undefined;
    }
  }

  /** Puts a new sandbox in the place of the present one, and resumes the last good run in it. */
  #replace(): void {
    const resume = (frame?: SandboxFrame): void => {
      const run = this.#runs.latest;
      this.#inCharge = run?.program;
      if (!run) return;
      const clock: ClockReading = this.#timekeeper.read();
      void frame?.ask((sandbox) =>
        sandbox.run({
          program: run.program,
          at: "now",
          resume: { saved: run.saved, clock, stopped: this.#stopped },
        }),
      );
    };
    void this.slot.replace(() => this.#network, resume);
  }

  #recover(frame: SandboxFrame, failure: Failure): void {
    const culprit = this.#runs.blame();
    const remedy = this.#runs.latest ? "The last good run was brought back." : "It was stopped.";
    this.#lastFailure = `${FAILURES[failure]} ${remedy}`;
    frame.dispose();
    this.listener.silenced();
    this.#log("error", [{ message: this.#lastFailure }]);
    if (culprit) {
      this.listener.hung(culprit.files);
      this.#replace();
    } else {
      // With no sketch to blame, another sandbox would fail too. The next run tries one.
      this.slot.frame = Promise.resolve(undefined);
    }
  }

  #receive(report: Report, frame: SandboxFrame): void {
    switch (report.kind) {
      case "status":
        if (report.status.transport !== "idle") this.#timekeeper.note(report.status);
        return this.listener.status(report.status);
      case "logs":
        return this.listener.logs(report.entries);
      case "state":
        return this.listener.state(report.pieces);
      case "key":
        return this.listener.key(report.key);
      case "blur":
        return this.listener.blur();
      case "health":
        return this.listener.health(report.health);
      case "handed over":
        // The last messages of a sketch that sends MIDI are still on their way.
        return this.#hasSentMidi ? undefined : this.#next?.handedOver();
      case "midi":
        this.#hasSentMidi = true;
        if (this.#next?.foreign) return;
        return this.listener.midi(
          report.messages.map((each) => ({ ...each, atMs: each.atMs - frame.clockOffsetMs })),
        );
      case "sysex":
        this.#next?.asksForSysex();
        return void this.listener
          .sysex()
          .then((allowed) => frame.ask((sandbox) => sandbox.answerSysex(allowed)));
      case "steps":
        for (const runId of new Set(report.steps.map((step) => step.runId))) {
          const files = this.#runs.filesOf(runId);
          if (files)
            this.listener.steps(
              files,
              report.steps.filter((step) => step.runId === runId),
            );
        }
        return;
      case "download":
        return void this.tools.downloader
          .get(report.name)
          .then((result) => this.slot.send((sandbox) => sandbox.downloaded(report.name, result)));
      case "recorded":
        return this.#tape?.add(frame, report.piece, report.isLast);
      case "checkpoint":
        return this.#runs.checkpoint(report.runId, report.saved);
    }
  }

  #log(level: "warn" | "error", problems: Problem[]): void {
    this.listener.logs(
      problems.map(({ message, ...place }) => ({ level, text: message, count: 1, ...place })),
    );
  }
}
