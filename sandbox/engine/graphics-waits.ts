/** In one tick, the page is told of the end of this many waits. Further ones count as one, which the next tick ends. */
const ENDS_PER_TICK = 8;

/**
 * Tells the page when the thread waits for the graphics driver. Compiling a shader can take seconds, in which the
 * sandbox can report nothing, and the watchdog would take that for a hang.
 */
export class GraphicsWaits {
  #isTold = false;
  #depth = 0;
  #ends = 0;

  constructor(private readonly tell: (isWaiting: boolean) => void) {}

  during<Result>(work: () => Result): Result {
    this.#set(true);
    this.#depth++;
    try {
      return work();
    } finally {
      if (--this.#depth === 0 && this.#ends++ < ENDS_PER_TICK) this.#set(false);
    }
  }

  tick(): void {
    this.#ends = 0;
    this.#set(false);
  }

  #set(isWaiting: boolean): void {
    if (isWaiting !== this.#isTold) this.tell(isWaiting);
    this.#isTold = isWaiting;
  }
}
