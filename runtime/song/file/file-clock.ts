import { barSecondsOf, DEFAULT_TEMPO, type Stretch, wholeBeatsIn } from "../../clock/tempo-map";
import { Refusal } from "./song-data";

const SMPTE = 0x8000;

/** Turns a file's ticks into seconds and bars, as its tempo and metre events go by in order. */
export class FileClock {
  readonly stretches: Stretch[] = [{ bars: 0, seconds: 0, tempo: DEFAULT_TEMPO, beatOffset: 0 }];
  #quarterSeconds = 0.5;
  /** The tick at which the last stretch began. */
  #tick = 0;
  /** With a SMPTE division, ticks have a length of their own. */
  readonly #tickSeconds: number | undefined;

  constructor(private readonly division: number) {
    const frames = 256 - (division >> 8);
    if (division & SMPTE) this.#tickSeconds = 1 / ((frames === 29 ? 30 / 1.001 : frames) * (division & 0xff));
    if (division === 0 || this.#tickSeconds === Infinity)
      throw new Refusal("is damaged: its ticks have no length");
  }

  secondsAt(tick: number): number {
    const tickSeconds = this.#tickSeconds ?? this.#quarterSeconds / this.division;
    return this.stretches.at(-1)!.seconds + (tick - this.#tick) * tickSeconds;
  }

  setTempo(tick: number, quarterSeconds: number): void {
    if (!(quarterSeconds > 0)) return;
    const stretch = this.#begin(tick);
    this.#quarterSeconds = quarterSeconds;
    stretch.tempo = { ...stretch.tempo, bpm: this.#bpmOf(stretch.tempo.beatUnit) };
  }

  /** A time signature begins a bar, also where the one before is not full. */
  setMetre(tick: number, beatsPerBar: number, beatUnit: number): void {
    const { tempo } = this.stretches.at(-1)!;
    if (!(beatsPerBar > 0 && beatUnit > 0 && beatUnit <= 256)) return;
    if (beatsPerBar === tempo.beatsPerBar && beatUnit === tempo.beatUnit) return;
    const stretch = this.#begin(tick);
    const completed = stretch.beatOffset + wholeBeatsIn(stretch.bars, tempo);
    stretch.bars = Math.max(0, Math.ceil(stretch.bars - 1e-6));
    stretch.tempo = { bpm: this.#bpmOf(beatUnit), beatsPerBar, beatUnit };
    stretch.beatOffset = completed - stretch.bars * beatsPerBar;
  }

  #bpmOf(beatUnit: number): number {
    return (15 * beatUnit) / this.#quarterSeconds;
  }

  #begin(tick: number): Stretch {
    const last = this.stretches.at(-1)!;
    if (tick === this.#tick) return last;
    const seconds = this.secondsAt(tick);
    const stretch = {
      ...last,
      seconds,
      bars: last.bars + (seconds - last.seconds) / barSecondsOf(last.tempo),
    };
    this.stretches.push(stretch);
    this.#tick = tick;
    return stretch;
  }
}
