import { expect, type Page } from "@playwright/test";
import { DEFAULT_KEYBOARD } from "../../../runtime/keys/keyboard-settings";
import { ENTRY_FILE } from "../../../sandbox/protocol/program";
import type { RunOutcome, Status } from "../../../sandbox/protocol/reports";
import { Playground } from "../../fixtures/playground";
import { compiler } from "./compiler";

type Source = string | Record<string, string>;

interface RunOptions {
  at?: "now" | "bar";
  seed?: number;
  /** Runs it as the next sketch of a set list, which inherits nothing but the clock. */
  asNextSketch?: boolean;
  /** False for the run of a slider. */
  isAskedFor?: boolean;
}

const FRAMES_PER_SECOND = 60;
const LONGEST_POLL_FRAMES = 6;

const portsOf = (names: string[], type: string) =>
  names.map((name) => ({ id: `${type}-${name}`, type, name, manufacturer: "Test", version: "1" }));
const floatsOf = (base64: string) => new Float32Array(new Uint8Array(Buffer.from(base64, "base64")).buffer);

/**
 * The real sandbox without the IDE. Time stands still, except in `listen` and in the methods that say they step it,
 * so what `ask` evaluates must not wait for a timer. CSS animations alone go by real time. Await each call before
 * the next.
 */
export class SteppedPlayground extends Playground {
  #lastRunId = 0;

  /** The page is the stage, so its mouse, keyboard and screenshots are the stage's. */
  constructor(
    page: Page,
    private readonly url: string,
    private readonly ports: { inputs?: string[]; outputs?: string[] },
  ) {
    super(page);
  }

  /** Starts a fresh sandbox, whose clocks and chance are at their start. */
  async open() {
    await this.page.goto(this.url);
    const { inputs = [], outputs = [] } = this.ports;
    const ports = [...portsOf(inputs, "input"), ...portsOf(outputs, "output")];
    await this.send("setPorts", { access: "granted", ports });
    await this.send("setLiveNotes", { keyboard: DEFAULT_KEYBOARD, sounded: ["keyboard", "piano"] });
    await this.stepFrames(1);
  }

  get frame() {
    return this.page.mainFrame();
  }

  // Running

  /** Compiles and starts a run. `outcome()` then steps until it has taken over or was refused. */
  async start(source: Source, { at = "now", seed = 1, asNextSketch = false, isAskedFor }: RunOptions = {}) {
    const compiled = await compiler.compile(typeof source === "string" ? { [ENTRY_FILE]: source } : source);
    if ("problems" in compiled) {
      const { problems } = compiled;
      const entries = problems.map(({ message, ...at }) => ({
        level: "error",
        text: message,
        count: 1,
        ...at,
      }));
      await this.page.evaluate((entries) => stepped.inbox.add({ kind: "logs", entries }), entries);
      return { outcome: async (): Promise<RunOutcome> => ({ ok: false, problems }) };
    }
    const runId = ++this.#lastRunId;
    const program = { runId, seed, modules: compiled.modules };
    const request = { program, at, isAskedFor, nextSketch: asNextSketch ? { assets: [] } : undefined };
    await this.page.evaluate((request) => stepped.start(JSON.parse(request)), JSON.stringify(request));
    return {
      outcome: (): Promise<RunOutcome> => this.page.evaluate((runId) => stepped.outcomeOf(runId), runId),
    };
  }

  /** Steps only if the run waits for a timer or for its bar line. Loading takes no time. */
  async attempt(source: Source, options?: RunOptions) {
    return (await this.start(source, options)).outcome();
  }

  /** Gives any command of sandbox/protocol/commands.ts, and its answer. */
  send(command: string, ...args: unknown[]) {
    return this.page.evaluate(([command, args]) => stepped.send(command, ...args), [command, args]);
  }

  stop() {
    return this.send("stop");
  }

  /** Ends the run, and forgets its state and what it logged. Assets and globals stay. */
  reset() {
    return this.page.evaluate(async () => {
      await stepped.send("reset");
      stepped.inbox.logs = [];
    });
  }

  /** It takes the place of an asset of that name. */
  addAsset(name: string, bytes: ArrayLike<number>) {
    return this.page.evaluate(
      ([name, base64]) => stepped.addAsset(name, new Blob([Uint8Array.fromBase64(base64)])),
      [name, Buffer.from(bytes).toString("base64")],
    );
  }

  // Time

