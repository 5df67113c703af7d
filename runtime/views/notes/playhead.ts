import type { Clock } from "../../clock/clock";
import type { Scheduler } from "../../scheduler/scheduler";

/** A difference larger than this is a jump, and is followed at once. */
const JUMP_SECONDS = 0.05;
const SETTLING_MS = 500;

/** The heard moment of the music, smoothed. The audio clock moves in steps, which would make scrolling judder. */
export class Playhead {
  #offsetSeconds = Infinity;
  #readMs = 0;

  constructor(
    private readonly clock: Pick<Clock, "playing" | "timeMs" | "heardSeconds">,
    private readonly scheduler: Pick<Scheduler, "tempoMap" | "heardBars">,
  ) {}

  get playing(): boolean {
    return this.clock.playing;
  }

  get tempoMap(): Scheduler["tempoMap"] {
    return this.scheduler.tempoMap;
  }

  get seconds(): number {
    if (!this.playing) return this.tempoMap.secondsAt(this.scheduler.heardBars);
    const nowMs = this.clock.timeMs();
    const measured = this.clock.heardSeconds() - nowMs / 1000;
    const error = measured - this.#offsetSeconds;
    const share = Math.min(1, Math.abs(nowMs - this.#readMs) / SETTLING_MS);
    this.#offsetSeconds = Math.abs(error) > JUMP_SECONDS ? measured : this.#offsetSeconds + error * share;
    this.#readMs = nowMs;
    return nowMs / 1000 + this.#offsetSeconds;
  }

  /** How far `seconds` is ahead of the audio clock's latest step. */
  get leadSeconds(): number {
    return this.playing ? this.seconds - this.clock.heardSeconds() : 0;
  }

  get bars(): number {
    return this.tempoMap.barsAt(this.seconds);
  }
}
