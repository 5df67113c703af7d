import {
  BasicInstrument,
  BasicPreset,
  BasicSoundBank,
  EmptySample,
  SampleTypes,
  GeneratorTypes,
} from "spessasynth_core";

/** A bank of looped sine waves. "Sine" is program 0; "Octave" is program 0 of bank 8, and sounds an octave up. */
export function sineBank(format: "sf2" | "dls" = "sf2") {
  const bank = new BasicSoundBank();
  for (const [name, bankMSB, period] of [
    ["Sine", 0, 100],
    ["Octave", 8, 50],
  ]) {
    const sample = new EmptySample();
    Object.assign(sample, {
      name,
      originalKey: 69,
      loopStart: 1000,
      loopEnd: 3000,
      sampleType: SampleTypes.monoSample,
    });
    sample.setAudioData(
      Float32Array.from({ length: 4000 }, (_, at) => 0.5 * Math.sin((2 * Math.PI * at) / period)),
      44_000,
    );
    const instrument = Object.assign(new BasicInstrument(), { name });
    instrument.createZone(sample).setGenerator(GeneratorTypes.sampleModes, 1);
    const preset = Object.assign(new BasicPreset(bank), { name, bankMSB });
    preset.createZone(instrument);
    bank.addSamples(sample);
    bank.addInstruments(instrument);
    bank.addPresets(preset);
  }
  bank.flush();
  return new Uint8Array(format === "sf2" ? bank.writeSF2() : bank.writeDLS());
}
