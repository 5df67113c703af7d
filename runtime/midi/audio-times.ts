/** What this reads of an audio context. */
interface Output {
  readonly currentTime: number;
  getOutputTimestamp(): AudioTimestamp;
}

/** A reading further off than this is a real jump, as after a dropout, and not jitter. */
const JUMP_MS = 40;
const SMOOTHING = 0.03;

/**
 * Converts between the audio clock and `performance.now()`, by which MIDI is timed. The two drift apart, so their
 * offset is measured continuously.
 */
export class AudioTimes {
  #offsetMs: number | undefined;

  constructor(
    private readonly output: Output,
    private readonly nowMs: () => number,
    private readonly mixLatencySeconds: number,
  ) {}

  measure(): void {
    const { contextTime = 0, performanceTime = 0 } = this.output.getOutputTimestamp();
    if (contextTime === 0 || performanceTime === 0) return;
    const offsetMs = performanceTime - contextTime * 1000;
    const errorMs = offsetMs - (this.#offsetMs ?? Infinity);
    this.#offsetMs = Math.abs(errorMs) > JUMP_MS ? offsetMs : this.#offsetMs! + errorMs * SMOOTHING;
  }

  /** When a moment of the audio clock comes out of the speakers. */
  msAt(seconds: number): number {
    return (
      (seconds + this.mixLatencySeconds) * 1000 +
      (this.#offsetMs ?? this.nowMs() - this.output.currentTime * 1000)
    );
  }

  secondsAt(ms: number): number {
    return (ms - this.msAt(0)) / 1000;
  }
}
