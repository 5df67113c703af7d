/** An `atTime` callback. */
export interface Cue {
  readonly timeMs: number;
  readonly fire: () => void;
}

/** The cues still to come, and how far time has been dealt with. */
export class CueList {
  #waiting: Cue[] = [];
  #firedUntilMs = -Infinity;

  add(cue: Cue): void {
    this.#waiting.push(cue);
  }

  /**
   * The list that follows this one at a swap. The line is drawn at the last frame rather than at the
   * swap, so that a cue between the two is not lost.
   */
  followedBy(declared: CueList): CueList {
    const list = new CueList();
    list.#waiting = declared.#waiting.filter((cue) => cue.timeMs > this.#firedUntilMs);
    list.#firedUntilMs = this.#firedUntilMs;
    return list;
  }

  fireUntil(nowMs: number): void {
    this.#firedUntilMs = Math.max(this.#firedUntilMs, nowMs);
    const due = this.#waiting.filter((cue) => cue.timeMs <= nowMs);
    if (due.length === 0) return;
    this.#waiting = this.#waiting.filter((cue) => cue.timeMs > nowMs);
    for (const cue of due.sort((a, b) => a.timeMs - b.timeMs)) cue.fire();
  }
}
