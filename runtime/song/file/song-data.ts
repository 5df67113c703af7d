import type { TempoSegment } from "../../clock/tempo-map";

export const MOST_FILE_BYTES = 50 * 1024 * 1024;
export const MOST_NOTES = 2_000_000;

/** The contents of a MIDI file. Notes and messages are rows of numbers, which a worker can transfer without copying. */
export interface SongData {
  /**
   * The notes, sorted by time. Columns: seconds, duration, duration with the pedal, number, velocity, part, track.
   */
  notes: Float64Array<ArrayBuffer>;
  /**
   * The other channel messages, sorted by time. Columns: seconds, part, track, status and two data bytes (-1 where there is none).
   */
  messages: Float64Array<ArrayBuffer>;
  tracks: { name: string; channels: number[]; noteCount: number }[];
  tempoSegments: TempoSegment[];
  durationSeconds: number;
  /** The file's faults. Each completes a sentence that starts with the file's name. */
  warnings: string[];
}

export const NOTE_COLUMNS = 7;
export const MESSAGE_COLUMNS = 6;

/** A part is a channel from 0, plus 16 for each port before its own, plus `DRUM_PART` while it plays drums. */
export const MOST_PORTS = 16;
export const DRUM_PART = 16 * MOST_PORTS;

export const isDrumPart = (part: number): boolean => part >= DRUM_PART;
export const channelOfPart = (part: number): number => (part % 16) + 1;

/** The file cannot be played. The message completes a sentence that starts with the file's name. */
export class UnreadableSong extends Error {}

export const tooManyNotes = (): UnreadableSong =>
  new UnreadableSong("has too many notes: the limit is 2 million");
