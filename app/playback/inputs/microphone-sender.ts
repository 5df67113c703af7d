// A worklet that sends the microphone's sound to the sandbox's, on a port that no main thread can hold up.
import { SENDER, type SoundBlock } from "../../../sandbox/protocol/inputs";

declare const sampleRate: number;
declare const AudioWorkletProcessor: new () => { port: MessagePort };
declare function registerProcessor(name: string, processor: unknown): void;

registerProcessor(
  SENDER,
  class extends AudioWorkletProcessor {
    #relay: MessagePort | undefined;

    constructor() {
      super();
      this.port.onmessage = ({ data }: MessageEvent<MessagePort>) => (this.#relay = data);
    }

    process([sides]: Float32Array[][]): boolean {
      if (sides?.length)
        this.#relay?.postMessage({ sampleRate, sides: sides.slice(0, 2) } satisfies SoundBlock);
      return true;
    }
  },
);
