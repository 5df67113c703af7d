import { barSecondsOf, type Tempo } from "../../clock/tempo-map";

/** What the stage knows of the music. */
export interface Music {
  /** The position that is being heard. */
  heardBars(): number;
  tempoAt(bars: number): Tempo;
}

interface HeardBeat {
  beat: number;
  bar: number;
  beatInBar: number;
  time: number;
}

/** After a longer gap than this, as when the computer slept, only the latest beat is delivered. */
const LONGEST_GAP_SECONDS = 1;

/** If the position goes back by more than this, the music has jumped. MIDI clock jumps to whole sixteenths. */
const JUMP_BARS = 1 / 64;
const SIXTEENTHS = 16;

/** Counts beats as they are heard. The count does not jump when the metre changes. */
export class BeatCounter {
  bars = 0;
  beats = 0;
  /** How many beats have begun. */
  #count = 0;
  #undelivered: HeardBeat[] = [];

  constructor(private readonly music: Music) {}

  /**
   * Counts the beats up to the heard position. A beat counts only once the position is past it, since the position
   * waits at 0 for the first sound.
   */
  advance(nowMs: number): void {
    const to = this.music.heardBars();
    // Another device's clock can send the music back. The count goes on.
    if (to < this.bars - JUMP_BARS) this.bars = Math.max(0, Math.floor(to * SIXTEENTHS) / SIXTEENTHS);
    if (to <= this.bars) return;
    const tempo = this.music.tempoAt(to);
    const barSeconds = barSecondsOf(tempo);
    if ((to - this.bars) * barSeconds > LONGEST_GAP_SECONDS) this.#skipToLatest(to, tempo.beatsPerBar);

    for (;;) {
      const { bar, beatInBar, bars } = this.#nextBeat(to);
      if (bars >= to) {
        this.beats += ((this.#count - this.beats) * Math.max(0, to - this.bars)) / (bars - this.bars);
        break;
      }
      const time = Math.max(0, nowMs - (to - bars) * barSeconds * 1000);
      this.#undelivered.push({ beat: this.#count, bar, beatInBar, time });
      this.beats = this.#count++;
      this.bars = bars + EPSILON_BARS;
    }
    this.bars = Math.max(this.bars, to);
  }

  /** The beats that have begun since the last call. */
  take(): HeardBeat[] {
    return this.#undelivered.splice(0);
  }

  /** The metre may change anywhere before `to`, and a beat counts only while its own metre holds. */
  #nextBeat(to: number): BeatPlace {
    const metreAt = (bars: number): number => this.music.tempoAt(bars).beatsPerBar;
    const before = metreAt(this.bars);
    const after = metreAt(to);
    const old = firstBeatFrom(this.bars, before);
    if (before === after || (old.bars < to && metreAt(old.bars) === before)) return old;
    let next = firstBeatFrom(this.bars, after);
    while (next.bars < to && metreAt(next.bars) !== after)
      next = firstBeatFrom(next.bars + EPSILON_BARS, after);
    return next;
  }

  #skipToLatest(to: number, beatsPerBar: number): void {
    const indexOf = ({ bar, beatInBar }: BeatPlace): number => bar * beatsPerBar + beatInBar;
    const latest = firstBeatFrom(to - 1 / beatsPerBar, beatsPerBar);
    if (latest.bars <= this.bars) return;
    this.#count += indexOf(latest) - indexOf(firstBeatFrom(this.bars, beatsPerBar));
    this.bars = latest.bars;
  }
}

interface BeatPlace {
  bar: number;
  beatInBar: number;
  bars: number;
}

/** More than the error of a float, and less than anything that can be heard. */
const EPSILON_BARS = 1e-8;

function firstBeatFrom(bars: number, beatsPerBar: number): BeatPlace {
  const bar = Math.floor(bars);
  const beatInBar = Math.max(0, Math.ceil((bars - bar - EPSILON_BARS / 2) * beatsPerBar));
  if (beatInBar >= beatsPerBar) return { bar: bar + 1, beatInBar: 0, bars: bar + 1 };
  return { bar, beatInBar, bars: bar + beatInBar / beatsPerBar };
}
