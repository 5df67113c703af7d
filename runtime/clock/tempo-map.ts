import { firstIndex } from "../numbers/first-index";

export interface Tempo {
  bpm: number;
  beatsPerBar: number;
  beatUnit: number;
}

export const DEFAULT_TEMPO: Tempo = { bpm: 120, beatsPerBar: 4, beatUnit: 4 };

export const barSecondsOf = ({ bpm, beatsPerBar }: Tempo): number => (60 * beatsPerBar) / bpm;

/** The number of whole beats in `bars`. It allows for a float that falls just short of a beat. */
export const wholeBeatsIn = (bars: number, { beatsPerBar }: Tempo): number =>
  Math.floor(bars * beatsPerBar + 1e-6);

/** A part of the music with one tempo. It starts at `bars` and `seconds`, and lasts until the next segment. */
export interface TempoSegment {
  bars: number;
  seconds: number;
  tempo: Tempo;
  /** Corrects the count of beats for earlier segments that had another metre. */
  beatOffset: number;
}

/** The one place where bars turn into seconds. */
export class TempoMap {
  #tempoSegments: TempoSegment[];

  constructor(bars = 0, seconds = 0) {
    this.#tempoSegments = [{ bars, seconds, tempo: DEFAULT_TEMPO, beatOffset: 0 }];
  }

  static of(tempoSegments: TempoSegment[]): TempoMap {
    const map = new TempoMap();
    map.#tempoSegments = tempoSegments;
    return map;
  }

  beatsCompletedAt(bars: number): number {
    const { beatOffset, tempo } = this.#segmentAt("bars", bars);
    return beatOffset + wholeBeatsIn(bars, tempo);
  }

  secondsAt(bars: number): number {
    const segment = this.#segmentAt("bars", bars);
    return segment.seconds + (bars - segment.bars) * barSecondsOf(segment.tempo);
  }

  barsAt(seconds: number): number {
    const segment = this.#segmentAt("seconds", seconds);
    return segment.bars + (seconds - segment.seconds) / barSecondsOf(segment.tempo);
  }

  tempoAt(bars: number): Tempo {
    return this.#segmentAt("bars", bars).tempo;
  }

  /** Sets the tempo from `bars` on, without moving that position in time. */
  set(bars: number, tempo: Tempo): void {
    const last = this.#tempoSegments.at(-1)!;
    const same = (Object.keys(tempo) as (keyof Tempo)[]).every((key) => tempo[key] === last.tempo[key]);
    if (same && last.bars <= bars) return;
    const seconds = this.secondsAt(bars);
    const beatOffset = this.beatsCompletedAt(bars) - wholeBeatsIn(bars, tempo);
    this.#tempoSegments = [
      ...this.#tempoSegments.filter((each) => each.bars < bars),
      { bars, seconds, tempo, beatOffset },
    ];
  }

  /** Drops the segments that ended before `seconds`. */
  forgetBefore(seconds: number): void {
    while ((this.#tempoSegments[1]?.seconds ?? Infinity) < seconds) this.#tempoSegments.shift();
  }

  #segmentAt(unit: "bars" | "seconds", position: number): TempoSegment {
    const tempoSegments = this.#tempoSegments;
    return (
      tempoSegments[
        firstIndex(tempoSegments.length, (index) => tempoSegments[index]![unit] > position) - 1
      ] ?? tempoSegments[0]!
    );
  }
}
