import { firstIndex } from "../numbers/first-index";

export interface Tempo {
  bpm: number;
  beatsPerBar: number;
  beatUnit: number;
}

export const DEFAULT_TEMPO: Tempo = { bpm: 120, beatsPerBar: 4, beatUnit: 4 };

export const barSecondsOf = ({ bpm, beatsPerBar }: Tempo): number => (60 * beatsPerBar) / bpm;

/** The whole beats in so many bars. A float that falls just short of a beat has reached it. */
export const wholeBeatsIn = (bars: number, { beatsPerBar }: Tempo): number =>
  Math.floor(bars * beatsPerBar + 1e-6);

export interface Stretch {
  bars: number;
  seconds: number;
  tempo: Tempo;
  /** The beats that earlier metres had more than this one would have. */
  beatOffset: number;
}

/** The one place where bars turn into seconds. */
export class TempoMap {
  #stretches: Stretch[];

  constructor(bars = 0, seconds = 0) {
    this.#stretches = [{ bars, seconds, tempo: DEFAULT_TEMPO, beatOffset: 0 }];
  }

  static of(stretches: Stretch[]): TempoMap {
    const map = new TempoMap();
    map.#stretches = stretches;
    return map;
  }

  beatsCompletedAt(bars: number): number {
    const { beatOffset, tempo } = this.#stretchAt("bars", bars);
    return beatOffset + wholeBeatsIn(bars, tempo);
  }

  secondsAt(bars: number): number {
    const stretch = this.#stretchAt("bars", bars);
    return stretch.seconds + (bars - stretch.bars) * barSecondsOf(stretch.tempo);
  }

  barsAt(seconds: number): number {
    const stretch = this.#stretchAt("seconds", seconds);
    return stretch.bars + (seconds - stretch.seconds) / barSecondsOf(stretch.tempo);
  }

  tempoAt(bars: number): Tempo {
    return this.#stretchAt("bars", bars).tempo;
  }

  /** The tempo from `bars` on. The position there stays where it is. */
  set(bars: number, tempo: Tempo): void {
    const last = this.#stretches.at(-1)!;
    const same = (Object.keys(tempo) as (keyof Tempo)[]).every((key) => tempo[key] === last.tempo[key]);
    if (same && last.bars <= bars) return;
    const seconds = this.secondsAt(bars);
    const beatOffset = this.beatsCompletedAt(bars) - wholeBeatsIn(bars, tempo);
    this.#stretches = [
      ...this.#stretches.filter((each) => each.bars < bars),
      { bars, seconds, tempo, beatOffset },
    ];
  }

  /** Lets go of tempos that ended before `seconds`. */
  forgetBefore(seconds: number): void {
    while ((this.#stretches[1]?.seconds ?? Infinity) < seconds) this.#stretches.shift();
  }

  #stretchAt(unit: "bars" | "seconds", position: number): Stretch {
    const stretches = this.#stretches;
    return (
      stretches[firstIndex(stretches.length, (index) => stretches[index]![unit] > position) - 1] ??
      stretches[0]!
    );
  }
}
