import { parse } from "valibot";
import { queueAnimationFrames } from "../../../../sandbox/live/animation-frames";
import { startLive } from "../../../../sandbox/live/start-live";
import type { SteppedContext } from "../../../../sandbox/offline/stepped-context";
import { SteppedTimers } from "../../../../sandbox/offline/stepped-timers";
import type { AssetFile, RunRequest } from "../../../../sandbox/protocol/commands";
import { report, type Report, type RunOutcome } from "../../../../sandbox/protocol/reports";
import { BackgroundWork } from "./background-work";
import { Inbox } from "./inbox";
import { SteppedClock } from "./stepped-clock";
import { SteppedSpeakers } from "./stepped-speakers";

const FRAME_MS = 1000 / 60;
const ROUNDING_MS = 1e-4;

interface StepOptions {
  /** Only the sound goes on, as when the thread is blocked by something other than a sketch's code. */
  stalled?: boolean;
}

/** The live sandbox on the exports' stepped audio context and timers. It moves only when it is told to. */
export class SteppedSandbox {
  readonly inbox = new Inbox();
  readonly commands: ReturnType<typeof startLive>;
  readonly speakers: SteppedSpeakers;
  /** While set there are no animation frames, as in a hidden tab. */
  hidden = false;
  readonly #clock = new SteppedClock(self);
  readonly #timers = new SteppedTimers(self, () => true);
  readonly #takeFrameCallbacks = queueAnimationFrames(self);
  readonly #work: BackgroundWork;
  readonly #outcomes = new Map<number, RunOutcome>();
  readonly #assets = new Map<string, AssetFile>();
  #lastVersion = 0;
  #tick: () => void;
  #timersMs = 0;

  /** `download` gives one of the site's large files. */
  constructor(
    readonly audio: SteppedContext,
    private readonly download: (name: string) => Promise<Blob>,
  ) {
    this.speakers = new SteppedSpeakers(audio, this.#clock);
    this.#work = new BackgroundWork(audio.context);
    this.commands = startLive(
      audio.context,
      this.#clock.read,
      (sent) => this.#receive(parse(report, structuredClone(sent))),
      (listener) => (this.#tick = listener),
    );
  }

  /** Gives a command of the protocol, and waits for all that follows from it at this instant. */
  async send(name: string, ...args: unknown[]): Promise<unknown> {
    let answer;
    await this.#task(() => (answer = this.commands[name](...args)));
    return answer;
  }

  async addAsset(name: string, blob: Blob): Promise<void> {
    this.#assets.set(name, { name, blob, version: String(++this.#lastVersion) });
    await this.send("setAssets", [...this.#assets.values()]);
  }

  /** Starts a run, and takes it as far as it gets without time going on. */
  start(request: RunRequest): Promise<void> {
    return this.#task(() =>
      this.commands.run(request).then((outcome) => this.#outcomes.set(request.program.runId, outcome)),
    );
  }

  /** Steps until the run has taken over or was refused. */
  async outcomeOf(runId: number): Promise<RunOutcome> {
    await this.stepUntil(() => this.#outcomes.has(runId));
    const outcome = this.#outcomes.get(runId);
    this.#outcomes.delete(runId);
    return outcome;
  }

  async stepFrames(frames: number, options?: StepOptions): Promise<void> {
    for (let frame = 0; frame < frames; frame++) await this.#step(options);
  }

  stepSeconds(seconds: number, options?: StepOptions): Promise<void> {
    const untilMs = this.#clock.ms + seconds * 1000 - ROUNDING_MS;
    return this.stepUntil(() => this.#clock.ms >= untilMs, options);
  }

  stepBars(bars: number): Promise<void> {
    const status = () => this.inbox.latest.status.status;
    const untilBars = status().bars + bars;
    return this.stepUntil(() => status().bars >= untilBars || status().transport !== "playing");
  }

  async stepUntil(isDone: () => boolean, options?: StepOptions): Promise<void> {
    while (!isDone()) await this.#step(options);
  }

  /** One frame of a 60 Hz screen: the sound up to it, the timers that fell due, a tick and the picture. */
  async #step({ stalled = false }: StepOptions = {}): Promise<void> {
    await this.#work.banksSettled();
    // The frames that a long task has missed are left out.
    const frame = Math.floor((this.#clock.ms + ROUNDING_MS) / FRAME_MS) + 1;
    this.#clock.ms = frame * FRAME_MS;
    await this.speakers.catchUp();
    if (stalled) return;

    const passedMs = this.#clock.ms - this.#timersMs;
    this.#timersMs = this.#clock.ms;
    await this.#task(() => this.#timers.advance(passedMs));
    await this.#task(() => this.#tick());
    if (this.hidden) return;
    await this.#task(() => {
      for (const callback of this.#takeFrameCallbacks()) callback(this.#clock.ms);
    });
  }

  async #task(body: () => unknown): Promise<void> {
    this.#clock.startTask();
    body();
    await this.#work.finished();
  }

  #receive(received: Report): void {
    this.inbox.add(received);
    void this.#work.add(this.#answer(received));
  }

  /** Answers as the page would, once the sandbox's code has returned. */
  async #answer(received: Report): Promise<void> {
    await Promise.resolve();
    if (received.kind === "key") this.commands.key(received.key);
    if (received.kind === "sysex") this.commands.answerSysex(true);
    // The user agrees, and the room is silent.
    if (received.kind === "input") this.commands.answerInput(received.id, { devices: [] });
    if (received.kind === "download")
      this.commands.downloaded(received.name, await this.download(received.name));
  }
}
