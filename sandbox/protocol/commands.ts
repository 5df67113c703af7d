// What the page asks of the sandbox, through Comlink.
import type { NamelessLoop } from "../../runtime/scheduler/score";
import type { KeyboardSettings } from "../../runtime/keys/keyboard-settings";
import type { PortList } from "../../runtime/midi/ports";
import type { SongMove } from "../../runtime/song/song-settings";
import type { Size } from "../../runtime/stage/drawing/geometry";
import type { Download } from "./downloads";
import type { Program } from "./program";
import type { LoopEvent, RunOutcome, SongStatus, StageKey } from "./reports";
import type { Asset } from "../../runtime/assets/assets";
import type { InputAnswer } from "./inputs";

/** Where the clock stood, so that a new sandbox can go on from there. */
export interface ClockReading {
  timeMs: number;
  musicSeconds: number;
  bars: number;
  barsPerSecond: number;
  /** The tempo that the user set in place of the sketch's. */
  overridingBpm?: number;
  songs: SongStatus[];
}

export interface Resumption {
  /** The last checkpoint of the program, if it had one. */
  saved: unknown;
  clock: ClockReading;
  stopped: boolean;
}

/** Mute and solo, by the loop's name. */
export interface Mix {
  muted: string[];
  soloed: string[];
}

export type AssetFile = Asset;

export interface RunRequest {
  program: Program;
  at: "now" | "bar";
  /** Given for another sketch than the one in charge. It has these assets, and inherits nothing but the clock. */
  nextSketch?: { assets: AssetFile[] };
  /** Given in a new sandbox, where the program runs as if it had been there all along. */
  resume?: Resumption;
  /** The ids of pieces of state that are to start afresh. */
  reset?: string[];
  /** False for a run that a slider or typing has caused. */
  isAskedFor?: boolean;
}

export type LiveSource = "midi" | "keyboard" | "piano";

/** The user's choices about notes that are played by hand. */
export interface LiveNotes {
  keyboard: KeyboardSettings;
  /** The sources that get a built-in sound, unless the sketch gives them one. */
  sounded: LiveSource[];
}

export interface SandboxCommands {
  /** Settles once the run has taken over or was refused. */
  run(request: RunRequest): Promise<RunOutcome>;
  /** Calls off the runs that have not taken over, but for one whose sound is scheduled already. */
  withdraw(): void;
  /** Sends a checkpoint now. */
  save(): void;
  stop(): void;
  reset(): void;
  setTempo(bpm: number): void;
  setVolume(volume: number): void;
  setMix(mix: Mix): void;
  /** Whether the status carries each loop's level. */
  watchLevels(on: boolean): void;
  setAssets(files: AssetFile[]): void;
  allowSound(): void;
  /** The frame's `performance.timeOrigin` and `performance.now()`. */
  readClock(): [number, number];
  /** `timeMs` is by the frame's `performance.now()`. */
  midi(bytes: number[], source: LiveSource, port: string, timeMs?: number): void;
  setPorts(list: PortList): void;
  answerSysex(allowed: boolean): void;
  answerInput(id: number, answer: InputAnswer): void;
  setLiveNotes(choices: LiveNotes): void;
  panic(): void;
  moveSong(name: string, move: SongMove): void;
  key(key: StageKey): void;
  reserveKeys(shortcuts: string[]): void;
  /** Answers a `download` report with the file, or with why it could not be had. */
  downloaded(name: Download, result: Blob | string): void;
  watchSteps(on: boolean): void;
  watchState(on: boolean): void;
  /** Sends a `state` report now. */
  reportState(): void;
  /** Gives these pieces, or all, their starting values. */
  resetState(ids?: string[]): void;
  /** The next run's nameless loops take their names from these. */
  setNamelessLoops(loops: NamelessLoop[]): void;
  /** The notes that the loops start in a span of bars, or why they cannot be given. */
  events(fromBar: number, toBar: number): LoopEvent[] | string;
  /** A PNG of the stage, unless no run is in charge. */
  picture(maxWidth?: number): Promise<Blob | undefined>;
  /** Sends `recorded` reports from now on. Gives the video's size, which is the stage's unless it is given. */
  startRecording(mimeType: string, size?: Size): Size;
  /** Settles after the last piece. */
  stopRecording(): Promise<void>;
}

/** The inside of the projector's window, in CSS pixels. */
export interface Screen extends Size {
  pixelRatio: number;
}

export const pixelsOf = ({ width, height, pixelRatio }: Screen): Size => ({
  width: Math.max(1, Math.round(width * pixelRatio)),
  height: Math.max(1, Math.round(height * pixelRatio)),
});

/** What only the sandbox that is seen and heard can do. */
export interface LiveCommands {
  /** The stage takes the size of this screen, or without one that of its frame. */
  setScreen(screen: Screen | undefined): void;
  /** Draws a frame, and gives it with all its layers. It is to be shown on white, pixel for pixel. */
  project(): Promise<ImageBitmap | "empty">;
  /** Whether `health` reports are sent. */
  watchHealth(on: boolean): void;
  /** While on, notes are scheduled further ahead, since another sandbox on this thread will hold it up. */
  expectStalls(on: boolean): void;
}

/** The frame's boot script leaves its port under this global. Reports share it, so they keep their order with answers. */
export const PORT_GLOBAL = "attaccaPort";

/** The refusal of a run on the bar that is no fault of the sketch's. */
export const CLOCK_STOPPED = "The MIDI clock stopped before this run's bar came.";
