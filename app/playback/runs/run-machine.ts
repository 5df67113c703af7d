import type { AssetFile } from "../../../sandbox/protocol/commands";
import type { RunOutcome } from "../../../sandbox/protocol/reports";
import type { Files } from "../../document/sketch/file-rules";
import type { SketchCompilation } from "../compiler/compiler";
import type { Failure } from "../frame/sandbox-frame";
import { GoodRuns, type KnownRun } from "./good-runs";
import type { Effect, Input, Order, Verdict } from "./messages";
import { CALLED_OFF, DROPPED, FAILURES, HAS_HUNG, refusal } from "./refusals";

/** What can come between an order and its outcome. Each does all that the one before it does, and more. */
const INTERRUPTIONS = ["call-off", "stop", "reset", "open"] as const;
type Interruption = (typeof INTERRUPTIONS)[number];

/** An order that has no outcome yet. */
interface PendingRun {
  order: Order;
  phase: "checking" | "compiling" | "awaiting bar line" | "ready" | "sent";
  compilation?: SketchCompilation;
  /** Set when it is sent. */
  known?: KnownRun;
  /** Only a run that was sent outlasts one: the sandbox may have let it take over already. */
  interruption?: Interruption;
  /** Whether a missing sandbox was opened again for it. That is tried once. */
  hasRetried?: boolean;
}

const isMove = ({ order }: PendingRun): boolean => order.cause === "move";

const wasInterrupted = ({ interruption }: PendingRun, byAtLeast: Interruption): boolean =>
  interruption !== undefined && INTERRUPTIONS.indexOf(interruption) >= INTERRUPTIONS.indexOf(byAtLeast);

/**
 * Takes every run from "run this" to its outcome. It alone knows which run is in charge, which are stale, and what to
 * bring back when a sandbox fails. It does no work itself: each input is answered with effects for `Runner` to carry out.
 */
export class RunMachine {
  inCharge: KnownRun | undefined;
  verdict: Verdict = { kind: "none" };
  /** Whether the open sketch has hung before, and waits for the user to run it. */
  isHeldBack = false;
  /** Whether the open sketch may reach the network. */
  network = false;

  #pending: PendingRun[] = [];
  readonly #goodRuns = new GoodRuns();
  #lastOrderedId = 0;
  #lastSentId = 0;
  /** The order whose outcome becomes the verdict. */
  #verdictId: number | undefined;
  #openSketchId: string | undefined;
  #isStopped = false;

