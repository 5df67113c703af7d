import type { Key } from "../keys/key";
import type { Note } from "../notes/note";

/** What the views remember. It lives across runs. */
export class Views {
  readonly #down = new Map<object, Note>();
  readonly #struck = new Set<number>();
  readonly #keys = new Map<string, number>();

  constructor(private readonly timeMs: () => number) {}

  noteDown(note: Note, key: object): void {
    this.#down.set(key, note);
    this.#struck.add(note.noteNumber);
  }

  noteUp(_note: Note, key: object): void {
    this.#down.delete(key);
  }

  key({ type, code }: Key): void {
    if (type === "keydown") this.#keys.set(code, this.timeMs());
    else this.#keys.delete(code);
  }

  /** The numbers of the notes that are down, or were struck since the last call. */
  takeLit(): number[] {
    const lit = new Set([...this.#struck, ...[...this.#down.values()].map((note) => note.noteNumber)]);
    this.#struck.clear();
    return [...lit].filter((number) => number >= 0 && number < 128);
  }

  clear(): void {
    this.#struck.clear();
  }
}
