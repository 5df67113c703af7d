import { barSecondsOf, DEFAULT_TEMPO, type TempoSegment, wholeBeatsIn } from "../../clock/tempo-map";
import { UnreadableSong } from "./song-data";

const SMPTE = 0x8000;

/** Converts a file's ticks to seconds and bars. Give it the tempo and metre events in order. */
export class FileClock {
  readonly tempoSegments: TempoSegment[] = [{ bars: 0, seconds: 0, tempo: DEFAULT_TEMPO, beatOffset: 0 }];
  #quarterSeconds = 0.5;
  /** The tick at which the last tempo segment began. */
  #tick = 0;
  /** Set for a SMPTE division, where a tick's length does not depend on the tempo. */
  readonly #tickSeconds: number | undefined;

  constructor(private readonly division: number) {
    const frames = 256 - (division >> 8);
    if (division & SMPTE) this.#tickSeconds = 1 / ((frames === 29 ? 30 / 1.001 : frames) * (division & 0xff));
    if (division === 0 || this.#tickSeconds === Infinity)
      throw new UnreadableSong("is damaged: its ticks have no length");
  }

  secondsAt(tick: number): number {
    const tickSeconds = this.#tickSeconds ?? this.#quarterSeconds / this.division;
    return this.tempoSegments.at(-1)!.seconds + (tick - this.#tick) * tickSeconds;
  }

  setTempo(tick: number, quarterSeconds: number): void {
    if (!(quarterSeconds > 0)) return;
    const segment = this.#begin(tick);
    this.#quarterSeconds = quarterSeconds;
    segment.tempo = { ...segment.tempo, bpm: this.#bpmOf(segment.tempo.beatUnit) };
  }

  /** A new time signature begins a bar, even if the bar before is not full. */
  setMetre(tick: number, beatsPerBar: number, beatUnit: number): void {
    const { tempo } = this.tempoSegments.at(-1)!;
    if (!(beatsPerBar > 0 && beatUnit > 0 && beatUnit <= 256)) return;
    if (beatsPerBar === tempo.beatsPerBar && beatUnit === tempo.beatUnit) return;
    const segment = this.#begin(tick);
    const completed = segment.beatOffset + wholeBeatsIn(segment.bars, tempo);
    segment.bars = Math.max(0, Math.ceil(segment.bars - 1e-6));
    segment.tempo = { bpm: this.#bpmOf(beatUnit), beatsPerBar, beatUnit };
    segment.beatOffset = completed - segment.bars * beatsPerBar;
  }

  #bpmOf(beatUnit: number): number {
    return (15 * beatUnit) / this.#quarterSeconds;
  }

  #begin(tick: number): TempoSegment {
    const last = this.tempoSegments.at(-1)!;
    if (tick === this.#tick) return last;
    const seconds = this.secondsAt(tick);
    const segment = {
      ...last,
      seconds,
      bars: last.bars + (seconds - last.seconds) / barSecondsOf(last.tempo),
    };
    this.tempoSegments.push(segment);
    this.#tick = tick;
    return segment;
  }
}
