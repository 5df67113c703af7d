/** In one tick, the page is told of the end of this many waits. Further ones count as one, which the next tick ends. */
const ENDS_PER_TICK = 8;
/** Shorter waits count as the sketch's own time, so that an endless loop of them is halted as any other. */
const LONG_MS = 100;

interface GraphicsHost {
  nowMs(): number;
  tell(isWaiting: boolean): void;
  /** A long wait has ended. */
  waited(ms: number): void;
}

/**
 * Tells the page when the thread waits for the graphics driver. Compiling a shader can take seconds, in which the
 * sandbox can report nothing, and the watchdog would take that for a hang.
 */
export class GraphicsWaits {
  #isTold = false;
  #depth = 0;
  #ends = 0;
  #isPainting = false;

  constructor(private readonly host: GraphicsHost) {}

  during<Result>(work: () => Result): Result {
    this.#set(true);
    this.#depth++;
    const startMs = this.host.nowMs();
    try {
      return work();
    } finally {
      const waitedMs = this.host.nowMs() - startMs;
      if (--this.#depth === 0 && waitedMs > LONG_MS) this.host.waited(waitedMs);
      if (this.#depth === 0 && this.#ends++ < ENDS_PER_TICK) this.#set(false);
    }
  }

  /** The browser is about to paint a frame that may be heavy. That is over at the next tick or call of the sketch. */
  awaitPainting(): void {
    this.#isPainting = true;
    this.#set(true);
  }

  sketchCalled(): void {
    if (this.#isPainting) this.#set(false);
  }

  tick(): void {
    this.#ends = 0;
    this.#set(false);
  }

  #set(isWaiting: boolean): void {
    if (isWaiting !== this.#isTold) this.host.tell(isWaiting);
    this.#isTold = isWaiting;
    this.#isPainting &&= isWaiting;
  }
}
