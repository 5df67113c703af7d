import { LOOK_AHEAD_SECONDS } from "../../runtime/clock/clock";

/** The longest expected stall that costs no note. An edit is heard this much later while one is expected. */
const EXPECTED_STALL_SECONDS = 0.6;
const LONGEST_SECONDS = 4;
/** The next frame may be this much slower than the slowest of late. */
const MARGIN = 2;
/** A slow frame is forgotten when this many times its length has passed. */
const MEMORY = 8;

/**
 * Says how far ahead to schedule. Nothing can be scheduled while the browser paints, so under a heavy picture that is
 * further: it then costs frames and makes edits later, but costs no notes.
 */
export class LookAhead {
  expectsStalls = false;
  #drawnMs: number | undefined;
  #slowest = { ms: 0, untilMs: 0 };

  /** Whether painting has lately taken so long that it has to be allowed for. */
  get isStretched(): boolean {
    return MARGIN * this.#slowest.ms > 1000 * LOOK_AHEAD_SECONDS;
  }

  /** Call it when a frame's script has ended. */
  drawn(nowMs: number): void {
    this.#drawnMs ??= nowMs;
  }

  /** Call it when other work begins, which shows that the browser has painted. What follows is no fault of the picture. */
  painted(nowMs: number): void {
    const paintMs = nowMs - (this.#drawnMs ?? nowMs);
    this.#drawnMs = undefined;
    if (paintMs >= this.#slowest.ms || nowMs > this.#slowest.untilMs)
      this.#slowest = { ms: paintMs, untilMs: nowMs + MEMORY * paintMs };
  }

  get isPainting(): boolean {
    return this.#drawnMs !== undefined;
  }

  /** Call it at each tick. */
  secondsAt(nowMs: number): number {
    this.painted(nowMs);
    const usual = LOOK_AHEAD_SECONDS + (this.expectsStalls ? EXPECTED_STALL_SECONDS : 0);
    return Math.max(usual, Math.min(LONGEST_SECONDS, (MARGIN * this.#slowest.ms) / 1000));
  }
}
