// A worklet that plays what the page's microphone sends. Each new port takes the place of the last.
import { RECEIVER, type SoundBlock } from "../protocol/inputs";
import { SoundQueue } from "./sound-queue";

declare const sampleRate: number;
declare const AudioWorkletProcessor: new () => { port: MessagePort };
declare function registerProcessor(name: string, processor: unknown): void;

registerProcessor(
  RECEIVER,
  class extends AudioWorkletProcessor {
    #queue = new SoundQueue(sampleRate);

    constructor() {
      super();
      this.port.onmessage = ({ data: port }: MessageEvent<MessagePort>) => {
        const queue = (this.#queue = new SoundQueue(sampleRate));
        port.onmessage = ({ data }: MessageEvent<SoundBlock>) => queue.add(data);
      };
    }

    process(_: unknown, [output]: Float32Array[][]): boolean {
      this.#queue.take(output!);
      return true;
    }
  },
);
