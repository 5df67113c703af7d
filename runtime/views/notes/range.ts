import { received } from "../../errors/received";
import type { Song } from "../../song/song-types";
import { type Checks, keyNumberOf, midiNote } from "../option-checks";
import type { ViewRun } from "../view-run";
import { HISTORY_MS } from "./history";
import type { Selection, ShownNote } from "./selection";
import { shownNoteOf } from "./song-reader";

/**
 * The keys that a view has. By default they run from C3 to C6, and grow by octaves until the music fits.
 * @example
 * ```ts
 * import { showPiano, type NoteRange } from "attacca";
 *
 * const grand: NoteRange = { lowestNote: "A0", highestNote: "C8" };
 * showPiano(grand);
 * ```
 */
export interface NoteRange {
  /** The lowest key: a name such as `"A0"`, or a number from 0 to 127. */
  lowestNote?: string | number;
  /** The highest key: a name such as `"C8"`, or a number from 0 to 127. */
  highestNote?: string | number;
}

export const RANGE_CHECKS: Checks<NoteRange> = { lowestNote: midiNote, highestNote: midiNote };

const BARS_AHEAD = 4;

/** @internal */
export function checkedRange(
  what: string,
  { lowestNote, highestNote }: NoteRange,
): { low?: number; high?: number } {
  const low = keyNumberOf(lowestNote);
  const high = keyNumberOf(highestNote);
  if (low !== undefined && high !== undefined && low > high) {
    throw new RangeError(
      `${what}'s lowestNote, ${received(lowestNote)}, is above its highestNote, ${received(highestNote)}. Swap them.`,
    );
  }
  return { low, high };
}

/**
 * Finds the range of one view's keys. It only ever grows, so that the picture does not keep changing size with the
 * music.
 */
export class RangeFinder {
  #lowest = 48;
  #highest = 84;
  #seenMs = -Infinity;
  #seenBar = NaN;
  readonly #seenSongs = new WeakSet<Song>();

  constructor(
    private readonly what: string,
    private readonly run: ViewRun,
  ) {}

  /** Checks the range, and returns a function that gives the MIDI numbers of its keys at that moment. */
  follow(range: NoteRange, selection: Selection): () => number[] {
    const { low, high } = checkedRange(this.what, range);
    return () => {
      if (low === undefined || high === undefined) this.#grow(selection);
      const first = low ?? Math.max(0, Math.min(this.#lowest, (high ?? Infinity) - 12));
      const last = high ?? Math.min(127, Math.max(this.#highest, first + 12));
      return Array.from({ length: last - first + 1 }, (_, index) => first + index);
    };
  }

  #grow({ shows }: Selection): void {
    const { views, score, scene, songs } = this.run;
    const hold = ({ note }: { note: ShownNote }): void => {
      if (!shows(note)) return;
      this.#lowest = Math.min(this.#lowest, 12 * Math.floor(note.noteNumber / 12));
      this.#highest = Math.max(this.#highest, 12 * Math.ceil(note.noteNumber / 12));
    };
    const nowMs = views.timeMs();
    // A scheduled note's `time` is a little earlier than its delivery, so this looks back further.
    views.history.since(Math.max(this.#seenMs - 500, nowMs - HISTORY_MS)).forEach(hold);
    this.#seenMs = nowMs;

    for (const song of songs.all.filter((each) => !this.#seenSongs.has(each))) {
      this.#seenSongs.add(song);
      for (const note of song.notes) {
        if (note.noteNumber < this.#lowest || note.noteNumber > this.#highest)
          hold({ note: shownNoteOf(note) });
      }
    }

    const bar = Math.max(0, Math.floor(views.playhead.bars));
    // During set-up some loops are still missing, and reading the others could change the starting state.
    if (bar === this.#seenBar || !views.isOnStage(scene)) return;
    this.#seenBar = bar;
    for (const track of views.loops.tracksOf(score)) {
      views.loops.notesIn(score, track, bar, bar + BARS_AHEAD).forEach(hold);
    }
  }
}
