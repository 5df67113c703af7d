import { MOST_MINUTES, SAMPLE_RATE } from "../protocol/offline";

export const QUANTUM_FRAMES = 128;
const SPARE_SECONDS = 5;

/** An offline audio context that is moved on in steps, and looks like a live one to all that play on it. */
export class SteppedContext {
  /** While false it seems to be withheld by the browser: nothing is computed, and music follows the wall clock. */
  sounds = false;
  /** What it gives as the time from its clock to the speakers. */
  latencySeconds = 0;
  readonly context: AudioContext;
  readonly #offline: OfflineAudioContext;
  readonly #resume: () => Promise<void>;
  #rendering: Promise<unknown> | undefined;

  /** It can be moved on for `minutes` at most. */
  constructor({ minutes = MOST_MINUTES, sampleRate = SAMPLE_RATE } = {}) {
    // Its own buffer is not read: the length is unknown at first, and it could only be had at the very end.
    this.#offline = new OfflineAudioContext(1, (minutes * 60 + SPARE_SECONDS) * sampleRate, sampleRate);
    this.#resume = this.#offline.resume?.bind(this.#offline);
    this.#offline.addEventListener("statechange", (event) => event.stopImmediatePropagation());
    this.context = Object.defineProperties(this.#offline, {
      state: { get: () => (this.sounds ? "running" : "suspended") },
      resume: { value: () => Promise.resolve() },
      baseLatency: { value: 0 },
      outputLatency: { get: () => this.latencySeconds },
      getOutputTimestamp: { value: () => ({}) },
    }) as unknown as AudioContext;
  }

  /** `frame` is a whole number of quanta. */
  async renderTo(frame: number): Promise<void> {
    // The time is rounded up to a quantum, so rounding errors must not carry it past one.
    const reached = this.#offline.suspend((frame - QUANTUM_FRAMES / 2) / this.#offline.sampleRate);
    if (this.#rendering) return void (await Promise.all([reached, this.#resume()]));
    this.#rendering = this.#offline.startRendering();
    await Promise.race([reached, this.#rendering]);
  }
}