  /** Steps by frames of a 60 Hz screen. */
  stepFrames(frames = 1) {
    return this.page.evaluate((frames) => stepped.stepFrames(frames), frames);
  }

  stepSeconds(seconds: number) {
    return this.page.evaluate((seconds) => stepped.stepSeconds(seconds), seconds);
  }

  /** Steps until that many more bars have been heard, or the music has stopped. */
  stepBars(bars: number) {
    return this.page.evaluate((bars) => stepped.stepBars(bars), bars);
  }

  /** Lets the sound go on while no code runs, as in a long garbage collection. */
  stall(seconds: number) {
    return this.page.evaluate((seconds) => stepped.stepSeconds(seconds, { stalled: true }), seconds);
  }

  /** A hidden stage gets no animation frames, as in a hidden tab. */
  setHidden(hidden: boolean) {
    return this.page.evaluate((hidden) => void (stepped.hidden = hidden), hidden);
  }

  /** `expect.poll` in stepped time: it steps a few frames before each look, and fails after `seconds` of them. */
  poll<Value>(read: () => Value | Promise<Value>, { message = undefined, seconds = 10 } = {}) {
    let looks = 0;
    let frames = 0;
    let value: Value;
    const look = async () => {
      if (frames > seconds * FRAMES_PER_SECOND)
        throw new Error(`${message ?? "The value"}: after ${seconds} s it is still ${JSON.stringify(value)}`);
      const step = Math.min(++looks, LONGEST_POLL_FRAMES);
      frames += step;
      await this.stepFrames(step);
      value = await read();
      return value;
    };
    return expect.poll(look, { message, intervals: [0], timeout: 0 });
  }

  // Input. For the pointer and the computer's keys, use `page.mouse` and `page.keyboard`.

  /** The messages arrive at this instant, from a device. The picture and the logs follow with the next step. */
  midi(...messages: number[][]) {
    return this.page.evaluate(async (messages) => {
      for (const bytes of messages) await stepped.send("midi", bytes, "midi", "remote");
    }, messages);
  }

  // What the sandbox has reported

  async logs(level?: "log" | "warn" | "error") {
    const logs = await this.page.evaluate(() => stepped.inbox.logs);
    return logs
      .filter((entry) => !level || entry.level === level)
      .map(({ level, text, line }) => ({ level, text, ...(line && { line }) }));
  }

  /** The last report of a kind of sandbox/protocol/reports.ts. */
  lastReport(kind: string) {
    return this.page.evaluate((kind) => stepped.inbox.latest[kind], kind);
  }

  /** It is sent with every second frame, and after a run, a stop and a reset. */
  async status(): Promise<Status> {
    return (await this.lastReport("status")).status;
  }

  /** Steps until the pieces of state are next reported, which is within a quarter of a second. */
  state() {
    return this.page.evaluate(async () => {
      const { latest } = stepped.inbox;
      delete latest.state;
      await stepped.send("watchState", true);
      await stepped.stepUntil(() => latest.state);
      await stepped.send("watchState", false);
      return latest.state.pieces;
    });
  }

  /** The messages for the outputs since the last call, as `{ port, bytes, atMs }`. */
  takeSentMidi() {
    return this.page.evaluate(() => stepped.inbox.midi.splice(0));
  }

  // Sound

  /** The audio clock, in seconds. */
  audioTime(): Promise<number> {
    return this.page.evaluate(() => stepped.speakers.seconds);
  }

  latency(): Promise<number> {
    return this.page.evaluate(() => stepped.audio.latencySeconds);
  }

  /** The seconds from the audio clock to the speakers, which are 0 at first. */
  setLatency(seconds: number) {
    return this.page.evaluate((seconds) => void (stepped.audio.latencySeconds = seconds), seconds);
  }

  /** Steps until the audio clock has passed `toSeconds`, and gives what was played. `samples` is the left side. */
  async recording(fromSeconds: number, toSeconds: number) {
    const { sampleRate, sides } = await this.page.evaluate(
      async ([from, to]) => {
        const { audio, speakers } = stepped;
        await stepped.stepUntil(() => speakers.renderedSeconds >= to);
        const sides = speakers.recorded(from, to).map(({ buffer }) => new Uint8Array(buffer).toBase64());
        return { sampleRate: audio.context.sampleRate, sides };
      },
      [fromSeconds, toSeconds],
    );
    const [samples, right] = sides.map(floatsOf);
    return { sampleRate, samples, right };
  }
}
