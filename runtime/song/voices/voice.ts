import type { SongNote } from "../song-types";
import type { SongMessage } from "../song-file";

/** A way to sound a song. `seconds` is on the audio clock. */
export interface SongVoice {
  /** If a new run's voice has an equal list, it goes on from this one without a new start. */
  readonly identity: readonly unknown[];
  /** Whether it must begin again when the speed changes. */
  readonly restartsOnSpeedChange?: boolean;
  /** Whether `cut` silences all that is played on the song's channel. */
  readonly cutsChannel?: boolean;
  /** Starts playing from `position`. `state` gives the messages that come before that. */
  begin?(seconds: number, position: number, speed: number, state: () => SongMessage[]): void;
  message?(seconds: number, message: SongMessage): void;
  /** `heldSeconds` is its length with the sustain pedal. */
  note?(seconds: number, note: SongNote, part: number, lengthSeconds: number, heldSeconds: number): void;
  /** Ends what sounds, and drops what is scheduled as far as it can. */
  cut(): void;
  /** A voice with this method outlives its run, and the song disposes it. */
  dispose?(): void;
}
