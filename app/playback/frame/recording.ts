import * as v from "valibot";
import type { SandboxFrame } from "./sandbox-frame";

const MOST_GIGABYTES = 4;
const side = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(16_384));
const videoSize = v.object({ width: side, height: side });

/** Holds a recording on the page as it is made, so that it outlives the sandbox. */
export class Recording {
  /** The recorded pieces, by the sandbox that made them. */
  readonly #takes = new Map<SandboxFrame, Blob[]>();
  #size: v.InferOutput<typeof videoSize> | undefined;
  #bytes = 0;
  #isClosed = false;

  constructor(
    private readonly mimeType: string,
    private readonly ended: (why: string) => void,
  ) {}

  /** One unchecked file for each sandbox. */
  get takes(): Blob[] {
    return [...this.#takes.values()].map((pieces) => new Blob(pieces));
  }

  /** After this it still takes the pieces that are on their way, but does not record in a new sandbox. */
  close(): void {
    this.#isClosed = true;
  }

  async recordIn(frame: SandboxFrame | undefined): Promise<void> {
    if (!frame) return this.ended("the stage is not there");
    if (this.#isClosed || this.#takes.has(frame)) return;
    this.#takes.set(frame, []);
    const answer = await frame.ask((sandbox) => sandbox.startRecording(this.mimeType, this.#size));
    if (v.is(videoSize, answer)) this.#size ??= answer;
    else if (!frame.isDisposed) this.ended("the browser could not record the stage");
  }

  add(frame: SandboxFrame, piece: Blob, isLast: boolean): void {
    this.#bytes += piece.size;
    if (this.#bytes > MOST_GIGABYTES * 1e9) return this.ended(`it reached the limit of ${MOST_GIGABYTES} GB`);
    this.#takes.get(frame)?.push(piece);
    if (isLast) this.ended("the browser stopped it");
  }
}
