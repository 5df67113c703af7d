import { NodeGroup } from "../../../../runtime/sound/mixing/node-group";
import { sidesOf } from "../../../../runtime/sound/mixing/stereo";
import { QUANTUM_FRAMES, type SteppedContext } from "../../../../sandbox/offline/stepped-context";
import type { SteppedClock } from "./stepped-clock";

/** The most that is rendered at once, since the analysers hold no more. */
const CHUNK_FRAMES = 1024;
const KEPT_SECONDS = 120;
const STALL_MS = 3;

/**
 * Makes the audio clock follow the stepped one, and keeps what reaches the speakers.
 *
 * A real audio thread plays on while a task holds the main one. Here the sound of that time is rendered afterwards,
 * so the nodes that the task has disconnected stay connected until the rendering has come that far.
 */
export class SteppedSpeakers {
  /** The thread stalls at this look at `currentTime` from now, so the audio clock moves on within a task. */
  looksUntilStall = 0;
  #renderedFrames = 0;
  readonly #sampleRate: number;
  readonly #sides: { analyser: AnalyserNode; kept: Float32Array }[];
  readonly #chunk = new Float32Array(CHUNK_FRAMES);
  readonly #rewirings: { frame: number; apply(): void }[] = [];

  constructor(
    private readonly audio: SteppedContext,
    private readonly clock: SteppedClock,
  ) {
    const { context } = audio;
    this.#sampleRate = context.sampleRate;
    const speakers = new GainNode(context);
    this.#sides = sidesOf(new NodeGroup(context), speakers).map((side) => ({
      analyser: side.connect(new AnalyserNode(context, { fftSize: CHUNK_FRAMES })),
      kept: new Float32Array(KEPT_SECONDS * this.#sampleRate),
    }));
    speakers.connect(context.destination);
    Object.defineProperty(context, "currentTime", {
      get: () => {
        if (--this.looksUntilStall === 0) clock.ms += STALL_MS;
        return this.seconds;
      },
    });
    this.#takeOverWiring(speakers);
  }

  get seconds(): number {
    return this.#frame / this.#sampleRate;
  }

  get renderedSeconds(): number {
    return this.#renderedFrames / this.#sampleRate;
  }

  /** Renders up to the clock's time. */
  async catchUp(): Promise<void> {
    if (this.#frame >= this.audio.context.length)
      throw new Error("The audio context has come to its end. Give the test more `audio: { minutes }`.");
    while (this.#renderedFrames < this.#frame) {
      const to = Math.min(
        this.#frame,
        this.#renderedFrames + CHUNK_FRAMES,
        this.#rewirings[0]?.frame ?? Infinity,
      );
      await this.audio.renderTo(to);
      this.#keep(to);
      while (this.#rewirings[0]?.frame <= to) this.#rewirings.shift().apply();
    }
  }

  /** The left and the right side between two times of the audio clock. There is silence before its start. */
  recorded(fromSeconds: number, toSeconds: number): Float32Array[] {
    const from = Math.round(fromSeconds * this.#sampleRate);
    const length = Math.round(toSeconds * this.#sampleRate) - from;
    if (this.#renderedFrames - from > KEPT_SECONDS * this.#sampleRate)
      throw new Error(`Only the last ${KEPT_SECONDS} s of sound are kept. Listen in shorter stretches.`);
    return this.#sides.map(({ kept }) =>
      new Float32Array(length).map((_, index) => kept[(from + index) % kept.length] ?? 0),
    );
  }

  get #frame(): number {
    return Math.floor((this.clock.ms * this.#sampleRate) / 1000 / QUANTUM_FRAMES) * QUANTUM_FRAMES;
  }

  #keep(toFrame: number): void {
    const frames = toFrame - this.#renderedFrames;
    for (const { analyser, kept } of this.#sides) {
      analyser.getFloatTimeDomainData(this.#chunk);
      for (let index = 0; index < frames; index++)
        kept[(this.#renderedFrames + index) % kept.length] = this.#chunk[CHUNK_FRAMES - frames + index];
    }
    this.#renderedFrames = toFrame;
  }

  #takeOverWiring(speakers: AudioNode): void {
    const { context } = speakers;
    const { destination } = context;
    const { connect, disconnect } = AudioNode.prototype;
    const rewire = (node, method, args) => {
      const apply = () =>
        method.apply(
          node,
          args.map((each) => (each === destination ? speakers : each)),
        );
      // A connection may be early, unless it has to come after a disconnection that waits.
      const mustWait =
        method === disconnect ? this.#renderedFrames < this.#frame : this.#rewirings.length > 0;
      if (mustWait && node.context === context) this.#rewirings.push({ frame: this.#frame, apply });
      else apply();
    };
    AudioNode.prototype.connect = function (...args) {
      rewire(this, connect, args);
      return args[0] instanceof AudioNode ? args[0] : undefined;
    };
    AudioNode.prototype.disconnect = function (...args) {
      rewire(this, disconnect, args);
    };
  }
}
