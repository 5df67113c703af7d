import type { Outgoing } from "../../runtime/midi/output-queue";
import type { PortList } from "../../runtime/midi/ports";
import type { SongMove } from "../../runtime/song/song-settings";
import type { AssetFile, LiveNotes, LiveSource, Mix, Screen } from "../../sandbox/protocol/commands";
import type { OfflineJob, Passage } from "../../sandbox/protocol/offline";
import type {
  Health,
  LogEntry,
  RunOutcome,
  StageKey,
  StatePiece,
  Status,
  Step,
} from "../../sandbox/protocol/reports";

import type { Progress } from "./sandbox/downloads";

/** A sketch's source by file name. `main.ts` is where it starts. */
export type Files = Record<string, string>;

export interface RunOptions {
  /** The sketch's own whole number, from which `Math.random` restarts for each set-up. */
  seed: number;
  at?: "now" | "bar";
  /** For run-as-you-type: code that does not compile is refused without a word in the console. */
  quiet?: boolean;
}

/** A sketch that is to follow the one that plays. */
export interface NextSketch {
  files: Files;
  seed: number;
  assets: AssetFile[];
  network: boolean;
  /** If so, no MIDI goes out from its set-up until it takes over: the page cannot tell whose a message is. */
  foreign: boolean;
  /** Calls it off, unless its first notes are scheduled already. */
  signal: AbortSignal;
  /** Its code is about to enter the sandbox. */
  starting(): void;
  /** The MIDI that goes out from now on is its own. This may be left out. */
  handedOver(): void;
  /** Comes just before the listener's `sysex`. */
  asksForSysex(): void;
}

export interface PlaybackListener {
  /** About 30 times a second. */
  status(status: Status): void;
  /** Logs, warnings and errors, the problems of refused runs and the watchdog's notices included. */
  logs(entries: LogEntry[]): void;
  /** A few times a second, while `watchState` is on. */
  state(pieces: StatePiece[]): void;
  /** Twice a second, while `watchHealth` is on. */
  health(health: Health): void;
  /** A key went down or up while the stage had the focus. */
  key(key: StageKey): void;
  /** The stage lost the focus. */
  blur(): void;
  /** These steps of a run's files are being heard, while `watchSteps` is on. */
  steps(files: Files, steps: Step[]): void;
  /** The large files that are on their way, whenever that changes. */
  progress(progress: Progress[]): void;
  /** For the MIDI outputs, timed by the page's `performance.now()`. */
  midi(messages: Outgoing[]): void;
  /** Whether the sketch may use SysEx. */
  sysex(): Promise<boolean>;
  /** The sandbox was stopped, reset or lost, and will not end what it has left sounding on hardware. */
  silenced(): void;
  /** These files hung the sandbox, and the watchdog replaced it. */
  hung(files: Files): void;
}

/** Everything between source text and sound: the compiler, the sandbox and its watchdog. */
export interface Playback {
  /** Settles when the sandbox answers. Calls made earlier wait for it. */
  readonly ready: Promise<void>;
  /** Loads the compiler unseen, so that the first edit need not wait for it. */
  warmUp(): void;
  /** Compiles ahead, while the user types, so that a run need not. Gives the compile errors. */
  prepare(files: Files): Promise<RunOutcome>;
  /** Settles once the run took over or was refused; it never rejects. It also ends a Stop. */
  run(files: Files, options: RunOptions): Promise<RunOutcome>;
  /**
   * Runs another sketch from the next bar line, with the clock going on. Its problems are not logged. Unless it takes
   * over, all stays as it was. Call one at a time, and no `run` meanwhile.
   */
  moveOn(next: NextSketch): Promise<RunOutcome>;
  /** Silences everything and pauses the music. The picture and the state stay. */
  stop(): void;
  /** Ends the run and forgets all state; the clock goes back to zero. Restart is this and a run. */
  reset(): Promise<void>;
  /** Overrides the sketch's tempo until its code names another. */
  setTempo(bpm: number): void;
  /** From 0 to 1. */
  setVolume(volume: number): void;
  setMix(mix: Mix): void;
  /** All of the open sketch's assets. Give them before the run that needs them. */
  setAssets(files: AssetFile[]): void;
  /** Whether the status carries each loop's level. */
  watchLevels(on: boolean): void;
  /** Call it from any user gesture: the browser may now allow sound. */
  allowSound(): void;
  /** One MIDI message for the note stream. `port` tells devices apart. */
  midi(bytes: number[], source: LiveSource, port: string, timeMs?: number): void;
  setPorts(list: PortList): void;
  setLiveNotes(choices: LiveNotes): void;
  /** Ends every note. Loops and songs go on. */
  panic(): void;
  moveSong(name: string, move: SongMove): void;
  /** A computer key, for the sketch's handlers and views. */
  key(key: StageKey): void;
  /** The shortcuts for which the browser does nothing of its own while the stage has the focus. */
  reserveKeys(shortcuts: string[]): void;
  watchSteps(on: boolean): void;
  watchState(on: boolean): void;
  watchHealth(on: boolean): void;
  /** The stage draws at the size of this screen, or without one at that of its container. */
  setScreen(screen: Screen | undefined): void;
  /** Draws a frame for the screen. The caller closes it. Nothing if it cannot be had; it never rejects. */
  project(): Promise<ImageBitmap | "empty" | undefined>;
  /** Sets one piece of state, or all, back to its starting value. */
  resetState(id?: string): void;
  /** A PNG of the stage with all its layers; nothing while no run is in charge, or if it fails. It never rejects. */
  picture(options?: { maxWidth?: number }): Promise<Blob | undefined>;
  /** Records picture and sound, across swaps, resets and new sandboxes. `ended` says why it can go no further. */
  startRecording(mimeType: string, ended: (why: string) => void): void;
  /** Gives the recording: one unchecked file for each sandbox that it was made in. */
  stopRecording(): Promise<Blob[]>;
  /** Plays the run in charge from its start, unseen, unheard and as fast as can be, with the mix and the knobs as they are. */
  playOffline(job: OfflineJob, signal: AbortSignal): AsyncIterable<Passage>;
  /** Lets sketches reach the network or not. A change replaces the sandbox and resumes the run. */
  setNetwork(allowed: boolean): Promise<void>;
  /** Replaces the sandbox, and with it whatever a sketch has left there. */
  renew(): Promise<void>;
}
