import type { Key } from "../keys/key";
import type { Note } from "../notes/note";
import type { Scene } from "../stage/scene";
import { NoteHistory } from "./notes/history";
import type { LoopReader } from "./notes/loop-reader";
import type { Playhead } from "./notes/playhead";
import type { PianoTouches } from "./piano/touches";
import type { Peak } from "./sound/bands";
import { KeyHistory } from "./typing/key-history";

/**
 * The notes and keys that views draw from. It lives across runs, and views keep nothing themselves, so a swap does
 * not disturb them.
 */
export class Views {
  readonly history = new NoteHistory();
  readonly keys = new KeyHistory();
  /** The peaks of each of the sketch's spectrum views, by band. */
  readonly spectrumPeaks: Peak[][] = [];
  readonly #struck = new Set<number>();
  #count = 0;

  constructor(
    readonly timeMs: () => number,
    readonly playhead: Playhead,
    readonly loops: LoopReader,
    readonly touches: PianoTouches,
    readonly isOnStage: (scene: Scene) => boolean,
  ) {}

  /** An id for the stage that no sketch would choose. */
  newId(): string {
    return `\0view ${++this.#count}`;
  }

  noteDown(note: Note, key: object): void {
    this.history.down(note, key);
    this.#struck.add(note.noteNumber);
  }

  noteUp(note: Note, key: object): void {
    this.history.up(key, note.time);
  }

  key(key: Key): void {
    if (key.type === "keyup") this.touches.release(key.code);
    this.keys.add(key, this.timeMs());
  }

  /** The numbers of the notes that are down, or were struck since the last call. */
  takeLit(): number[] {
    const down = this.history.since(Infinity).map(({ note }) => note.noteNumber);
    const lit = new Set([...this.#struck, ...down]);
    this.#struck.clear();
    return [...lit].filter((number) => number >= 0 && number < 128);
  }

  clear(): void {
    this.#struck.clear();
    this.history.rewind();
    this.keys.rewind();
    this.spectrumPeaks.length = 0;
  }
}
