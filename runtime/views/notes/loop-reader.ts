import Fraction from "fraction.js";
import type { TempoMap } from "../../clock/tempo-map";
import { LoopTrack } from "../../loops/loop-track";
import type { Score } from "../../scheduler/score";
import type { ShownNote } from "./selection";

export interface LoopNote {
  note: ShownNote;
  seconds: number;
  endSeconds: number;
  bars: number;
  endBars: number;
}

interface BarNotes {
  fromSeconds: number;
  toSeconds: number;
  notes: LoopNote[];
}

interface Reader {
  bars: Map<number, BarNotes>;
  /** Reads one bar. It is always the same function, so that the guard can suspend a loop that hangs. */
  peek(job: { bar: number; into: LoopNote[] }): void;
}

/** The most bars that one view reads at once. */
const MAX_BARS = 64;

/** Reads loops without playing them. Each bar of each loop is read once, unless the tempo changes. */
export class LoopReader {
  readonly #readers = new WeakMap<LoopTrack, Reader>();
  /** Each loop's index, by name. Deleted loops stay here, so that their fading notes keep their colour. */
  readonly #indices = new Map<string, number>();
  #indexed: { score: Score; size: number } | undefined;

  /** A swap may have many bars read in one frame, so `feedMusic` is called after each. */
  constructor(
    private readonly tempoMap: () => TempoMap,
    private readonly feedMusic: () => void,
  ) {}

  tracksOf(score: Score): LoopTrack[] {
    return [...score.tracks.values()].filter((track) => track instanceof LoopTrack);
  }

  /** The loop's place among those that the sketch declares. */
  indexOf(score: Score, name: string): number {
    const { size } = score.tracks;
    if (this.#indexed?.score !== score || this.#indexed.size !== size) {
      this.#indexed = { score, size };
      score.loopNames.forEach((each, index) => this.#indices.set(each, index));
    }
    return this.#indices.get(name) ?? 0;
  }

  /** The notes that start in the bars from `fromBar` up to `toBar`, both whole. */
  notesIn(score: Score, track: LoopTrack, fromBar: number, toBar: number): LoopNote[] {
    const first = Math.max(0, fromBar);
    const length = Math.min(MAX_BARS, toBar - first);
    return Array.from({ length }, (_, offset) => this.#read(score, track, first + offset)).flat();
  }

  #read(score: Score, track: LoopTrack, bar: number): LoopNote[] {
    const { bars, peek } = this.#readerOf(score, track);
    const fromSeconds = this.tempoMap().secondsAt(bar);
    const toSeconds = this.tempoMap().secondsAt(bar + 1);
    const known = bars.get(bar);
    if (known?.fromSeconds === fromSeconds && known.toSeconds === toSeconds) return known.notes;

    const notes: LoopNote[] = [];
    score.caller.call(peek, { bar, into: notes });
    bars.set(bar, { fromSeconds, toSeconds, notes });
    if (bars.size > 2 * MAX_BARS) bars.delete(bars.keys().next().value!);
    this.feedMusic();
    return notes;
  }

  #readerOf({ seed }: Score, track: LoopTrack): Reader {
    const reader: Reader = this.#readers.get(track) ?? {
      bars: new Map(),
      peek: ({ bar, into }) => {
        const tempoMap = this.tempoMap();
        try {
          for (const cue of track.peek({
            from: new Fraction(bar),
            to: new Fraction(bar + 1),
            tempoMap,
            seed,
          })) {
            const { seconds } = cue;
            const endSeconds = cue.endSeconds();
            const bars = tempoMap.barsAt(seconds);
            const endBars = tempoMap.barsAt(endSeconds);
            into.push({ note: track.noteOf(cue), seconds, endSeconds, bars, endBars });
          }
        } catch {
          // A bar that fails is shown empty. The scheduler reports it when it comes to be played.
        }
      },
    };
    this.#readers.set(track, reader);
    return reader;
  }
}
