/** How one note is played. */
export interface PlayOptions {
  /** From 0 to 1. */
  velocity: number;
  /** Without it the note holds until it is released. Drums and samples always ring out. */
  durationSeconds?: number;
  /** From -1 (left) to 1 (right). */
  pan?: number;
}

/** Turns notes into sound. Times are in seconds on the audio clock, and a time in the past means now. */
export interface Player {
  readonly output: AudioNode;
  /**
   * The note is a name, a MIDI number (fractions are microtones), `"440hz"`, or a drum's or sample's name with an
   * optional `:n`. An unknown one throws. Velocity 0 makes no sound, but checks the note and computes a drum ahead.
   */
  play(note: string | number, seconds: number, options: PlayOptions): void;
  /** Releases the oldest held note of that pitch, or all held notes. Notes with a duration are left alone. */
  release(note: string | number | undefined, seconds: number): void;
  /** Everything that sounds fades within 15 ms, and what is scheduled is dropped. */
  silence(): void;
  /** Silences it for good. Its nodes are disconnected as soon as the fade is over. */
  dispose(): void;
}
