import type { Note } from "../../notes/note";
import type { Placement } from "../drawing/viewport";
import type { RenderContext } from "../render-context";
import { AudioAnalyser } from "./audio-analysis";
import { BeatCounter, type Music } from "./beat-counter";
import { PointerTracker } from "./pointer";

/** What the stage senses of the world around it. */
export interface InputSources extends Music {
  /** All sound passes through it. */
  readonly sound: AudioNode;
  /** Where the pointer's events arrive. */
  readonly window: EventTarget;
}

export type FrameInputs = Pick<RenderContext, "activeNotes" | "audio" | "bar" | "beat" | "pointer">;

/** The notes, the beat, the sound and the pointer, as renderers get them. */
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

  /** The music is back at its start. */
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
