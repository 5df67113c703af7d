import type { TempoSegment } from "../../clock/tempo-map";

export const MOST_FILE_BYTES = 50 * 1024 * 1024;
export const MOST_NOTES = 2_000_000;

/** A MIDI file as it is read. Notes and messages are rows of numbers, which a worker can hand over at once. */
export interface SongData {
  /** By time: seconds, duration, duration with the pedal, number, velocity, channel, track. */
  notes: Float64Array<ArrayBuffer>;
  /** The other channel messages, by time: seconds, status and two data bytes (-1 where there is none). */
  messages: Float64Array<ArrayBuffer>;
  tracks: { name: string; channels: number[]; noteCount: number }[];
  tempoSegments: TempoSegment[];
  durationSeconds: number;
  /** What was wrong with it, as ends of a sentence that starts with its name. */
  warnings: string[];
}

export const NOTE_COLUMNS = 7;
export const MESSAGE_COLUMNS = 4;

/** Its message ends a sentence that starts with the file's name. */
export class UnreadableSong extends Error {}

export const tooManyNotes = (): UnreadableSong =>
  new UnreadableSong("has too many notes: the limit is 2 million");
