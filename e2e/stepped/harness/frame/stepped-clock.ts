/** More than any ordinary task reads the clock. The guard reads it once in 256 passes of a fast loop. */
const FREE_READS = 4000;
const READ_MS = 0.05;
/** What `Date.now()` gives at the start. */
const EPOCH_MS = Date.UTC(2030, 0, 1);

/**
 * The frame's wall clock. It stands still between steps, however long the code takes, except for a task that keeps
 * reading it. So a busy wait ends and the guard halts an endless loop, after the same work on every machine.
 */
export class SteppedClock {
  /** Looking at this takes no time. */
  ms = 0;
  #reads = 0;

  /** Takes over the scope's `performance.now` and `Date`. */
  constructor(scope: typeof globalThis) {
    const dateMs = () => EPOCH_MS + Math.floor(this.read());
    scope.performance.now = this.read;
    scope.Date.now = dateMs;
    scope.Date = new Proxy(scope.Date, {
      construct: (target, args, newTarget) =>
        Reflect.construct(target, args.length > 0 ? args : [dateMs()], newTarget),
    });
  }

  readonly read = (): number => {
    if (++this.#reads > FREE_READS) this.ms += READ_MS;
    return this.ms;
  };

  startTask(): void {
    this.#reads = 0;
  }
}
