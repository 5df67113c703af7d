import { CONSOLE_ENTRIES, CONSOLE_ENTRY_CHARACTERS } from "../protocol/limits";
import type { LogEntry, Problem } from "../protocol/reports";
import { describe, shorten } from "./describe";
import { RunEnded } from "../source/placed-error";
import type { Problems } from "./problems";

const LEVELS = {
  log: "log",
  info: "log",
  debug: "log",
  table: "log",
  dir: "log",
  warn: "warn",
  error: "error",
} as const;
/** Past this many different warnings and errors of one run, more of them help nobody. */
const MOST_TOLD = 1000;

/** Gathers what the page's console will show. */
export class SketchConsole {
  /** While set, the sketch's own messages are dropped. */
  muted = false;
  #entries: LogEntry[] = [];
  #told = new Set<string>();

  constructor(private readonly problems: Problems) {}

  /** Takes over the frame's console, and its uncaught errors. */
  capture(scope: Window & typeof globalThis): void {
    for (const [method, level] of Object.entries(LEVELS)) {
      scope.console[method as keyof typeof LEVELS] = (...values: unknown[]): void => {
        if (this.muted) return;
        const parts = values.map((value) =>
          typeof value === "string" ? value : describe(value, CONSOLE_ENTRY_CHARACTERS),
        );
        this.add(level, { message: parts.join(" "), ...this.problems.placeOf(new Error()) });
      };
    }
    scope.addEventListener("error", (event) => {
      event.preventDefault();
      this.error(event.error ?? new Error(event.message));
    });
    scope.addEventListener("unhandledrejection", (event) => {
      event.preventDefault();
      this.error(event.reason);
    });
    scope.addEventListener("securitypolicyviolation", ({ blockedURI }) => {
      const remedy = "A sketch has no network unless you allow it for that sketch.";
      this.warn(`${shorten(blockedURI || "A request", 200)} was blocked. ${remedy}`);
    });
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
