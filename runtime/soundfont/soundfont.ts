import type { WorkletSynthesizer } from "spessasynth_lib";
import { checkOptions } from "../errors/options";
import { withOrigin } from "../errors/origin";
import { checkRange } from "../errors/range";
import type { MidiInstrument } from "../midi/midi-instrument";
import { currentSoundOwner } from "../sound/sound-owner";
import { gainOfVolume } from "../sound/volume";
import type { Bank } from "./bank";
import { createBankInstrument } from "./bank-instrument";
import { currentBanks } from "./banks";
import { bankOf, findPreset } from "./find-preset";

/**
 * A loaded bank of sampled instruments.
 *
 * @example
 * ```ts
 * import { type SoundFont, soundfont } from "attacca";
 *
 * const font: SoundFont = await soundfont();
 * console.log(font.presets.map(({ name }) => name).join(", "));
 * ```
 */
export interface SoundFont {
  /**
   * Gives one of its instruments, by program number (0 to 127) or by name. The name may be the SoundFont's own or
   * General MIDI's, or a few words of either. `"drums"` is the first drum kit.
   *
   * @param programOrName - Which one, such as `11` or `"Vibraphone"`.
   * @param options.bank - The bank to take the instrument from, from 0 to 128. Banks hold variations, and 128 holds
   * the drum kits.
   * @param options.volume - The volume in decibels, up to 24. The default is 0.
   * @example
   * ```ts
   * import { loop, showPiano, soundfont } from "attacca";
   *
   * const font = await soundfont();
   * const marimba = font.instrument("Marimba", { volume: 3 });
   * loop("tune", "[c4 g4 e5 g4]*2", { instrument: marimba });
   * showPiano();
   * ```
   */
  instrument(programOrName: number | string, options?: { bank?: number; volume?: number }): MidiInstrument;
  /**
   * What the bank holds: the `name`, `program` and `bank` of each instrument.
   *
   * @example
   * ```ts
   * import { createVisualisation, soundfont } from "attacca";
   *
   * const { presets } = await soundfont();
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ text, height, time }) => {
   *       presets.forEach(({ program, name }, index) => {
   *         const y =
   *           height / 2 + 30 * index - ((time / 15) % (30 * presets.length));
   *         text({ text: `${program} ${name}`, x: 30, y, fontSize: 20 });
   *       });
   *     });
   *   })
   *   .render();
   * ```
   */
  readonly presets: { name: string; program: number; bank: number }[];
  /**
   * The SpessaSynth synthesizer that plays the SoundFont. You can use its channels 0 to 15 freely, since instruments
   * and songs play on others.
   *
   * @example
   * ```ts
   * import { createVisualisation, showSpectrum, soundfont } from "attacca";
   *
   * const { synth } = await soundfont();
   * synth.programChange(0, 11); // The vibraphone.
   *
   * createVisualisation
   *   .setup(({ onBeat }) => {
   *     onBeat(({ beatInBar }) => synth.noteOn(0, 60 + 5 * beatInBar, 100));
   *   })
   *   .render();
   * showSpectrum();
   * ```
   */
  readonly synth: WorkletSynthesizer;
}

class LoadedFont implements SoundFont {
  readonly name = "SoundFont";
  readonly #bank: Bank;

  constructor(bank: Bank) {
    this.#bank = bank;
  }

  static bankOf(font: unknown): Bank | undefined {
    return font instanceof LoadedFont ? font.#bank : undefined;
  }

  get synth(): WorkletSynthesizer {
    return this.#bank.synth;
  }

  get presets(): SoundFont["presets"] {
    return this.synth.presetList.map((each) => ({
      name: each.name,
      program: each.program,
      bank: bankOf(each),
    }));
  }

  readonly instrument: SoundFont["instrument"] = (programOrName, options = {}) => {
    checkOptions("A SoundFont's instrument", options, ["bank", "volume"]);
    if (options.bank !== undefined) checkRange("A bank", options.bank, 0, 128, "whole number");
    const patch = findPreset(this.synth.presetList, programOrName, options.bank);
    const owner = currentSoundOwner();
    owner.run.waitFor(this.#bank.warm(patch));
    return createBankInstrument(this.#bank, patch, gainOfVolume(options.volume), owner);
  };
}

/** @internal */
export const bankOfFont = LoadedFont.bankOf;

/**
 * Loads a SoundFont from an SF2, SF3 or DLS asset. Without an asset, it loads the General MIDI bank, which is
 * downloaded at its first use (15 MB). A SoundFont stays loaded from run to run.
 *
 * @param asset - The name of a file that was dropped on the page.
 * @example
 * ```ts
 * import { loop, showPiano, soundfont } from "attacca";
 *
 * const font = await soundfont();
 * loop("tune", "c4 e4 g4 b4", { instrument: font.instrument("Vibraphone") });
 * showPiano();
 * ```
 */
export async function soundfont(asset?: string): Promise<SoundFont> {
  const owner = currentSoundOwner();
  const origin = new Error();
  try {
    return new LoadedFont(await currentBanks().get(owner, asset));
  } catch (error) {
    throw withOrigin(error, origin);
  }
}
