import type * as Tone from "tone";
import type { PlayableInstrument } from "../sound/instrument";

/**
 * An instrument that also understands controllers and the pitch wheel: one of a SoundFont, or `midiOut`.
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
  /** Moves a controller (0 to 127) to a value from 0 to 1. The sustain pedal is 64. */
  control(controller: number, value: number, time?: Tone.Unit.Time): this;
  /** Moves the pitch wheel, from -1 to 1: two semitones each way, unless the synthesizer is set otherwise. */
  bend(value: number, time?: Tone.Unit.Time): this;
}
