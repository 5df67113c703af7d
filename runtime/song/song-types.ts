import type { MusicalTime } from "../clock/musical-time";
import type { Instrument } from "../sound/instrument";
import type { InstrumentName } from "../sound/instruments/built-ins";
import type { SoundFont } from "../soundfont/soundfont";

/**
 * A note of a MIDI file.
 *
 * @example
 * ```ts
 * import { song, type SongNote } from "attacca";
 *
 * const first: SongNote | undefined = (await song("lantern.mid", { instrument: "keys" })).notes[0];
 * console.log(first);
 * ```
 */
export interface SongNote {
  /** Its name, spelt with sharps: `"D#4"`. */
  readonly note: string;
  /** Its MIDI number. */
  readonly noteNumber: number;
  /** How hard it is struck, from 0 to 1. */
  readonly attack: number;
  /** Its MIDI channel, from 1 to 16. */
  readonly channel: number;
  /** The index of its track in the file, from 0. */
  readonly track: number;
  /** When it starts, in the song's seconds. */
  readonly time: number;
  /** How many seconds its key is down. */
  readonly duration: number;
}

/**
 * A track of a MIDI file.
 *
 * @example
 * ```ts
 * import { song, type SongTrack } from "attacca";
 *
 * const piece = await song("lantern.mid", { instrument: "keys" });
 * const bass: SongTrack | undefined = piece.tracks.find(({ name }) => name === "Bass");
 * if (bass) bass.muted = true;
 * piece.play();
 * ```
 */
export interface SongTrack {
  /** What its notes have as their `track`. */
  readonly index: number;
  /** Its name in the file, or `""`. */
  readonly name: string;
  /** The channels on which it has notes. */
  readonly channels: readonly number[];
  /** How many notes it has. */
  readonly noteCount: number;
  /** A muted track's notes are neither heard nor sent to `onNoteDown`. */
  muted: boolean;
}

/**
 * The options of `song`.
 *
 * @example
 * ```ts
 * import { song, type SongOptions } from "attacca";
 *
 * const plucked: SongOptions = { instrument: "pluck" };
 * (await song("lantern.mid", plucked)).play();
 * ```
 */
export interface SongOptions {
  /**
   * What sounds the notes: any instrument, a built-in's name, `midiOut()`, or a whole SoundFont. Without it, and
   * without `audio`, that is the General MIDI bank.
   */
  instrument?: InstrumentName | Instrument | SoundFont;
  /** An asset with a recording of the same piece, to be heard while the MIDI file drives the picture. */
  audio?: string;
  /** The second of the recording at which the MIDI file begins. It may be negative. */
  offset?: number;
}

/**
 * Makes a sketch's own events of a note: one, several, or none.
 *
 * @example
 * ```ts
 * import { song, type TrackTransform } from "attacca";
 *
 * const toDot: TrackTransform<{ y: number }> = ({ noteNumber }) => ({ y: 600 - 5 * noteNumber });
 * const dots = (await song("lantern.mid", { instrument: "keys" })).transform(toDot);
 * console.log(dots.between(0, 1));
 * ```
 */
export type TrackTransform<Event extends object> = (note: SongNote) => Event | Event[] | null | undefined;

/**
 * A MIDI file that can be played. It keeps its place from run to run.
 *
 * @example
 * ```ts
 * import { song, type Song } from "attacca";
 *
 * const piece: Song = await song("lantern.mid", { instrument: "keys" });
 * piece.loop = true;
 * piece.speed = 1.25;
 * piece.play();
 * ```
 */
export interface Song {
  /** Plays on from where it stands, or from a second. A song that has ended starts again. */
  play(fromSeconds?: number): void;
  /** Stops, and keeps its place. */
  pause(): void;
  /** Stops, and goes back to the start. */
  stop(): void;
  /** Plays from a second, or from the start. */
  restart(seconds?: number): void;
  /** Goes to a second, and plays or not as before. */
  seek(seconds: number): void;
  /** The second that is being heard. */
  readonly position: number;
  /** Its length in seconds, at speed 1. */
  readonly duration: number;
  /** Whether it is playing. */
  readonly playing: boolean;
  /** Whether it starts again, at the bar line that follows its end. */
  loop: boolean;
  /** From 0.05 to 16. A recording's pitch changes with it. */
  speed: number;
  /** All of the file's tracks, also those without notes. */
  readonly tracks: readonly SongTrack[];
  /** All its notes, sorted by time. */
  readonly notes: readonly SongNote[];
  /** The number of its lowest note. */
  readonly lowest: number;
  /** The number of its highest note. */
  readonly highest: number;
  /** The notes that sound at any moment between two seconds, sorted by time. It is fast enough for every frame. */
  notesBetween(fromSeconds: number, toSeconds: number): SongNote[];
  /**
   * Turns notes into events of your own, with one function for all tracks, or one for each track's index or name.
   * `between` gives those of the notes between two seconds, each with its note's fields. A note is transformed once.
   */
  transform<Event extends object>(
    transforms:
      | TrackTransform<Event>
      | Record<number | string, TrackTransform<Event> | undefined>
      | (TrackTransform<Event> | null | undefined)[],
  ): { between(fromSeconds: number, toSeconds: number): (Omit<SongNote, keyof Event> & Event)[] };
  /** Its position, or another second, in measures and beats. */
  musicalTime(seconds?: number): MusicalTime;
}
