import {
  ALL_SOUND_OFF,
  CONTROL,
  kindOf,
  RESET_CONTROLLERS,
  RESTING_CONTROLLERS,
  SUSTAIN,
} from "../../../runtime/midi/messages";
import type { LiveCommands, LiveSource, SandboxCommands } from "../../../sandbox/protocol/commands";
import type { Report } from "../../../sandbox/protocol/reports";
import { Emitter } from "../../document/emitter";
import type { Downloader } from "./downloads";
import type { Command, Failure, FrameListener, FrameOptions, SandboxFrame } from "./sandbox-frame";

/** The commands that any feature may give. The others change which run is in charge, or are timed by the frame. */
type Controls = Omit<SandboxCommands & LiveCommands, "run" | "withdraw" | "save" | "stop" | "reset" | "midi">;

/** Each report by its kind, with the frame that sent it; and each frame as it opens. */
type SandboxEvents = {
  [Kind in Report["kind"]]: (report: Extract<Report, { kind: Kind }>, frame: SandboxFrame) => void;
} & { frame(frame: SandboxFrame): void };

/** What features are given of the sandbox. */
export type SandboxControls = Pick<Sandbox, "send" | "set" | "midi" | "on">;

export interface SandboxTools {
  readonly downloader: Downloader;
  openFrame(options: FrameOptions, listener: FrameListener): Promise<SandboxFrame>;
}

export interface SandboxListener {
  /** Commands that are given during this call reach the new frame after those that were waiting. */
  opened(): void;
  unavailable(reason: string): void;
  failed(failure: Failure): void;
  unresponsive(): void;
}

/** A sandbox that is busy in a long loop cannot hear Stop. After this long it is given up. */
const URGENT_MS = 1000;
const KNOB = "knob";

const commandOf =
  (name: keyof Controls, values: unknown[]): Command =>
  (remote) =>
    (remote[name] as (...values: unknown[]) => Promise<unknown>)(...values);

/** The stage's sandbox, whichever frame that is now. While a frame opens, commands wait for it. */
export class Sandbox {
  readonly #events = new Emitter<SandboxEvents>();
  readonly on = this.#events.on;
  #frame: SandboxFrame | undefined;
  /** The commands that wait for a frame. There is no list unless one is opening. */
  #waiting: (() => void)[] | undefined = [];
  /** Counts the frames, so that one which opens too late is not used. */
  #frames = 0;
  /** The last command of each kind that a new frame is given. The one given last comes last. */
  readonly #settings = new Map<string, Command>();

  constructor(
    private readonly tools: SandboxTools,
    private readonly listener: SandboxListener,
  ) {
    this.on("download", async ({ name }) => this.send("downloaded", name, await tools.downloader.get(name)));
  }

  get settings(): Command[] {
    return [...this.#settings.values()];
  }

  send<Name extends keyof Controls>(name: Name, ...values: Parameters<Controls[Name]>): void {
    void this.ask(commandOf(name, values));
  }

  /** Sends a command that every later frame is given too. */
  set<Name extends keyof Controls>(name: Name, ...values: Parameters<Controls[Name]>): void {
    this.#remember(name, commandOf(name, values));
  }

  /** One MIDI message for the note stream. `port` tells devices apart. Where a knob was put is a setting. */
  midi(bytes: number[], source: LiveSource, port: string, timeMs = performance.now()): void {
    const command: Command = (remote, frame) =>
      remote.midi([...bytes], source, port, timeMs + frame.clockOffsetMs);
    const isKnob = kindOf(bytes) === CONTROL && bytes[1] !== SUSTAIN && bytes[1]! < ALL_SOUND_OFF;
    if (kindOf(bytes) === CONTROL && bytes[1] === RESET_CONTROLLERS)
      for (const number of RESTING_CONTROLLERS.keys()) this.#settings.delete(`${KNOB} ${bytes[0]} ${number}`);
    if (isKnob) this.#remember(`${KNOB} ${bytes[0]} ${bytes[1]}`, command);
    else void this.ask(command);
  }

  forgetKnobs(): void {
    for (const kind of this.#settings.keys()) if (kind.startsWith(KNOB)) this.#settings.delete(kind);
  }

  /** Calls `use` with the frame: at once, or when it has opened. It is given nothing if there is none. */
  withFrame<Result>(use: (frame: SandboxFrame | undefined) => Result): Promise<Awaited<Result>> {
    return new Promise((resolve) => {
      const call = (): void => resolve(use(this.#frame) as Awaited<Result>);
      if (this.#waiting) this.#waiting.push(call);
      else call();
    });
  }

  /** Gives the unchecked answer; nothing if there is no frame, or it goes first. */
  ask(command: Command): Promise<unknown> {
    return this.withFrame((frame) => frame?.ask(command));
  }

  /** Gives a command to the frame that has just opened, ahead of those that waited for it. */
  askFirst(command: Command): void {
    void this.#frame?.ask(command);
  }

  /** Gives a command that a busy frame may not keep waiting. */
  askUrgently(command: Command): Promise<void> {
    return this.withFrame(async (frame) => {
      const timer = setTimeout(() => this.listener.unresponsive(), URGENT_MS);
      await frame?.ask(command);
      clearTimeout(timer);
    });
  }

  /** Opens a frame in place of the present one, and tells the listener how that went. */
  async open(network: boolean): Promise<void> {
    const number = this.#dropFrame();
    this.#waiting ??= [];
    const isWanted = (): boolean => number === this.#frames;
    try {
      const frame: SandboxFrame = await this.tools.openFrame(
        { network },
        {
          report: (report) => this.#events.emit(report.kind, report as never, frame),
          failed: (failure) => this.listener.failed(failure),
        },
      );
      if (!isWanted()) return frame.dispose();
      this.#frame = frame;
      await frame.ask((remote) => remote.allowSound());
    } catch (error) {
      if (isWanted()) this.listener.unavailable((error as Error).message);
    }
    if (isWanted() && this.#frame) this.#welcome(this.#frame);
    if (isWanted()) this.#stopWaiting();
  }

  /** Takes the frame away, and opens no other. */
  close(): void {
    this.#dropFrame();
    this.#stopWaiting();
  }

  #welcome(frame: SandboxFrame): void {
    for (const setting of this.#settings.values()) void frame.ask(setting);
    this.#events.emit("frame", frame);
    this.listener.opened();
  }

  /** Returns the number of the next frame. */
  #dropFrame(): number {
    this.#frame?.dispose();
    this.#frame = undefined;
    return ++this.#frames;
  }

  #stopWaiting(): void {
    const waiting = this.#waiting ?? [];
    this.#waiting = undefined;
    for (const call of waiting) call();
  }

  #remember(kind: string, command: Command): void {
    this.#settings.delete(kind);
    this.#settings.set(kind, command);
    void this.ask(command);
  }
}
