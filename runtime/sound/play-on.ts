import * as Tone from "./tone/core";
import { received } from "../errors/received";
import { drumNoteOf } from "../notes/drums";
import { hertzOfPitch, nameOfPitch, pitchOf } from "../notes/pitch";
import { noteHint } from "../notes/spelling";
import type { Instrument } from "./instrument";
import type { Player, PlayOptions } from "./instruments/player";
import { PlayerNode } from "./player-node";

export type NoteOptions = PlayOptions & { durationSeconds: number };

const NAME_WITH_OCTAVE = /^[a-g](#{0,2}|b{1,2}|x)-?\d$/i;
/** Tone refuses a note without length. */
const SHORTEST_SECONDS = 0.001;

/** Converts a pattern's value for Tone, which would read a bare number as hertz. */
function forTone(value: string | number, pitch: number): string | number {
  if (NAME_WITH_OCTAVE.test(String(value))) return value;
  return Number.isInteger(pitch) ? nameOfPitch(pitch) : hertzOfPitch(pitch);
}

/** Plays one note of a loop on any kind of instrument. A value that it cannot play is a warning. */
export function playOn(
  instrument: Instrument | Player,
  value: string | number,
  seconds: number,
  options: NoteOptions,
  warn: (message: string) => void,
): void {
  const player = "triggerAttackRelease" in instrument ? PlayerNode.playerOf(instrument) : instrument;
  if (player) {
    try {
      return player.play(value, seconds, options);
    } catch (error) {
      return warn((error as Error).message);
    }
  }

  const duration = Math.max(options.durationSeconds, SHORTEST_SECONDS);
  if (instrument instanceof Tone.NoiseSynth || instrument instanceof Tone.Envelope) {
    return void instrument.triggerAttackRelease(duration, seconds, options.velocity);
  }
  const isTone = instrument instanceof Tone.ToneAudioNode;
  const pitch = pitchOf(value) ?? (isTone ? drumNoteOf(value) : undefined);
  if (isTone && pitch === undefined) {
    return warn(
      `${received(value)} is not a note.${noteHint(value)} Write a letter from A to G with an octave, such as "C4" or "eb2".`,
    );
  }
  const note = pitch === undefined ? value : forTone(value, pitch);
  (instrument as Instrument).triggerAttackRelease(note, duration, seconds, options.velocity);
}
