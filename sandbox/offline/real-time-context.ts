import { SAMPLE_RATE } from "../protocol/offline";
import type { ExportContext, Tap } from "./export-context";

const NAME = "attacca-export";
const BLOCK_FRAMES = 1024;

/** Posts blocks of both sides, each with the number of its first frame. */
const PROCESSOR = `registerProcessor("${NAME}", class extends AudioWorkletProcessor {
  filled = 0;
  process([input]) {
    if (this.filled === 0) this.block = { frame: currentFrame, sides: [0, 1].map(() => new Float32Array(${BLOCK_FRAMES})) };
    input.forEach((samples, side) => this.block.sides[side].set(samples, this.filled));
    this.filled = (this.filled + 128) % ${BLOCK_FRAMES};
    if (this.filled === 0) this.port.postMessage(this.block);
    return true;
  }
})`;

interface Block {
  frame: number;
  sides: Float32Array[];
}

/** For a browser that cannot pause an offline context: a live one that nobody hears, which is recorded as it plays. */
export class RealTimeContext implements ExportContext {
  sounds = false;
  /** The steps follow the sound here, and a busy page may keep them waiting. */
  readonly spareSeconds = 0.5;
  readonly context = new AudioContext({ sampleRate: SAMPLE_RATE, latencyHint: "playback" });
  readonly #resume = this.context.resume.bind(this.context);
  readonly #muted = new GainNode(this.context, { gain: 0 });
  readonly #blocks: Block[] = [];
  /** The context's own frame at which the export begins. */
  #firstFrame = 0;
  #reachedFrame = 0;
  #arrived: (() => void) | undefined;

  constructor() {
    const { context } = this;
    const muted = Object.assign(this.#muted, { maxChannelCount: 2 });
    muted.connect(context.destination);
    context.addEventListener("statechange", (event) => event.stopImmediatePropagation());
    Object.defineProperties(context, {
      destination: { value: muted, configurable: true },
      state: { get: () => (this.sounds ? "running" : "suspended") },
      resume: { value: () => Promise.resolve() },
      baseLatency: { value: 0 },
      outputLatency: { value: 0 },
      getOutputTimestamp: { value: () => ({}) },
    });
  }

  async listenTo(source: AudioNode): Promise<Tap> {
    const { context } = this;
    await context.audioWorklet.addModule(`data:text/javascript,${encodeURIComponent(PROCESSOR)}`);
    await context.suspend();
    this.#firstFrame = Math.round(context.currentTime * SAMPLE_RATE);
    const recorder = new AudioWorkletNode(context, NAME, { channelCount: 2, channelCountMode: "explicit" });
    recorder.port.onmessage = ({ data }: MessageEvent<Block>) => {
      this.#blocks.push(data);
      this.#arrived?.();
    };
    source.connect(recorder).connect(this.#muted);
    return (frames) => [0, 1].map((side) => this.#latest(side, frames));
  }

  async renderTo(frame: number): Promise<void> {
    if (this.#reachedFrame === 0) void this.#resume();
    this.#reachedFrame = this.#firstFrame + frame;
    while ((this.#blocks.at(-1)?.frame ?? -Infinity) + BLOCK_FRAMES < this.#reachedFrame)
      await new Promise<void>((resolve) => (this.#arrived = resolve));
    while (this.#blocks[0]!.frame < this.#reachedFrame - 4 * BLOCK_FRAMES) this.#blocks.shift();
  }

  #latest(side: number, frames: number): Float32Array {
    const samples = new Float32Array(frames);
    const first = this.#reachedFrame - frames;
    for (const { frame, sides } of this.#blocks) {
      const part = sides[side]!.subarray(Math.max(0, first - frame), Math.max(0, this.#reachedFrame - frame));
      if (part.length > 0) samples.set(part, Math.max(0, frame - first));
    }
    return samples;
  }
}
