import type * as Tone from "tone";
import { checkOptions } from "../errors/options";
import { checkRange } from "../errors/range";
import { currentSoundOwner } from "../sound/sound-owner";
import type { MidiInstrument } from "./midi-instrument";
import { MidiOutNode } from "./midi-out-node";
import { currentMidi } from "./midi-system";
import { checkPortName } from "./port-name";

/**
 * An instrument that plays hardware.
 *
 * @example
 * ```ts
 * import { type MidiOut, midiOut } from "attacca";
 *
 * const synth: MidiOut = midiOut();
 * synth.program(5).control(74, 0.3).triggerAttackRelease("C3", "4n");
 * ```
 */
export interface MidiOut extends MidiInstrument {
  /**
   * Chooses a program, from 0 to 127.
   *
   * @param program - The number of a sound of the device.
   * @param time - When, on the audio clock: `"+1"` is in a second. Without it, now.
   * @example
   * ```ts
   * import { loop, midiOut, showPiano } from "attacca";
   *
   * const tune = "c4 e4 g4 b4";
   * // The console says so if no device is plugged in.
   * loop("hardware", tune, { instrument: midiOut().program(11) });
   * // This one is heard either way.
   * loop("speakers", tune, { instrument: "keys" });
   * showPiano();
   * ```
   */
  program(program: number, time?: Tone.Unit.Time): this;
}

/**
 * Makes an instrument that plays a MIDI output, in step with the sound from the speakers. Loops and songs can use it.
 * It uses the first output whose name contains `portName`. Without a name, it uses the first output. The device may
 * be plugged in later.
 *
 * @param portName - Part of an output's name, as the MIDI panel lists it.
 * @param options.channel - The MIDI channel, from 1 to 16. By default, drum names go out on 10, a song on its own
 * channels, and all else on 1.
 * @example
 * ```ts
 * import { loop, midiOut, showStepGrid } from "attacca";
 *
 * const riff = "c2 ~ eb2 g2";
 * // The console says so if no device is plugged in.
 * loop("hardware", riff, { instrument: midiOut() });
 * // This one is heard either way.
 * loop("speakers", riff, { instrument: "bass" });
 * showStepGrid();
 * ```
 */
export function midiOut(portName?: string, options: { channel?: number } = {}): MidiOut {
  checkPortName("midiOut", portName);
  checkOptions("midiOut", options, ["channel"]);
  if (options.channel !== undefined) checkRange("A MIDI channel", options.channel, 1, 16, "whole number");
  const owner = currentSoundOwner();
  const outlet = currentMidi().outputs.open(owner, portName, new Error());
  return new MidiOutNode(outlet, portName, options.channel, owner);
}
