import { RunEnded } from "../guard/run-ended";
import { CONSOLE_ENTRIES, CONSOLE_ENTRY_CHARACTERS } from "../protocol/limits";
import type { LogEntry, Problem } from "../protocol/reports";
import { describe, shorten } from "./describe";
import type { Problems } from "./problems";

/** Past this many different warnings and errors of one run, more of them help nobody. */
const MOST_TOLD = 1000;

/** Gathers what the page's console will show. */
export class SketchConsole {
  /** While set, the sketch's own messages are dropped. */
  muted = false;
  #entries: LogEntry[] = [];
  #told = new Set<string>();

  constructor(private readonly problems: Problems) {}

  /** Shows the values of a call such as `console.log`, at the sketch's line that made it. */
  print(level: LogEntry["level"], values: unknown[]): void {
    if (this.muted) return;
    const parts = values.map((value) =>
      typeof value === "string" ? value : describe(value, CONSOLE_ENTRY_CHARACTERS),
    );
    this.add(level, { message: parts.join(" "), ...this.problems.placeOf(new Error()) });
  }

  add(level: LogEntry["level"], { message, file, line, column }: Problem): void {
    const text = shorten(message, CONSOLE_ENTRY_CHARACTERS);
    const last = this.#entries.at(-1);
    if (last?.text === text && last.level === level && last.line === line && last.file === file) last.count++;
    else this.#entries.push({ level, text, count: 1, file, line, column });
    if (this.#entries.length >= 2 * CONSOLE_ENTRIES) this.#entries = this.#entries.slice(-CONSOLE_ENTRIES);
  }

  /** Tells of an error once for each place, however often it happens. */
  error(thrown: unknown): void {
    if (thrown instanceof RunEnded) return;
    const problem = this.problems.of(thrown);
    const { message, file, line, column } = problem;
    if (this.#isNews(line === undefined ? message : `${file}:${line}:${column}`)) this.add("error", problem);
  }

  /** Tells of it once for each origin. `told` is what has been said, for one who keeps a record of their own. */
  warn(message: string, origin?: Error, told = this.#told): void {
    const place = origin && this.problems.placeOf(origin);
    if (this.#isNews(`${place?.file}:${place?.line} ${message}`, told))
      this.add("warn", { message, ...(origin ? place : this.problems.placeOf(new Error())) });
  }

  /** A new run may be told of the same things again. */
  forget(): void {
    this.#told = new Set();
  }

  take(): LogEntry[] {
    return this.#entries.splice(0).slice(-CONSOLE_ENTRIES);
  }

  #isNews(key: string, told = this.#told): boolean {
    if (told.has(key) || told.size >= MOST_TOLD) return false;
    told.add(key);
    return true;
  }
}
