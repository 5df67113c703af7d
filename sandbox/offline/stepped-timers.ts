type Callback = (...args: unknown[]) => void;
type Start = (callback: Callback, delayMs?: number, ...args: unknown[]) => number;

const FRAME_MS = 1000 / 60;
/** Browsers do not repeat a timer any faster. */
const SHORTEST_MS = 4;
/** Clear of the browser's own ids. */
const FIRST_ID = 2 ** 30;

/** Timers and animation frames that go by a time which is stepped. */
export class SteppedTimers {
  readonly #timers = new Map<number, { dueMs: number; everyMs?: number; call(): void }>();
  #nowMs = 0;
  #nextId = FIRST_ID;

  /** Takes over those of the scope's timers that are started while `isStepped` says so. */
  constructor(scope: object, isStepped: () => boolean) {
    const globals = scope as Record<string, unknown>;
    const delayOf = (delayMs: unknown): number => Math.max(SHORTEST_MS, Number(delayMs) || 0);
    const starts: Record<string, Start> = {
      setTimeout: (callback, delayMs, ...args) => this.#add(delayOf(delayMs), () => callback(...args)),
      setInterval: (callback, delayMs, ...args) =>
        this.#add(delayOf(delayMs), () => callback(...args), delayOf(delayMs)),
      requestAnimationFrame: (callback) => this.#add(FRAME_MS, () => callback(this.#nowMs)),
    };
    for (const [name, stepped] of Object.entries(starts)) {
      const real = (globals[name] as Start).bind(scope);
      globals[name] = (...args: Parameters<Start>) =>
        (isStepped() && typeof args[0] === "function" ? stepped : real)(...args);
    }
    for (const name of ["clearTimeout", "clearInterval", "cancelAnimationFrame"]) {
      const real = (globals[name] as (id: number) => void).bind(scope);
      globals[name] = (id: number) => void (this.#timers.delete(id) || real(id));
    }
  }

  /** Calls what falls due in the next `ms`, in order. */
  advance(ms: number): void {
    const untilMs = this.#nowMs + ms;
    for (;;) {
      const due = [...this.#timers].filter(([, { dueMs }]) => dueMs <= untilMs);
      if (due.length === 0) break;
      const [id, timer] = due.reduce((first, each) => (each[1].dueMs < first[1].dueMs ? each : first));
      this.#nowMs = timer.dueMs;
      if (timer.everyMs) timer.dueMs += timer.everyMs;
      else this.#timers.delete(id);
      timer.call();
    }
    this.#nowMs = untilMs;
  }

  #add(delayMs: number, call: () => void, everyMs?: number): number {
    this.#timers.set(this.#nextId, { dueMs: this.#nowMs + delayMs, everyMs, call });
    return this.#nextId++;
  }
}
