import type * as Tone from "tone";
import { createBuiltIn, type InstrumentName, type InstrumentOptions } from "./instruments/built-ins";
import { PlayerNode } from "./player-node";
import { currentSoundOwner } from "./sound-owner";

/**
 * Anything that a loop can play: a built-in, any of Tone's instruments, or an object of your own.
 *
 * @example
 * ```ts
 * import { loop, showSpectrum, type Instrument } from "attacca";
 * import * as Tone from "tone";
 *
 * const bell: Instrument = new Tone.FMSynth({
 *   harmonicity: 3.5,
 *   volume: -6,
 * }).toDestination();
 * loop("bell", "c5 g4 e5 ~", { instrument: bell, reverb: 0.5 });
 * showSpectrum();
 * ```
 */
export interface Instrument {
  /**
   * Plays one note. `note` is a name, or a frequency in hertz for a microtone. `duration` is in seconds, `time` is in
   * seconds on the audio clock, and `velocity` is from 0 to 1.
   */
  triggerAttackRelease(note: string | number, duration: number, time: number, velocity: number): unknown;
}

/**
 * One of Attacca's own instruments. It is already connected to the speakers, and can play several notes at a time. A
 * note is a name (`"C4"`), a MIDI number, a frequency (`"440hz"`), or the name of a drum or sample. Without a time,
 * it sounds now.
 *
 * @example
 * ```ts
 * import { instrument, type PlayableInstrument } from "attacca";
 *
 * const keys: PlayableInstrument = instrument("keys");
 * keys.triggerAttackRelease(["C4", "E4", "G4"], "2n");
 * ```
 */
export interface PlayableInstrument extends Instrument {
  /**
   * Starts notes, which hold until they are released.
   *
   * @param notes - A name such as `"C4"`, a MIDI number, or a list of them.
   * @param time - When, on the audio clock: `"+1"` is in a second. Without it, now.
   * @param velocity - How hard, from 0 to 1.
   * @example
   * ```ts
   * import { instrument, showSpectrum } from "attacca";
   *
   * const pad = instrument("pad");
   * pad.triggerAttack(["C3", "G3", "E4"]);
   * pad.triggerRelease("E4", "+2");
   * pad.triggerRelease(["C3", "G3"], "+4");
   * showSpectrum();
   * ```
   */
  triggerAttack(
    notes: string | number | readonly (string | number)[],
    time?: Tone.Unit.Time,
    velocity?: number,
  ): this;
  /**
   * Ends held notes. If you name none, it ends all of them.
   *
   * @param notes - The notes to end.
   * @param time - When, on the audio clock: `"+1"` is in a second. Without it, now.
   */
  triggerRelease(notes?: string | number | readonly (string | number)[], time?: Tone.Unit.Time): this;
  /**
   * Plays notes for a duration: seconds, or a note value such as `"8n"`.
   *
   * @param notes - A name such as `"C4"`, a MIDI number, or a list of them.
   * @param duration - How long they are held.
   * @param time - When, on the audio clock: `"+1"` is in a second. Without it, now.
   * @param velocity - How hard, from 0 to 1.
   * @example
   * ```ts
   * import { instrument, showSpectrum } from "attacca";
   *
   * const keys = instrument("keys");
   * keys.triggerAttackRelease(["F3", "A3", "C4"], "4n");
   * keys.triggerAttackRelease(["G3", "B3", "D4"], "4n", "+0.5");
   * keys.triggerAttackRelease(["C3", "G3", "E4"], 3, "+1");
   * showSpectrum();
   * ```
   */
  triggerAttackRelease(
    notes: string | number | readonly (string | number)[],
    duration: Tone.Unit.Time,
    time?: Tone.Unit.Time,
    velocity?: number,
  ): this;
  /**
   * Sends the sound to a Tone effect instead of straight to the speakers.
   *
   * @param destination - An effect, or any other node of Tone or Web Audio.
   * @example
   * ```ts
   * import { instrument, loop, showScope } from "attacca";
   * import * as Tone from "tone";
   *
   * const wobble = new Tone.Vibrato(5, 0.4).toDestination();
   * const keys = instrument("keys").connect(wobble);
   * loop("tune", "c4 eb4 g4@2", { instrument: keys });
   * showScope({ gain: 2 });
   * ```
   */
  connect(destination: Tone.InputNode): this;
  /**
   * Sends the sound to the speakers. A new instrument is already connected to them.
   *
   * @example
   * ```ts
   * import { instrument, loop, showScope } from "attacca";
   * import * as Tone from "tone";
   *
   * const echo = new Tone.PingPongDelay(0.375, 0.5).toDestination();
   * // It is heard through the echo, and directly as well.
   * const pluck = instrument("pluck").connect(echo).toDestination();
   * loop("tune", "c4 ~ g4 ~", { instrument: pluck });
   * showScope({ gain: 2 });
   * ```
   */
  toDestination(): this;
  /**
   * Tone's old name for `toDestination`.
   *
   * @example
   * ```ts
   * import { instrument, loop, showScope } from "attacca";
   *
   * const bass = instrument("bass").toMaster();
   * loop("bass", "c2 c2 eb2 g1", { instrument: bass });
   * showScope({ gain: 2 });
   * ```
   */
  toMaster(): this;
}

/**
 * Makes a built-in instrument, to play by hand or in a loop. None needs a download.
 *
 * @param name - Which one: `"drums"`, `"synth"`, `"bass"`, `"pad"`, `"pluck"` or `"keys"`.
 * @example
 * ```ts
 * import { instrument, loop, showPiano } from "attacca";
 *
 * const soft = instrument("synth", {
 *   attack: 0.05,
 *   release: 1.5,
 *   brightness: 0.3,
 * });
 * loop("tune", "c4 eb4 g4 bb4", { instrument: soft });
 * showPiano();
 * ```
 */
export function instrument(name: InstrumentName, options?: InstrumentOptions): PlayableInstrument {
  const owner = currentSoundOwner();
  return new PlayerNode(createBuiltIn(owner.sound.system.context, name, options), owner);
}
