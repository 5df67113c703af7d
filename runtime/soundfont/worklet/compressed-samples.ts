import type { BasicPreset, BasicSample, MIDIPatch, SpessaSynthProcessor } from "spessasynth_core";
import type { CompressedSample } from "./protocol";

type PresetFinder = { getPreset(patch: MIDIPatch, system: string): BasicPreset | undefined };

/**
 * Hands compressed samples out to be decoded. SpessaSynth would decode each at its first note, on the audio thread,
 * and all sound would stutter.
 */
export class CompressedSamples {
  readonly #handedOut: BasicSample[] = [];

  constructor(private readonly synth: SpessaSynthProcessor) {}

  of(patch: MIDIPatch): CompressedSample[] {
    const preset = (this.synth.soundBankManager as unknown as PresetFinder).getPreset(patch, "gs");
    const samples = preset?.zones.flatMap(({ instrument }) => instrument.zones.map(({ sample }) => sample));
    return [...new Set(samples)]
      .filter((sample) => sample.isCompressed)
      .map((sample) => ({
        sample: this.#handedOut.push(sample) - 1,
        sampleRate: sample.sampleRate,
        bytes: new Uint8Array(sample.getRawData(true)),
      }));
  }

  decoded(index: number, data: Float32Array): void {
    const sample = this.#handedOut[index]!;
    if (sample.isCompressed) sample.setAudioData(data, sample.sampleRate);
  }
}
