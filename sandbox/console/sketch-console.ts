import { RunEnded } from "../guard/run-ended";
import { CONSOLE_ENTRIES, CONSOLE_ENTRY_CHARACTERS } from "../protocol/limits";
import type { LogEntry, Problem } from "../protocol/reports";
import { describe, shorten } from "./describe";
import type { Problems } from "./problems";

/** One run shows no more than this many different warnings and errors. */
const MOST_SHOWN = 1000;

/** Gathers what the page's console will show. */
export class SketchConsole {
  /** While set, the sketch's own messages are dropped. */
  muted = false;
  #entries: LogEntry[] = [];
  #shown = new Set<string>();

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

  /** Shows an error once for each place, however often it happens. */
  error(thrown: unknown): void {
    if (thrown instanceof RunEnded) return;
    const problem = this.problems.of(thrown);
    const { message, file, line, column } = problem;
    if (this.#isFirstTime(line === undefined ? message : `${file}:${line}:${column}`))
      this.add("error", problem);
  }

  /** Shows a warning once for each origin. A caller may keep its own record of what was `shown`. */
  warn(message: string, origin?: Error, shown = this.#shown): void {
    const place = origin && this.problems.placeOf(origin);
    if (this.#isFirstTime(`${place?.file}:${place?.line} ${message}`, shown))
      this.add("warn", { message, ...(origin ? place : this.problems.placeOf(new Error())) });
  }

  /** Lets the same warnings and errors be shown again, for a new run. */
  forgetShown(): void {
    this.#shown = new Set();
  }

  take(): LogEntry[] {
    return this.#entries.splice(0).slice(-CONSOLE_ENTRIES);
  }

  #isFirstTime(key: string, shown = this.#shown): boolean {
    if (shown.has(key) || shown.size >= MOST_SHOWN) return false;
    shown.add(key);
    return true;
  }
}
