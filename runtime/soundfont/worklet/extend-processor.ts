// This is evaluated in the worklet just before SpessaSynth's processor, and extends that as it is registered.
import type { SpessaSynthProcessor } from "spessasynth_core";
import { CompressedSamples } from "./compressed-samples";
import { PartChannels } from "./part-channels";
import type { Reply, Request } from "./protocol";

declare const currentFrame: number;
declare const sampleRate: number;

type Outputs = Float32Array[][];

interface Processor {
  readonly port: MessagePort;
  readonly core: { readonly synthesizer?: SpessaSynthProcessor };
  process(inputs: Outputs, outputs: Outputs): boolean;
}

type ProcessorClass = new (options: unknown) => Processor;

/** The two of SpessaSynth's own messages that concern the queue. */
type SpessaMessage =
  | {
      type: "midiMessage";
      data: { messageData: Uint8Array; channelOffset: number; options: { time: number } };
    }
  | { type: "stopAll"; channelNumber: number };

const QUANTUM = 128;
/** Messages take effect on this grid of frames, which is under a millisecond. */
const STEP = 32;
/** After this long without a voice, nothing is computed. It is longer than SpessaSynth's reverb. */
const IDLE_SECONDS = 10;

/**
 * SpessaSynth counts its own time, which falls behind the context's, and cannot take back a scheduled message.
 * So messages wait here, and it is given each when it is due.
 */
const extend = (Base: ProcessorClass): ProcessorClass =>
  class extends Base {
    readonly #synth = this.core.synthesizer!;
    readonly #parts = new PartChannels(this.#synth);
    readonly #samples = new CompressedSamples(this.#synth);
    readonly #unheard = [new Float32Array(QUANTUM), new Float32Array(QUANTUM)];
    #queue: { frame: number; part?: number; act(): void }[] = [];
    #frame = -QUANTUM;
    #busyFrame = 0;

    constructor(options: unknown) {
      super(options);
      this.port.addEventListener("message", (event: MessageEvent<Request | SpessaMessage>) => {
        this.#busyFrame = this.#frame;
        if (this.#take(event.data)) event.stopImmediatePropagation();
      });
    }

    override process(inputs: Outputs, outputs: Outputs): boolean {
      if (!this.core.synthesizer) return false;
      // `currentFrame` lags now and then, while the graph is being changed, but it is never ahead.
      const frame = Math.max(this.#frame + QUANTUM, currentFrame);
      this.#frame = frame;
      if (this.#synth.voiceCount > 0 || this.#queue.length > 0) this.#busyFrame = frame;
      if (frame - this.#busyFrame > IDLE_SECONDS * sampleRate) return true;
      for (let from = 0, to; from < QUANTUM; from = to) {
        while (this.#queue[0] && this.#queue[0].frame <= frame + from) this.#queue.shift()!.act();
        to = Math.min(QUANTUM, (this.#queue[0]?.frame ?? Infinity) - frame);
        super.process(inputs, this.#outputsByChannel(outputs, from, to));
      }
      return true;
    }

    #outputsByChannel(outputs: Outputs, from: number, to: number): Outputs {
      const indices = [0, ...this.#synth.midiChannels.map(({ channel }) => this.#parts.outputOf(channel))];
      return indices.map((index) => {
        const sides = outputs[index]!.length === 2 ? outputs[index]! : this.#unheard;
        return to - from === QUANTUM ? sides : sides.map((side) => side.subarray(from, to));
      });
    }

    /** Handles a message. Returns true if SpessaSynth must not see it. */
    #take(message: Request | SpessaMessage): boolean {
      switch (message.type) {
        case "midiMessage": {
          const { messageData, channelOffset, options } = message.data;
          this.#at(options.time, () => this.#synth.processMessage(messageData, channelOffset));
          return true;
        }
        case "stopAll":
          if (message.channelNumber < 0) this.#queue = [];
          return false;
        case "attacca:send": {
          const { part, slot, seconds, bytes, settings } = message;
          this.#at(seconds, () => this.#parts.send(part, slot, bytes, settings), part);
          return true;
        }
        case "attacca:cut":
          this.#queue = this.#queue.filter(({ part }) => part !== message.part);
          this.#parts.cut(message.part, message.free);
          return true;
        case "attacca:silence":
          this.#queue = [];
          this.#at(message.seconds, () => this.#synth.stopAllChannels(true));
          return true;
        case "attacca:samples": {
          const reply = { ...message, samples: this.#samples.of(message.patch) } satisfies Reply;
          this.port.postMessage(
            reply,
            reply.samples.map(({ bytes }) => bytes.buffer),
          );
          return true;
        }
        case "attacca:echo":
          this.port.postMessage(message satisfies Reply);
          return true;
        case "attacca:decoded":
          this.#samples.decoded(message.sample, message.data);
          return true;
        default:
          return false;
      }
    }

    /**
     * Schedules an action. One that is overdue is done at once, so that it keeps its order with SpessaSynth's other
     * messages.
     */
    #at(seconds: number, act: () => void, part?: number): void {
      const frame = Math.round((seconds * sampleRate) / STEP) * STEP;
      const guarded = (): void => {
        try {
          act();
        } catch {
          // A message for a channel that does not exist throws, which inside `process` would end all sound.
        }
      };
      const index = this.#queue.findLastIndex((queued) => !(queued.frame > frame)) + 1;
      if (index === 0 && !(frame > this.#frame + QUANTUM)) guarded();
      else this.#queue.splice(index, 0, { frame, part, act: guarded });
    }
  };

const scope = globalThis as unknown as { registerProcessor(name: string, processor: ProcessorClass): void };
const { registerProcessor } = scope;
scope.registerProcessor = (name, Base) => {
  scope.registerProcessor = registerProcessor;
  scope.registerProcessor(name, extend(Base));
};
