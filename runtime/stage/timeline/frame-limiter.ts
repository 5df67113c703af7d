/** Display frames come a little early or late; one that is this early still counts. */
const JITTER_MS = 2;

/** Chooses which of the display's frames to draw, to average a lower rate. */
export class FrameLimiter {
  #dueMs = -Infinity;

  /** Makes the next frame due, whenever it comes. */
  reset(): void {
    this.#dueMs = -Infinity;
  }

  admits(nowMs: number, fps: number | undefined): boolean {
    if (fps === undefined) return true;
    const lateMs = nowMs - this.#dueMs;
    if (lateMs < -JITTER_MS) return false;
    const intervalMs = 1000 / fps;
    this.#dueMs = (lateMs > intervalMs ? nowMs : this.#dueMs) + intervalMs;
    return true;
  }
}
