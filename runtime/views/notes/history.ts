import type { Note } from "../../notes/note";

/** A note that has been played. It went down at `note.time`. */
export interface Played {
  readonly note: Note;
  upMs?: number;
}

/** No view looks further back. */
export const HISTORY_MS = 60_000;
const MAX_ENDED = 50_000;

/** The notes that are down, and those that ended lately. */
export class NoteHistory {
  readonly #down = new Map<object, Played>();
  /** In the order in which they ended. */
  #ended: Required<Played>[] = [];

  down(note: Note, key: object): void {
    this.#down.set(key, { note });
  }

  up(key: object, upMs: number): void {
    const played = this.#down.get(key);
    if (!played) return;
    this.#down.delete(key);
    const ended = this.#ended;
    ended.push({ note: played.note, upMs: Math.max(upMs, played.note.time) });
    // Drops a sixteenth of the list at a time. That costs little for each note, and keeps the memory in use level.
    const some = ended.length >> 4;
    if (ended.length > MAX_ENDED || ended[some]!.upMs < upMs - HISTORY_MS)
      this.#ended = ended.slice(some + 1);
  }

  /** The notes that were down at `fromMs` or later. Those that are still down come last. */
  since(fromMs: number): Played[] {
    const first = this.#ended.findLastIndex(({ upMs }) => upMs < fromMs) + 1;
    return [...this.#ended.slice(first), ...this.#down.values()];
  }

  /** Time goes back to zero. A key that is held stays held. */
  rewind(): void {
    this.#ended = [];
    for (const [key, { note }] of this.#down) this.down({ ...note, time: 0 }, key);
  }
}
