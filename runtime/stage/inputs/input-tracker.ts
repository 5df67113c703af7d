import type { Note } from "../../notes/note";
import type { Placement } from "../drawing/viewport";
import type { RenderContext } from "../render-context";
import { AudioAnalyser } from "./audio-analysis";
import { BeatCounter, type Music } from "./beat-counter";
import { PointerTracker } from "./pointer";

/** Where the stage's inputs come from. */
export interface InputSources extends Music {
  /** All sound passes through it. */
  readonly sound: AudioNode;
  /** Where the pointer's events arrive. */
  readonly window: EventTarget;
}

export type FrameInputs = Pick<RenderContext, "activeNotes" | "audio" | "bar" | "beat" | "pointer">;

/** Tracks the notes, the beat, the sound and the pointer, for renderers to read. */
export class InputTracker {
  beats: BeatCounter;
  readonly #audio: AudioAnalyser;
  readonly #pointer: PointerTracker;
  readonly #notes = new Map<object, Note>();

  constructor(private readonly sources: InputSources) {
    this.beats = new BeatCounter(sources);
    this.#audio = new AudioAnalyser(sources.sound);
    this.#pointer = new PointerTracker(sources.window);
  }

  noteDown(note: Note, key: object): void {
    this.#notes.set(key, { ...note });
  }

  noteUp(key: object): void {
    this.#notes.delete(key);
  }

  /** Call it when the music is back at its start. */
  rewind(): void {
    this.beats = new BeatCounter(this.sources);
  }

  forFrame(nowMs: number, placement: Placement): FrameInputs {
    this.#audio.beginFrame(nowMs);
    return {
      activeNotes: [...this.#notes.values()],
      audio: this.#audio.analysis,
      bar: this.beats.bars,
      beat: this.beats.beats,
      pointer: this.#pointer.take(placement),
    };
  }
}
