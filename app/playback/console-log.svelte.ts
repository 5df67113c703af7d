import { CONSOLE_ENTRIES, CONSOLE_ENTRY_CHARACTERS } from "../../sandbox/protocol/limits";
import type { LogEntry } from "../../sandbox/protocol/reports";

export interface ConsoleLine extends LogEntry {
  id: number;
}

/** Drawing a full console takes a good part of a frame, so a flood is drawn only this often. */
const REDRAW_MS = 100;

/** What the console holds. */
export class ConsoleLog {
  /** The lines, always up to date. */
  lines: ConsoleLine[] = [];
  /** The lines that the panel shows. They follow `lines` in batches. */
  shown = $state.raw<ConsoleLine[]>([]);
  #nextId = 0;
  #isResting = false;
  #isStale = false;

  add(entries: LogEntry[]): void {
    for (const entry of entries) {
      const text = entry.text.slice(0, CONSOLE_ENTRY_CHARACTERS);
      const last = this.lines.at(-1);
      if (last && repeats({ ...entry, text }, last)) {
        this.lines[this.lines.length - 1] = { ...last, count: last.count + entry.count };
      } else this.lines.push({ ...entry, text, id: this.#nextId++ });
    }
    this.lines = this.lines.slice(-CONSOLE_ENTRIES);
    this.#isStale = true;
    this.#drawSoon();
  }

  clear(): void {
    this.lines = [];
    this.shown = [];
  }

  /** Keeps only the lines that came after the one with that id. */
  clearUpTo(id: number): void {
    const later = this.lines.filter((line) => line.id > id);
    this.clear();
    this.add(later);
  }

  #drawSoon(): void {
    if (this.#isResting || !this.#isStale) return;
    this.#isResting = true;
    requestAnimationFrame(() => {
      this.shown = [...this.lines];
      this.#isStale = false;
      setTimeout(() => {
        this.#isResting = false;
        this.#drawSoon();
      }, REDRAW_MS);
    });
  }
}

function repeats(entry: LogEntry, last: LogEntry): boolean {
  return (["text", "level", "file", "line", "column"] as const).every(
    (field) => entry[field] === last[field],
  );
}
