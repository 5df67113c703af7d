import type { SongNote } from "../song-types";

/** A way to sound a song. `seconds` is on the audio clock. */
export interface SongVoice {
  /** A new run's voice with the same parts goes on where this one is, without a new start. */
  readonly identity: readonly unknown[];
  /** Whether it must begin again when the speed changes. */
  readonly restartsOnSpeedChange?: boolean;
  /** Whether `cut` silences all that is played on the song's channel. */
  readonly cutsChannel?: boolean;
  /** It plays from `position` on. `state` gives the messages that come before that. */
  begin?(seconds: number, position: number, speed: number, state: () => number[][]): void;
  message?(seconds: number, bytes: number[]): void;
  /** `heldSeconds` is its length with the sustain pedal. */
  note?(seconds: number, note: SongNote, lengthSeconds: number, heldSeconds: number): void;
  /** Ends what sounds, and drops what is scheduled as far as it can. */
  cut(): void;
  /** A voice that has this outlives its run. The song disposes it. */
  dispose?(): void;
}
