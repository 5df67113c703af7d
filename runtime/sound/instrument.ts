import type * as Tone from "tone";
import { currentOwner } from "../run/current-run";
import { createBuiltIn, type InstrumentName, type InstrumentOptions } from "./instruments/built-ins";
import { PlayerNode } from "./player-node";

/**
 * Anything that a loop can play: a built-in, any of Tone's instruments, or an object of your own.
 *
 * @example
 * ```ts
 * import { type Instrument, loop } from "attacca";
 *
 * const printer: Instrument = { triggerAttackRelease: (note) => console.log(note) };
 * loop("tune", "c4 e4", { instrument: printer });
 * ```
 */
export interface Instrument {
  /** The note is a name, or hertz for a microtone. Times are seconds of the audio clock; velocity is from 0 to 1. */
  triggerAttackRelease(note: string | number, duration: number, time: number, velocity: number): unknown;
}

/**
 * One of Attacca's own instruments. It is heard at once, and plays several notes at a time. A note is a name
 * (`"C4"`), a MIDI number, `"440hz"`, or a drum's or sample's name. Without a time, it sounds now.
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
  /** Starts notes, which hold until they are released. */
  triggerAttack(
    notes: string | number | readonly (string | number)[],
    time?: Tone.Unit.Time,
    velocity?: number,
  ): this;
  /** Ends held notes; without any, all of them. */
  triggerRelease(notes?: string | number | readonly (string | number)[], time?: Tone.Unit.Time): this;
  /** Plays notes for a duration: seconds, or a note value such as `"8n"`. */
  triggerAttackRelease(
    notes: string | number | readonly (string | number)[],
    duration: Tone.Unit.Time,
    time?: Tone.Unit.Time,
    velocity?: number,
  ): this;
  /** Sends the sound to a Tone effect, and no longer straight to the speakers. */
  connect(destination: Tone.InputNode): this;
  /** Sends the sound to the speakers, as it is at first. */
  toDestination(): this;
  /** Tone's old name for `toDestination`. */
  toMaster(): this;
}

/**
 * Makes a built-in instrument, to play by hand or in a loop. None needs a download.
 *
 * @example
 * ```ts
 * import { createVisualisation, instrument } from "attacca";
 *
 * const keys = instrument("keys");
 *
 * createVisualisation
 *   .setup(({ onNoteDown, onNoteUp }) => {
 *     onNoteDown(({ note, attack }) => keys.triggerAttack(note, undefined, attack));
 *     onNoteUp(({ note }) => keys.triggerRelease(note));
 *   })
 *   .render();
 * ```
 */
export function instrument(name: InstrumentName, options?: InstrumentOptions): PlayableInstrument {
  const owner = currentOwner();
  return new PlayerNode(createBuiltIn(owner.sound.system.context, name, options), owner);
}
