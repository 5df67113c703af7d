import { CONTINUE, PULSE, PULSES, SONG_POSITION, START, STOP } from "./messages";

/** The tempo is found by fitting a line to the times of this many pulses, which is two beats. */
const WINDOW = 2 * PULSES;
const FEWEST = 6;
/** After a silence this long, earlier pulses say nothing of the tempo. */
const GAP_MS = 500;

/** Estimates the tempo and the position of another device's clock. */
export class PulseCounter {
  /** It is `unknown` until the device sends Start, Continue or Stop. While `armed`, the next pulse starts it. */
  state: "unknown" | "armed" | "running" | "stopped" = "unknown";
  /** While it runs, the position of the last pulse. Otherwise, the position at which it will start. */
  pulse = 0;
  /** Quarter notes in a minute. */
  bpm: number | undefined;
  /** When the last pulse would have come without jitter. */
  pulseMs = 0;
  #times: number[] = [];

  receive([status, low = 0, high = 0]: number[], timeMs: number): void {
    if (status === PULSE) {
      this.#time(timeMs);
      if (this.state === "running") this.pulse++;
      else if (this.state === "armed") this.state = "running";
    } else if (status === STOP) {
      if (this.state === "running") this.pulse++;
      this.state = "stopped";
    } else if (status === START || status === SONG_POSITION) {
      this.pulse = status === START ? 0 : (((high << 7) | low) * PULSES) / 4;
      if (status === START || this.state === "running") this.state = "armed";
    } else if (status === CONTINUE && this.state !== "running") this.state = "armed";
    // Many devices restart their pulses when they start.
    if (this.state === "armed") this.#times = [];
  }

  #time(timeMs: number): void {
    const times = timeMs - (this.#times.at(-1) ?? -Infinity) > GAP_MS ? [] : this.#times;
    this.#times = times;
    times.push(timeMs);
    if (times.length > WINDOW) times.shift();
    this.pulseMs = timeMs;
    // A tempo that is known is better than one from a few pulses.
    if (times.length < (this.bpm ? PULSES : FEWEST)) return;
    const middle = (times.length - 1) / 2;
    const mean = times.reduce((sum, time) => sum + time, 0) / times.length;
    const slope =
      times.reduce((sum, time, index) => sum + (index - middle) * (time - mean), 0) /
      times.reduce((sum, _, index) => sum + (index - middle) ** 2, 0);
    if (!(slope > 1)) return;
    this.bpm = 60_000 / PULSES / slope;
    this.pulseMs = mean + slope * middle;
  }
}
