import type { SoundBlock } from "../protocol/inputs";

const LENGTH = 2 ** 16;
const LEAST_SECONDS = 0.015;
const MOST_SECONDS = 0.12;
const GROWTH_SECONDS = 0.01;
/** Sound that has piled up beyond this is skipped. */
const SLACK_SECONDS = 0.08;
/** The most by which the speed is changed to follow the other clock: about three cents. */
const MOST_DRIFT = 0.002;

/** Sound that arrives in blocks from another clock. It is held as briefly as the gaps between them allow. */
export class SoundQueue {
  readonly #sides = [new Float32Array(LENGTH), new Float32Array(LENGTH)];
  #written = 0;
  #read = 0;
  #givenRate = 1;
  #heldSeconds = LEAST_SECONDS;
  #meanSeconds = LEAST_SECONDS;
  #isFilling = true;

  constructor(private readonly sampleRate: number) {}

  add({ sampleRate, sides }: SoundBlock): void {
    this.#givenRate = sampleRate;
    this.#sides.forEach((kept, side) => {
      (sides[side] ?? sides[0]!).forEach(
        (sample, index) => (kept[(this.#written + index) % LENGTH] = sample),
      );
    });
    this.#written += sides[0]!.length;
  }

  /** Leaves the outputs as they are while there is too little. */
  take(outputs: Float32Array[]): void {
    const rate = this.#givenRate;
    const frames = outputs[0]!.length;
    const waitingSeconds = (this.#written - this.#read) / rate;
    if (this.#isFilling && waitingSeconds < this.#heldSeconds) return;
    if (this.#isFilling || waitingSeconds > this.#heldSeconds + SLACK_SECONDS) {
      this.#read = this.#written - this.#heldSeconds * rate;
      this.#meanSeconds = this.#heldSeconds;
    } else this.#meanSeconds += (waitingSeconds - this.#meanSeconds) / 200;

    const excess = Math.min(1, this.#meanSeconds / this.#heldSeconds - 1);
    const step = (rate / this.sampleRate) * (1 + MOST_DRIFT * excess);
    this.#isFilling = this.#read + frames * step + 1 > this.#written;
    if (this.#isFilling)
      return void (this.#heldSeconds = Math.min(MOST_SECONDS, this.#heldSeconds + GROWTH_SECONDS));

    outputs.forEach((output, side) => {
      const kept = this.#sides[side]!;
      for (let frame = 0; frame < frames; frame++) {
        const place = this.#read + frame * step;
        const before = kept[Math.floor(place) % LENGTH]!;
        output[frame] = before + (kept[(Math.floor(place) + 1) % LENGTH]! - before) * (place % 1);
      }
    });
    this.#read += frames * step;
  }
}
