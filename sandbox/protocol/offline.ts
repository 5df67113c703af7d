// A second, unseen sandbox plays a sketch from its start, as fast as it can, for the page to export.
import type { Passage } from "./passage";
import type { Program } from "./program";
import type { RunOutcome } from "./reports";

/** A frame of this name renders offline. */
export const OFFLINE_FRAME = "offline";

export const SAMPLE_RATE = 48_000;
export const MOST_MINUTES = 20;

export interface OfflineJob {
  bars: number;
  /** Without it only the notes are gathered, which is much quicker. */
  withSound: boolean;
  /** The tempo that the user set in place of the sketch's. */
  overridingBpm?: number;
}

export interface OfflineCommands {
  begin(program: Program, job: OfflineJob): Promise<RunOutcome>;
  /** Plays on for a moment. */
  advance(): Promise<Passage>;
}

/** Firefox cannot, so there a sound file is made in real time. */
export const canPauseOffline = (): boolean => "suspend" in OfflineAudioContext.prototype;
