import { type Remote, wrap } from "comlink";
import { safeParse } from "valibot";
import type { LiveCommands, SandboxCommands } from "../../../sandbox/protocol/commands";
import { OFFLINE_FRAME, type OfflineCommands } from "../../../sandbox/protocol/offline";
import { report, type Report } from "../../../sandbox/protocol/reports";
import { frameDocument } from "./frame-document";

/** Why a sandbox had to go. */
export type Failure = "hung" | "flooded" | "navigated";

type Commands = SandboxCommands & LiveCommands & OfflineCommands;

export type Command = (sandbox: Remote<Commands>, frame: SandboxFrame) => Promise<unknown>;

export interface FrameOptions {
  network: boolean;
  /** An offline frame is unseen, and the only kind that takes `OfflineCommands`. */
  offline?: boolean;
}

export interface FrameListener {
  report(report: Report): void;
  failed(failure: Failure): void;
}

const WATCH_MS = 100;
/** How long a sandbox may be silent. It is counted in the page's own timer ticks, so a stalled page blames no sandbox. */
const SILENT_TICKS = 20;
/** The same while it starts, or waits for the graphics driver. */
const PATIENT_TICKS = 150;
/** Far above what the runtime sends, and far below what slows the page. */
const MESSAGES_PER_TICK = 500;
/** How far the sandbox's messages may exceed half of the page's time. */
const BACKLOG_MS = 1500;
/** A hidden tab's timer may tick once a minute. Messages are not held against a sandbox for longer than this. */
const COUNTED_MS = 500;

/** One sandboxed iframe, from its start until it fails or is disposed. */
export class SandboxFrame {
  /** The frame's `performance.now()` minus the page's. */
  clockOffsetMs = 0;
  readonly #iframe = document.createElement("iframe");
  readonly #channel = new MessageChannel();
  readonly #remote = wrap<Commands>(this.#channel.port1);
  readonly #disposal = new AbortController();
  readonly #pending = new Set<() => void>();
  readonly #watch: number;
  #ticksLeft = PATIENT_TICKS;
  #waitsForGraphics = false;
  #messages = 0;
  #answersOwed = 0;
  #backlogMs = 0;
  #countedSinceMs = performance.now();

  constructor(
    container: HTMLElement,
    runtime: string,
    { network, offline }: FrameOptions,
    private readonly listener: FrameListener,
  ) {
    const iframe = this.#iframe;
    iframe.setAttribute("sandbox", "allow-scripts");
    iframe.style.cssText = "display: block; width: 100%; height: 100%; border: 0; color-scheme: normal";
    if (offline) {
      Object.assign(iframe, { name: OFFLINE_FRAME, inert: true, allow: "autoplay" });
      // It has the stage's size, which a sketch may go by.
      const [width, height] = [`${container.clientWidth}px`, `${container.clientHeight}px`];
      Object.assign(iframe.style, {
        position: "fixed",
        top: 0,
        left: 0,
        visibility: "hidden",
        width,
        height,
      });
    } else Object.assign(iframe, { title: "Stage", allow: "autoplay" });
    iframe.srcdoc = frameDocument(network);
    iframe.onload = () => {
      iframe.onload = () => this.#fail("navigated");
      iframe.contentWindow?.postMessage(runtime, "*", [this.#channel.port2]);
    };

    // Reports do not go through Comlink: what it exposes, the other side may walk and call.
    this.#channel.port1.addEventListener("message", (event) => this.#receive(event), {
      signal: this.#disposal.signal,
    });
    addEventListener("message", ({ source }) => source === iframe.contentWindow && this.#count(), {
      signal: this.#disposal.signal,
    });

    this.#watch = window.setInterval(() => {
      this.#countAfresh(WATCH_MS);
      if (--this.#ticksLeft <= 0) this.#fail("hung");
    }, WATCH_MS);
    container.append(iframe);
    // The first answer waits for the frame to start.
    void this.#compareClocks().then(() => this.#compareClocks());
  }

  get isDisposed(): boolean {
    return this.#disposal.signal.aborted;
  }

  /** Keeps the watchdog waiting, because another sandbox that shares this one's thread is busy. */
  excuse(): void {
    this.#ticksLeft = Math.max(this.#ticksLeft, SILENT_TICKS);
  }

  /**
   * Sends a command, and returns its unchecked answer. That is undefined if it throws, or if the frame is disposed
   * first.
   */
  ask(command: Command): Promise<unknown> {
    if (this.isDisposed) return Promise.resolve();
    return new Promise((resolve) => {
      const settle = (answer?: unknown): void => {
        this.#pending.delete(settle);
        resolve(answer);
      };
      this.#pending.add(settle);
      this.#answersOwed++;
      command(this.#remote, this).then(settle, () => settle());
    });
  }

  dispose(): void {
    this.#disposal.abort();
    clearInterval(this.#watch);
    this.#channel.port1.close();
    this.#iframe.remove();
    for (const settle of this.#pending) settle();
  }

  /** Time origins give the offset exactly, unless the computer has slept between them. The round trip bounds it. */
  async #compareClocks(): Promise<void> {
    const askedMs = performance.now();
    const answer = await this.ask((sandbox) => sandbox.readClock());
    if (!Array.isArray(answer) || !answer.every(Number.isFinite)) return;
    const [origin = 0, nowMs = 0] = answer as number[];
    this.clockOffsetMs = Math.min(
      Math.max(performance.timeOrigin - origin, nowMs - performance.now()),
      nowMs - askedMs,
    );
  }

  #receive(event: MessageEvent): void {
    const startMs = performance.now();
    const parsed = safeParse(report, event.data, { abortEarly: true });
    if (parsed.success) {
      if (parsed.output.kind === "graphics") this.#waitsForGraphics = parsed.output.isWaiting;
      this.#ticksLeft = this.#waitsForGraphics ? PATIENT_TICKS : SILENT_TICKS;
      this.listener.report(parsed.output);
    }
    this.#backlogMs += performance.now() - startMs;
    if (!parsed.success && this.#answersOwed > 0) this.#answersOwed--;
    else this.#count();
  }

  #countAfresh(afterMs: number): void {
    this.#countedSinceMs = performance.now();
    this.#messages = 0;
    this.#backlogMs = Math.max(0, this.#backlogMs - afterMs / 2);
  }

  #count(): void {
    if (performance.now() - this.#countedSinceMs > COUNTED_MS) this.#countAfresh(COUNTED_MS);
    if (++this.#messages > MESSAGES_PER_TICK || this.#backlogMs > BACKLOG_MS) this.#fail("flooded");
  }

  #fail(failure: Failure): void {
    if (!this.isDisposed) this.listener.failed(failure);
  }
}
