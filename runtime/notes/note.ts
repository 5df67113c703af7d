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
  /** The MIDI number. Middle C is 60, and drums sit on their General MIDI notes. */
  noteNumber: number;
  /** Its pitch in hertz. A microtone has its own. */
  frequency: number;
  /** How hard the note was struck, from 0 to 1. */
  attack: number;
  /** The MIDI channel, from 1 to 16. Drums of a pattern are on 10. */
  channel: number;
  /** When it happened, in milliseconds since the start. */
  time: number;
  /** Where it came from. */
  source: NoteSource;
  /** For a pattern's note, the name of its loop; for a song's, the index of its track. */
  track?: string | number;
  /** For a pattern's or a song's note: how long it lasts, in milliseconds. */
  duration?: number;
  /** For a pattern's note: its value as it was written, such as `"bd"` or `"eb2"`. */
  value?: string | number;
  /** For a computer key's note: the key's position, such as `"KeyA"`. */
  code?: string;
}
