import type { LoopTrack } from "../../loops/loop-track";
import type { LoopNote } from "../notes/loop-reader";
import { type NoteViewOptions, select, SELECTION_CHECKS } from "../notes/selection";
import { type Checks, onOrOff, wholeBetween } from "../option-checks";
import { enterPanel, VIEW_CHECKS, type ViewOptions } from "../panel";
import { declareView, type View } from "../view";
import { currentViewRun } from "../view-run";
import { drawSteps, type Lane } from "./draw-steps";
import { type StepRow, rowsOf, soundOf } from "./rows";

/**
 * The options of `showStepGrid`.
 * @example
 * ```ts
 * import { loop, showStepGrid, type StepGridOptions } from "attacca";
 *
 * loop("shuffle", "bd sn bd sn, [hh ~ hh]*4");
 * const triplets: StepGridOptions = { steps: 12, bars: 2 };
 * showStepGrid(triplets);
 * ```
 */
export interface StepGridOptions extends ViewOptions, NoteViewOptions {
  /** How many bars it shows at a time, from 1 to 16. The default is 1. */
  bars?: number;
  /**
   * How many cells make a bar, from 1 to 64. The default is four for each beat. A note that falls between two cells
   * is drawn at its exact time.
   */
  steps?: number;
  /** Whether its rows have names. The default is `true`. */
  labels?: boolean;
}

const CHECKS: Checks<StepGridOptions> = {
  ...VIEW_CHECKS,
  ...SELECTION_CHECKS,
  bars: wholeBetween(1, 16, 2),
  steps: wholeBetween(1, 64, 16),
  labels: onOrOff,
};

/** Rows are found for a phrase of this many bars at a time, and then stay, so that they do not come and go. */
const PHRASE_BARS = 4;

/**
 * Draws the loops as a drum machine would: a row for each drum and for each melody, and a column for each step.
 * @example
 * ```ts
 * import { loop, showStepGrid } from "attacca";
 *
 * loop("beat", "bd(3,8), ~ sn, hh*8");
 * loop("bass", "c2 ~ [eb2 g2] bb1", { instrument: "bass" });
 * showStepGrid();
 * ```
 */
export function showStepGrid(options: StepGridOptions = {}): View<StepGridOptions> {
  const run = currentViewRun();
  const { score, views } = run;
  return declareView("showStepGrid", options, CHECKS, (options) => {
    const { shows, colourOf } = select("showStepGrid", run, options);
    const { bars = 1, labels = true } = options;
    const known = new WeakMap<LoopTrack, { firstBar: number; rows: StepRow[] }>();
    const notesIn = (track: LoopTrack, fromBar: number, toBar: number): LoopNote[] =>
      views.loops.notesIn(score, track, fromBar, toBar).filter(({ note }) => shows(note));

    function lanesOf(track: LoopTrack, firstBar: number): Lane[] {
      const before = known.get(track);
      if (before?.firstBar !== firstBar) {
        const from = firstBar - (firstBar % PHRASE_BARS);
        const phrase = notesIn(track, from, Math.max(from + PHRASE_BARS, firstBar + bars));
        known.set(track, { firstBar, rows: rowsOf(phrase, before?.rows) });
      }
      // A note of the bar before may reach into these.
      const notes = notesIn(track, firstBar - 1, firstBar + bars);
      const { rows } = known.get(track)!;
      return rows.map((row) => ({
        ...row,
        name: rows.length > 1 ? (row.sound ?? track.name) : track.name,
        isMuted: track.muted,
        notes: notes.filter(({ note }) => soundOf(note) === row.sound),
      }));
    }

    return (frame) => {
      const nowBars = Math.max(0, views.playhead.bars);
      const firstBar = bars * Math.floor(nowBars / bars);
      const { beatsPerBar } = score.tempo;
      drawSteps(frame.context, enterPanel(frame, options), {
        lanes: views.loops.tracksOf(score).flatMap((track) => lanesOf(track, firstBar)),
        steps: options.steps ?? Math.min(64, Math.round(4 * beatsPerBar)),
        isPlaying: views.playhead.playing,
        firstBar,
        bars,
        nowBars,
        beatsPerBar,
        labels,
        colourOf,
      });
    };
  });
}
