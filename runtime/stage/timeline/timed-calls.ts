/** An `atTime` callback. */
export interface TimedCall {
  readonly timeMs: number;
  readonly fire: () => void;
}

/** The `atTime` callbacks still to come, and the time up to which they have been fired. */
export class TimedCalls {
  #waiting: TimedCall[] = [];
  #firedUntilMs = -Infinity;

  add(call: TimedCall): void {
    this.#waiting.push(call);
  }

  /**
   * The list that replaces this one at a swap. It keeps the callbacks due since the last frame, so that one between
   * that frame and the swap is not lost.
   */
  followedBy(declared: TimedCalls): TimedCalls {
    const list = new TimedCalls();
    list.#waiting = declared.#waiting.filter((call) => call.timeMs > this.#firedUntilMs);
    list.#firedUntilMs = this.#firedUntilMs;
    return list;
  }

  fireUntil(nowMs: number): void {
    this.#firedUntilMs = Math.max(this.#firedUntilMs, nowMs);
    const due = this.#waiting.filter((call) => call.timeMs <= nowMs);
    if (due.length === 0) return;
    this.#waiting = this.#waiting.filter((call) => call.timeMs > nowMs);
    for (const call of due.sort((a, b) => a.timeMs - b.timeMs)) call.fire();
  }
}