  /** A sandbox's network setting is fixed when it opens. The first one opens with the page. */
  #sandbox = {
    status: "opening" as "opening" | "open" | "missing",
    network: false,
    hasRunForeignCode: false,
  };
  #whyMissing = CALLED_OFF;
  // What has to happen before the next run is sent.
  #needsReset = false;
  #needsNewSandbox = false;
  #awaited: "reset done" | "state saved" | undefined;
  #assetsComing = 0;
  #unsentAssets: AssetFile[] | undefined;

  #effects: Effect[] = [];

  /** Whether another sketch is on its way. */
  get isMoving(): boolean {
    return this.#pending.some(isMove);
  }

  /** The source of a run that is in the sandbox, or was lately. */
  filesOf(runId: number): Files | undefined {
    return this.#goodRuns.filesOf(runId);
  }

  take(input: Input): Effect[] {
    this.#handle(input);
    while (this.#step());
    return this.#effects.splice(0);
  }

  #handle(input: Input): void {
    const run = "id" in input ? this.#pending.find(({ order }) => order.id === input.id) : undefined;
    switch (input.kind) {
      case "order":
        return this.#accept(input.order);
      case "call off move":
        return this.#interrupt(this.#pending.filter(isMove), "call-off");
      case "stop":
        this.#interruptAll("stop");
        this.#isStopped = true;
        return this.#emit({ kind: "stop" });
      case "reset":
        return this.#reset("reset");
      case "network":
        this.network = input.isAllowed;
        return;
      case "renamed":
        this.#openSketchId = input.sketchId;
        return;
      case "assets coming":
        this.#assetsComing++;
        return;
      case "assets arrived":
        this.#assetsComing--;
        this.#unsentAssets = input.files ?? this.#unsentAssets;
        return;
      case "hang checked":
        return run && this.#hangChecked(run, input.hasHung);
      case "compiled":
        return run && this.#compiled(run, input.compilation);
      case "bar line":
        if (run) run.phase = "ready";
        return;
      case "answered":
        return run && this.#finish(run, input.outcome);
      case "checkpoint":
        return this.#goodRuns.checkpoint(input.id, input.saved);
      case "reset done":
        this.#awaited = undefined;
        return;
      case "state saved":
        this.#awaited = undefined;
        this.#needsNewSandbox ||= this.#sandbox.network !== this.#wantedNetwork;
        return;
      case "sandbox opened":
        this.#sandbox.status = "open";
        return this.#resume();
      case "sandbox unavailable":
        return this.#loseSandbox(`The stage could not be loaded: ${input.reason}. Run again to retry.`);
      case "sandbox failed":
        return this.#recover(input.failure);
      case "sandbox unresponsive":
        return this.#replaceSandbox();
    }
  }

  #accept(order: Order): void {
    const { id, cause, sketch } = order;
    if (cause === "open" && this.#lastOrderedId > 0) this.#reset("open");
    this.#lastOrderedId = id;
    if (cause !== "slider") this.#verdictId = id;

    if (cause === "open") {
      // Foreign code can outlive its run, and would get what the next sketch is allowed.
      this.#needsNewSandbox ||= this.#sandbox.hasRunForeignCode;
      this.#openSketchId = sketch.id;
      this.network = sketch.network;
    } else if (cause !== "slider") {
      // An opened sketch that is still being checked would otherwise be held back over this run.
      const superseded = this.#pending.filter((run) => isMove(run) || run.phase === "checking");
      this.#interrupt(superseded, "call-off");
    }
    if (cause !== "slider" && cause !== "move") this.isHeldBack = false;
    if (cause === "run" || cause === "move") this.verdict = { kind: "working" };

    const mayHaveHung = cause === "open" || cause === "move";
    this.#pending.push({ order, phase: mayHaveHung ? "checking" : "compiling" });
    this.#emit({ kind: mayHaveHung ? "check hang" : "compile", order });
  }

  #hangChecked(run: PendingRun, hasHung: boolean): void {
    if (!isMove(run)) {
      this.isHeldBack = hasHung;
      if (hasHung) this.#verdictId = undefined;
      else this.verdict = { kind: "working" };
    }
    if (hasHung) return this.#finish(run, HAS_HUNG);
    run.phase = "compiling";
    this.#emit({ kind: "compile", order: run.order });
  }

  #compiled(run: PendingRun, compilation: SketchCompilation): void {
    run.compilation = compilation;
    // A new sandbox cannot wait for the bar line beside the old one, so the page does.
    const needsNewSandbox = "modules" in compilation && this.#changesNetwork(run);
    run.phase = needsNewSandbox ? "awaiting bar line" : "ready";
    if (needsNewSandbox) this.#emit({ kind: "await bar line", order: run.order });
  }

  #reset(by: "reset" | "open"): void {
    this.#interruptAll(by);
    this.#goodRuns.clear();
    this.inCharge = undefined;
    this.#isStopped = false;
    this.#needsReset = true;
  }

  #interruptAll(by: Interruption): void {
    this.#verdictId = undefined;
    this.verdict = { kind: "none" };
    this.#interrupt(this.#pending, by);
  }

  #interrupt(runs: PendingRun[], by: Interruption): void {
    for (const run of runs) {
      if (run.phase === "sent" && isMove(run) && !run.interruption) this.#emit({ kind: "withdraw" });
      if (!wasInterrupted(run, by)) run.interruption = by;
      if (run.phase !== "sent") this.#finish(run, wasInterrupted(run, "reset") ? DROPPED : CALLED_OFF);
    }
  }

  /** Does the next thing that can be done now, in this order of precedence. Returns whether there was one. */
  #step(): boolean {
    // Until a move that was called off has its answer, it is not known which sketch the sandbox holds.
    const isMoveUndecided = this.#pending.some((run) => isMove(run) && run.interruption);
    if (this.#sandbox.status === "opening" || this.#awaited || isMoveUndecided) return false;
    const ready = this.#pending.find(({ phase }) => phase === "ready");

    if (this.#needsReset) {
      this.#needsReset = false;
      this.#awaited = "reset done";
      this.#emit({ kind: "reset" });
    } else if (this.#needsNewSandbox) {
      this.#replaceSandbox();
    } else if (this.#sandbox.network !== this.#wantedNetwork) {
      this.#awaited = "state saved";
      this.#emit({ kind: "save state" });
    } else if (this.#unsentAssets) {
      this.#emit({ kind: "set assets", files: this.#unsentAssets });
      this.#unsentAssets = undefined;
    } else if (ready && this.#assetsComing === 0) {
      this.#start(ready);
    } else return false;
    return true;
  }

  #start(run: PendingRun): void {
    const { order } = run;
    const compilation = run.compilation!;
    if ("problems" in compilation) {
      const isQuiet = order.cause === "typing" || order.cause === "move";
      if (!isQuiet && order.id === this.#lastOrderedId)
        this.#emit({ kind: "log", problems: compilation.problems });
      return this.#finish(run, { ok: false, problems: compilation.problems });
    }
    // The sandbox may have been replaced already for a move that comes after this run.
    const hasItsSandbox = isMove(run) || this.#sandbox.network === this.network;
    if (order.id < this.#lastSentId || !hasItsSandbox) return this.#finish(run, CALLED_OFF);
    if (this.#sandbox.status === "missing") {
      if (run.hasRetried) return this.#finish(run, this.#whyMissing);
      run.hasRetried = true;
      return this.#replaceSandbox();
    }

    const program = { runId: order.id, seed: order.sketch.seed, modules: compilation.modules };
    run.phase = "sent";
    run.known = { sketch: order.sketch, program };
    this.#lastSentId = order.id;
    this.#goodRuns.sent(run.known);
    this.#sandbox.hasRunForeignCode ||= Boolean(order.sketch.foreign);
    // The mark comes no sooner than this: until now, a hang would be that of the run in charge.
    if (order.cause !== "slider")
      this.#emit({ kind: "mark running", sketchId: isMove(run) ? order.sketch.id : this.#openSketchId });
    this.#emit({ kind: "send", order, program, isInNewSandbox: this.#changesNetwork(run) });
  }

  #finish(run: PendingRun, outcome: RunOutcome): void {
    const { id, cause } = run.order;
    this.#pending = this.#pending.filter((each) => each !== run);
    if (run.phase === "sent" && isMove(run)) {
      this.#emit({ kind: "move ended", hasTakenOver: outcome.ok });
      if (!outcome.ok) this.#emit({ kind: "mark running", sketchId: this.#openSketchId });
    }
    if (outcome.ok) this.#takeOver(run);
    else this.#goodRuns.refused(id);

    if (id === this.#verdictId) {
      if (outcome.ok) this.verdict = { kind: "took-over" };
      else if (cause === "move") this.verdict = { kind: "none" };
      else this.verdict = { kind: "refused", problem: outcome.problems[0], suspects: outcome.suspects };
      if (!outcome.ok && (cause === "run" || cause === "open")) this.#emit({ kind: "show refusal", outcome });
    }
    this.#emit({ kind: "settle", id, outcome, wasCalledOff: !outcome.ok && run.interruption !== undefined });
  }

  #takeOver(run: PendingRun): void {
    const { order } = run;
    // After a reset, a move still changes which sketch is open. Nothing else of the run counts.
    if (wasInterrupted(run, isMove(run) ? "open" : "reset")) return;
    if (isMove(run)) {
      this.#openSketchId = order.sketch.id;
      this.network = order.sketch.network;
      this.#unsentAssets = order.assets;
      // A failure from now on must not bring back the sketch before, nor may a run of that one follow.
      this.#goodRuns.clear();
      const ofOtherSketch = (each: PendingRun): boolean =>
        !isMove(each) && each.order.sketch.id !== order.sketch.id;
      for (const each of this.#pending.filter(ofOtherSketch)) this.#finish(each, DROPPED);
      if (!wasInterrupted(run, "reset")) this.#goodRuns.sent(run.known!);
    }
    if (!wasInterrupted(run, "reset")) this.inCharge = run.known;
    if (!wasInterrupted(run, "stop")) this.#isStopped = false;
    this.#emit({ kind: "took over", order });
  }

  #changesNetwork(run: PendingRun): boolean {
    return isMove(run) && run.order.sketch.network !== this.network;
  }

  /** The setting that the sandbox should have: that of a move whose time has come, or else the open sketch's. */
  get #wantedNetwork(): boolean {
    const move = this.#pending.find(
      (run) =>
        isMove(run) && (run.phase === "sent" || (run.phase === "ready" && "modules" in run.compilation!)),
    );
    return move ? move.order.sketch.network : this.network;
  }

  #recover(failure: Failure): void {
    const culprit = this.#goodRuns.blame();
    const remedy = this.#goodRuns.latest ? "The last good run was brought back." : "It was stopped.";
    if (culprit) this.#emit({ kind: "mark hung" });
    this.#emit({ kind: "close sandbox" });
    this.#loseSandbox(`${FAILURES[failure]} ${remedy}`);
    // With no sketch to blame, another sandbox would fail too. The next run tries one.
    if (culprit) this.#replaceSandbox();
  }

  #loseSandbox(message: string): void {
    this.#sandbox.status = "missing";
    this.#whyMissing = refusal(message);
    this.#emit({ kind: "log", problems: [{ message }] });
    this.#refuseSent(this.#whyMissing);
  }

  #replaceSandbox(): void {
    this.#refuseSent(CALLED_OFF);
    this.#needsNewSandbox = false;
    this.#sandbox = { status: "opening", network: this.#wantedNetwork, hasRunForeignCode: false };
    this.#emit({ kind: "open sandbox", network: this.#sandbox.network });
  }

  /** The sandbox that they were sent to has gone, and will not answer. */
  #refuseSent(outcome: RunOutcome): void {
    for (const run of this.#pending.filter(({ phase }) => phase === "sent")) this.#finish(run, outcome);
  }

  /** Brings the last good run back in a new sandbox, but never in one with another sketch's network setting. */
  #resume(): void {
    if (this.#sandbox.network !== this.network) return;
    const run = this.#goodRuns.latest;
    this.inCharge = run;
    if (!run) return;
    this.#sandbox.hasRunForeignCode ||= Boolean(run.sketch.foreign);
    this.#emit({ kind: "resume", program: run.program, saved: run.saved, stopped: this.#isStopped });
  }

  #emit(effect: Effect): void {
    this.#effects.push(effect);
  }
}
