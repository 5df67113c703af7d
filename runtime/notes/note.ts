/**
 * Where a note came from: a MIDI device, the computer's keys, a piano on the screen, a loop or a song.
 *
 * @example
 * ```ts
 * import { loop, showPiano, type NoteSource } from "attacca";
 *
 * loop("tune", "c4 e4 g4 e4");
 * // Click the stage, and play along on A, S, D and F.
 * const mine: NoteSource[] = ["keyboard", "midi"];
 * showPiano({ y: 20, source: "pattern" });
 * showPiano({ source: mine, color: "hotpink" });
 * ```
 */
export type NoteSource = "midi" | "keyboard" | "piano" | "pattern" | "song";

/** A note going down or up, the same for every source. */
export interface Note {
  /** The note's name, spelt with sharps: `"D#4"`. Middle C is `"C4"`. */
  note: string;
  /** The MIDI number. Middle C is 60. A drum has its number in General MIDI, such as 36 for `"bd"`. */
  noteNumber: number;
  /** The pitch in hertz. For a microtone it is exact, while `noteNumber` is rounded. */
  frequency: number;
  /** How hard the note was struck (its velocity), from 0 to 1. */
  attack: number;
  /** The MIDI channel, from 1 to 16. Drums of a pattern are on 10. */
  channel: number;
  /** When it happened, in milliseconds since the start. */
  time: number;
  /** Where it came from. */
  source: NoteSource;
  /** The name of the loop that played the note, or the index of its track in a song. A live note has none. */
  track?: string | number;
  /** How long the note lasts, in milliseconds. Only the notes of loops and songs have this. */
  duration?: number;
  /** The note as it was written in its pattern, such as `"bd"` or `"eb2"`. Only the notes of loops have this. */
  value?: string | number;
  /** The position of the computer key that played the note, such as `"KeyA"`. */
  code?: string;
}
