import type Fraction from "fraction.js";
import type { TempoMap } from "../clock/tempo-map";
import type { UntimedNote } from "../notes/note-stream";
import type { Origin } from "../patterns/playing";

/** The stretch of music that is being scheduled. Each moment lies in exactly one. */
export interface Span {
  from: Fraction;
  to: Fraction;
  tempoMap: TempoMap;
  seed: number;
  /** Set for a look at notes that are not being scheduled. */
  peeking?: boolean;
}

/** A note that a track wants played. Times are the music's seconds. */
export interface Cue {
  value: string | number;
  seconds: number;
  /** A function, since a change of tempo moves it. */
  endSeconds(): number;
  velocity?: number;
  pan?: number;
  instrument?: unknown;
  origins: readonly Origin[];
}

/** A value that a parameter takes, or glides to, at a moment of the music. */
export interface CurvePoint {
  seconds: number;
  value: number;
  ramp: boolean;
}

/** Something that a run has the scheduler play: a loop, flat events, or a parameter's automation. */
export interface Track {
  /** Where the sketch declared it, for errors that come later. */
  readonly origin: Error;
  /** Throws what playing this span would, and changes nothing. */
  rehearse(span: Span): void;
  /** Sets its parameters for the span, and gives its notes. `toAudio` has no answer while there is no sound. */
  advance(span: Span, toAudio: (seconds: number) => number | undefined): Cue[];
}

/** A note that a track plays, as the note stream has it. */
export type CuedNote = UntimedNote & { duration: number };

/** A track that has notes. */
export interface NoteTrack extends Track {
  readonly muted: boolean;
  noteOf(cue: Cue): CuedNote;
  /** Gives a function that sounds the note at a time of the audio clock. Throws if no instrument fits the cue. */
  prepare(cue: Cue, note: CuedNote): (audioSeconds: number) => void;
}

export const hasNotes = (track: Track): track is NoteTrack => "noteOf" in track;
