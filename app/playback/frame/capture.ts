import { safeParse } from "valibot";
import { type LoopEvent, loopEventsAnswer } from "../../../sandbox/protocol/reports";
import type { Screen } from "../../../sandbox/protocol/commands";
import { checkedFrame } from "./checked-frame";
import { checkedPng } from "./checked-png";
import { Recording } from "./recording";
import type { Sandbox } from "./sandbox";

/** Sketch code can keep a command from ever being answered. */
const ANSWER_WITHIN_MS = 15_000;

const inTime = (answer: Promise<unknown>): Promise<unknown> =>
  Promise.race([answer, new Promise((resolve) => setTimeout(resolve, ANSWER_WITHIN_MS))]);

/** Takes pictures and recordings out of the sandbox, and checks what it is given. Nothing here rejects. */
export class Capture {
  #recording: Recording | undefined;

  constructor(private readonly sandbox: Sandbox) {
    sandbox.on("frame", (frame) => void this.#recording?.recordIn(frame));
    sandbox.on("recorded", ({ piece, isLast }, frame) => this.#recording?.add(frame, piece, isLast));
  }

  /** A PNG of the stage with all its layers; nothing while no run is in charge, or if it fails. */
  async picture(maxWidth?: number): Promise<Blob | undefined> {
    return checkedPng(await inTime(this.sandbox.ask((remote) => remote.picture(maxWidth))));
  }

  /** The notes that the loops start in a span of bars. */
  async events(fromBar: number, toBar: number): Promise<LoopEvent[]> {
    const { success, output } = safeParse(
      loopEventsAnswer,
      await this.sandbox.ask((remote) => remote.events(fromBar, toBar)),
    );
    if (!success) throw new Error("The sketch hung or broke off while its notes were read.");
    if (typeof output === "string") throw new Error(output);
    return output;
  }

  /** Draws a frame for the projector's screen. The caller closes it. Undefined if it cannot be had. */
  project(screen: Screen | undefined): Promise<ImageBitmap | "empty" | undefined> {
    return this.sandbox.withFrame(async (frame) =>
      frame && screen ? checkedFrame(await frame.ask((remote) => remote.project()), screen) : "empty",
    );
  }

  /** Records picture and sound, across swaps, resets and new sandboxes. `ended` says why it can go no further. */
  startRecording(mimeType: string, ended: (why: string) => void): void {
    const recording = new Recording(mimeType, ended);
    this.#recording = recording;
    void this.sandbox.withFrame((frame) => recording.recordIn(frame));
  }

  /** Gives the recording: one unchecked file for each sandbox that it was made in. */
  async stopRecording(): Promise<Blob[]> {
    const recording = this.#recording;
    recording?.close();
    await inTime(this.sandbox.ask((remote) => remote.stopRecording()));
    if (this.#recording === recording) this.#recording = undefined;
    return recording?.takes ?? [];
  }
}
