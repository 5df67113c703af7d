import type Fraction from "fraction.js";
import type { TempoMap } from "../clock/tempo-map";
import type { UntimedNote } from "../notes/note-stream";
import type { Origin } from "../patterns/playing";

/** The part of the music that is being scheduled. Each moment lies in exactly one span. */
export interface Span {
  from: Fraction;
  to: Fraction;
  tempoMap: TempoMap;
  seed: number;
  /** Set when a view reads notes without playing them. */
  peeking?: boolean;
}

/** A note to be played. Its times are in the music's seconds. */
export interface Cue {
  value: string | number;
  seconds: number;
  /** A function, because a change of tempo moves the end. */
  endSeconds(): number;
  /** The step of a pattern that it comes from, in bars. */
  step?: { time: number; duration: number };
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

/** Something that the scheduler plays: a loop, a list of events, a parameter's automation or a MIDI clock. */
export interface Track {
  /** Where the sketch declared it, for errors that come later. */
  readonly origin: Error;
  /** Throws any error that playing this span would throw, and changes nothing. */
  rehearse(span: Span): void;
  /**
   * Sets its parameters for the span, and returns its notes. `toAudio` converts to the audio clock, and gives
   * undefined while there is no sound.
   */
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
