import { RunEnded } from "../guard/run-ended";
import { CONSOLE_ENTRIES, CONSOLE_ENTRY_CHARACTERS } from "../protocol/limits";
import type { LogEntry, Problem } from "../protocol/reports";
import { shorten } from "./describe";
import { format } from "./format";
import type { Problems } from "./problems";

/** One run shows no more than this many different warnings and errors. */
const MOST_SHOWN = 1000;

type UnplacedEntry = LogEntry & { origin?: Error };

/** Gathers what the page's console will show. */
export class SketchConsole {
  /** While set, the sketch's own messages are dropped. */
  muted = false;
  #entries: UnplacedEntry[] = [];
  #shown = new Set<string>();

  constructor(private readonly problems: Problems) {}

  /** Shows the values of a call such as `console.log`, at the sketch's line that made it. */
  print(level: LogEntry["level"], values: unknown[]): void {
    if (this.muted) return;
    this.add(level, { message: format(values, CONSOLE_ENTRY_CHARACTERS) }, new Error());
  }

  /** With an `origin`, the place is looked up only if it is needed: most lines of a flood are never shown. */
  add(level: LogEntry["level"], { message, file, line, column }: Problem, origin?: Error): void {
    const entry = {
      level,
      text: shorten(message, CONSOLE_ENTRY_CHARACTERS),
      count: 1,
      file,
      line,
      column,
      origin,
    };
    const last = this.#entries.at(-1);
    if (last?.text === entry.text && last.level === level && this.#haveOneLine(last, entry)) last.count++;
    else this.#entries.push(entry);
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
    return this.#entries
      .splice(0)
      .slice(-CONSOLE_ENTRIES)
      .map((entry) => this.#placed(entry));
  }

  #placed(entry: UnplacedEntry): LogEntry {
    if (entry.origin) Object.assign(entry, this.problems.placeOf(entry.origin));
    delete entry.origin;
    return entry;
  }

  #haveOneLine(...entries: UnplacedEntry[]): boolean {
    const [one, other] = entries.map((entry) => this.#placed(entry));
    return one!.line === other!.line && one!.file === other!.file;
  }

  #isFirstTime(key: string, shown = this.#shown): boolean {
    if (shown.has(key) || shown.size >= MOST_SHOWN) return false;
    shown.add(key);
    return true;
  }
}
