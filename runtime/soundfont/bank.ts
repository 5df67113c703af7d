import type { MIDIPatch } from "spessasynth_core";
import type { WorkletSynthesizer } from "spessasynth_lib";
import { Automation } from "../sound/mixing/automation";
import type { SoundSystem } from "../sound/sound-system";
import { type CompressedSample, OWN_OUTPUTS, PARTS, type Reply, type Request } from "./worklet/protocol";

/** Brings the General MIDI bank to about the level of the built-in instruments. */
export const BANK_GAIN = 2;
const FADE_SECONDS = 0.015;

/** What holds one of the synth's outputs. */
export interface OutputHolder {
  readonly output: AudioNode;
  /** Whether it is only ringing out, so that its output may be given to another. */
  isRingingOut(): boolean;
  /** Is called when its output is taken away. */
  outputLost(): void;
}

/** One SpessaSynth with one sound bank. It outlives runs. */
export class Bank {
  readonly synth: WorkletSynthesizer;
  #node!: AudioWorkletNode;
  /** The synth's own outputs pass through this. Each part has a separate output. */
  readonly #gate: GainNode;
  readonly #level: Automation;
  readonly #destroy: () => void;
  /** Maps each part's number to its holder, the oldest first. */
  readonly #holders = new Map<number, OutputHolder>();
  readonly #warm = new Map<string, Promise<void>>();
  readonly #asked: ((samples: CompressedSample[]) => void)[] = [];
  readonly #echoes: (() => void)[] = [];

  constructor(
    private readonly system: SoundSystem,
    Synthesizer: typeof WorkletSynthesizer,
  ) {
    const { context } = system;
    const numberOfOutputs = OWN_OUTPUTS + PARTS;
    const outputChannelCount = Array<number>(numberOfOutputs).fill(2);
    this.synth = new Synthesizer(context, {
      audioNodeCreators: {
        worklet: (_, name, options) =>
          (this.#node = new AudioWorkletNode(context, name, {
            ...options,
            numberOfOutputs,
            outputChannelCount,
          })),
      },
    });
    this.#destroy = this.synth.destroy.bind(this.synth);
    const { port } = this.#node;
    const hear = port.onmessage!;
    port.onmessage = (event: MessageEvent<Reply>) => {
      if (event.data.type === "attacca:samples") this.#asked[event.data.id]!(event.data.samples);
      else if (event.data.type === "attacca:echo") this.#echoes.shift()!();
      else hear.call(port, event);
    };
    this.#gate = new GainNode(context, { gain: BANK_GAIN });
    this.#level = new Automation(context, BANK_GAIN);
    this.#level.drive(this.#gate.gain);
    this.#gate.connect(system.master.input);
    this.rewire();
  }

  /** Rejects with SpessaSynth's reason if the bytes are no bank. */
  async load(bytes: ArrayBuffer): Promise<void> {
    const { eventHandler, soundBankManager } = this.synth;
    await this.synth.isReady;
    await new Promise((resolve, reject) => {
      eventHandler.addEvent("soundBankError", "attacca", reject);
      this.#node.onprocessorerror = () => reject(new Error("it stopped the synthesizer"));
      void soundBankManager.addSoundBank(bytes, "main").then(resolve);
    });
    if (this.synth.presetList.length === 0) throw new Error("it holds no instruments");
    eventHandler.addEvent("programChange", "attacca", (patch) => void this.warm(patch));
  }

  post(request: Request, transfer: Transferable[] = []): void {
    this.#node.port.postMessage(request, transfer);
  }

  /** Settles when the worklet has all that was sent so far. */
  settled(): Promise<void> {
    return new Promise((resolve) => {
      this.#echoes.push(resolve);
      this.post({ type: "attacca:echo" });
    });
  }

  /** Decodes a preset's samples away from the audio thread. One that the browser cannot decode is left to SpessaSynth. */
  warm({ program, bankMSB, bankLSB, isGMGSDrum }: MIDIPatch): Promise<void> {
    const patch = { program, bankMSB, bankLSB, isGMGSDrum };
    const key = JSON.stringify(patch);
    if (!this.#warm.has(key)) {
      const asked = new Promise<CompressedSample[]>((resolve) =>
        this.post({ type: "attacca:samples", id: this.#asked.push(resolve) - 1, patch }),
      );
      this.#warm.set(
        key,
        asked.then(async (samples) => {
          for (const sample of samples) await this.#decode(sample).catch(() => undefined);
        }),
      );
    }
    return this.#warm.get(key)!;
  }

  /** Connects a free output to the holder, and returns the number of its part. */
  allocateOutput(holder: OutputHolder): number {
    if (this.#holders.size === PARTS) {
      const [part] = [...this.#holders].find(([, each]) => each.isRingingOut()) ?? [];
      if (part === undefined) throw new Error(`A SoundFont plays at most ${PARTS} instruments at once.`);
      this.freeOutput(part);
    }
    let part = 0;
    while (this.#holders.has(part)) part++;
    this.#holders.set(part, holder);
    this.#node.connect(holder.output, OWN_OUTPUTS + part);
    return part;
  }

  freeOutput(part: number): void {
    this.#holders.get(part)!.outputLost();
    this.#holders.delete(part);
    this.#node.disconnect(OWN_OUTPUTS + part);
    this.post({ type: "attacca:cut", part, free: true });
  }

  /** Disconnects the synth's own outputs. */
  unwire(): void {
    for (let output = 0; output < OWN_OUTPUTS; output++) this.#node.disconnect(output);
  }

  /** Sends the synth's own outputs to the speakers, and nowhere else. */
  rewire(): void {
    this.unwire();
    for (let output = 0; output < OWN_OUTPUTS; output++) this.#node.connect(this.#gate, output);
  }

  open(): void {
    this.#level.set(BANK_GAIN, 0);
  }

  /** Ends every voice, and drops what is scheduled. */
  stopAll(afterSeconds = 0): void {
    this.post({ type: "attacca:silence", seconds: this.system.context.currentTime + afterSeconds });
  }

  silence(): void {
    const seconds = this.system.context.currentTime;
    this.#level.set(this.#level.valueAt(seconds), seconds);
    this.#level.set(0, seconds + FADE_SECONDS, true);
    this.stopAll(FADE_SECONDS);
  }

  dispose(): void {
    for (const part of [...this.#holders.keys()]) this.freeOutput(part);
    this.#destroy();
    this.#gate.disconnect();
  }

  async #decode({ sample, sampleRate, bytes }: CompressedSample): Promise<void> {
    // A context at the sample's own rate does not resample it, which would move its loop.
    const buffer = await new OfflineAudioContext(1, 1, sampleRate).decodeAudioData(bytes.buffer);
    const data = buffer.getChannelData(0).slice();
    this.post({ type: "attacca:decoded", sample, data }, [data.buffer]);
  }
}
