/** A tap that comes sooner than this is ignored, as a bounce of the key. */
const BOUNCE_MS = 120;
/** A pause longer than both of these starts a new tempo. Missing one tap does not. */
const PAUSE_MS = 2000;
const PAUSE_BEATS = 2.5;
/** Two taps may be an accident. */
const LEAST_TAPS = 3;
const MOST_TAPS = 9;
/** A gap further than this from a whole number of beats belongs to another tempo. */
const SLACK_BEATS = 0.3;

const gapsOf = (taps: number[]): number[] => taps.slice(1).map((ms, index) => ms - taps[index]!);
const meanOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Of two middle gaps it takes the shorter, since a missed tap makes a longer one. */
function usualGapMs(taps: number[]): number | undefined {
  const gaps = gapsOf(taps).sort((a, b) => a - b);
  return gaps[(gaps.length - 1) >> 1];
}

/** The slope of the straight line that fits the taps best, so that every one of them counts. */
function fittedBeatMs(taps: number[], usualMs: number): number {
  let beat = 0;
  const beats = [0, ...gapsOf(taps).map((ms) => (beat += Math.round(ms / usualMs)))];
  const middle = meanOf(beats);
  const offsets = beats.map((each) => each - middle);
  return (
    meanOf(offsets.map((offset, at) => offset * taps[at]!)) / meanOf(offsets.map((offset) => offset ** 2))
  );
}

/** Finds the tempo of the latest taps. */
export class TapTempo {
  #taps: number[] = [];

  constructor(private readonly found: (bpm: number) => void) {}

  tap(timeMs: number): void {
    const restMs = timeMs - (this.#taps.at(-1) ?? -Infinity);
    if (restMs < BOUNCE_MS) return;
    if (restMs > Math.max(PAUSE_MS, PAUSE_BEATS * (usualGapMs(this.#taps) ?? 0))) this.#taps = [];
    const taps = (this.#taps = [...this.#taps, timeMs].slice(-MOST_TAPS));

    const usualMs = usualGapMs(taps);
    if (usualMs === undefined) return;
    const isStray = (ms: number): boolean =>
      Math.abs(ms / usualMs - Math.max(1, Math.round(ms / usualMs))) > SLACK_BEATS;
    const steady = taps.slice(gapsOf(taps).findLastIndex(isStray) + 1);
    if (steady.length >= LEAST_TAPS) this.found(Math.round(600_000 / fittedBeatMs(steady, usualMs)) / 10);
  }
}
