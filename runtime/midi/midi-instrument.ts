import type * as Tone from "tone";
import type { PlayableInstrument } from "../sound/instrument";

/**
 * An instrument that also has controllers and a pitch wheel. A SoundFont's instruments do, and so does `midiOut`.
 *
 * @example
 * ```ts
 * import { loop, type MidiInstrument, soundfont } from "attacca";
 *
 * const flute: MidiInstrument = (await soundfont()).instrument("Flute");
 * flute.control(1, 0.8); // The modulation wheel adds vibrato.
 * loop("tune", "c5 e5 g5@2", { instrument: flute });
 * ```
 */
export interface MidiInstrument extends PlayableInstrument {
  /**
   * Moves a controller (0 to 127) to a value from 0 to 1. The sustain pedal is 64.
   *
   * @param controller - The controller's number, from 0 to 127. The modulation wheel is 1, and the volume is 7.
   * @param value - The controller's new value, from 0 to 1.
   * @param time - When, on the audio clock: `"+1"` is in a second. Without it, now.
   * @example
   * ```ts
   * import { loop, showSpectrum, soundfont } from "attacca";
   *
   * const flute = (await soundfont()).instrument("Flute");
   * flute.control(1, 1, "+2"); // Vibrato, after two seconds.
   * loop("tune", "c5 e5 g5@2", { instrument: flute });
   * showSpectrum();
   * ```
   */
  control(controller: number, value: number, time?: Tone.Unit.Time): this;
  /**
   * Moves the pitch wheel, from -1 to 1: two semitones each way, unless the synthesizer is set otherwise.
   *
   * @param value - The wheel's new position, from -1 to 1. At rest it is 0.
   * @param time - When, on the audio clock: `"+1"` is in a second. Without it, now.
   * @example
   * ```ts
   * import { showSpectrum, soundfont } from "attacca";
   *
   * const flute = (await soundfont()).instrument("Flute");
   * flute.triggerAttackRelease("G4", 4);
   * flute.bend(1, "+1").bend(-1, "+2").bend(0, "+3");
   * showSpectrum();
   * ```
   */
  bend(value: number, time?: Tone.Unit.Time): this;
}
