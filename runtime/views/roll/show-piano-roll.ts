import { envelopeOf } from "../notes/envelope";
import { HISTORY_MS } from "../notes/history";
import { lightsOf } from "../notes/lights";
import { type NoteRange, RANGE_CHECKS, RangeFinder } from "../notes/range";
import { type NoteViewOptions, select, SELECTION_CHECKS } from "../notes/selection";
import { barLinesAround, hasMusic, notesAround } from "../notes/timeline";
import { between, type Checks, oneOf, onOrOff } from "../option-checks";
import { enterPanel, VIEW_CHECKS, type ViewOptions } from "../panel";
import { drawKeys } from "../piano/draw-keys";
import { layOutKeys, WHITE_LENGTH } from "../piano/geometry";
import { declareView, type View } from "../view";
import { currentViewRun } from "../view-run";
import { drawGrid, drawNotes, drawPlayhead, type Roll } from "./draw-roll";

/**
 * The options of `showPianoRoll`.
 * @example
 * ```ts
 * import { loop, showPianoRoll, type PianoRollOptions } from "attacca";
 *
 * loop("tune", "c4 e4 [g4 a4] <b4 d5>");
 * const scrolling: PianoRollOptions = { direction: "left", secondsAhead: 6, secondsBehind: 2 };
 * showPianoRoll(scrolling);
 * ```
 */
export interface PianoRollOptions extends ViewOptions, NoteViewOptions, NoteRange {
  /**
   * Which way the notes move. With `"down"` they fall on to the keys, and with `"left"` they scroll past a line. With
   * `"up"` and `"right"` they leave the keys as they are played. The default is `"down"`, or `"up"` in a sketch with
   * no loop or song.
   */
  direction?: "down" | "left" | "up" | "right";
  /** How far ahead it shows, from 0 to 60 seconds. The default is 3 for `"down"`, 4 for `"left"`, and otherwise 0. */
  secondsAhead?: number;
  /** How far back it shows, from 0 to 60 seconds. The default is 0 for `"down"`, 2 for `"left"`, and otherwise 4. */
  secondsBehind?: number;
  /** Whether it has a piano along its edge. The default is `true`. */
  piano?: boolean;
  /** Whether it has lines for octaves and bars. The default is `true`. */
  grid?: boolean;
}

/** The seconds ahead and behind. */
const SPANS = { down: [3, 0], left: [4, 2], up: [0, 4], right: [0, 4] } as const;
type Direction = keyof typeof SPANS;
/** The most of the view's shorter side that its piano takes. */
const PIANO_SHARE = 0.18;

const CHECKS: Checks<PianoRollOptions> = {
  ...VIEW_CHECKS,
  ...SELECTION_CHECKS,
  ...RANGE_CHECKS,
  direction: oneOf(Object.keys(SPANS)),
  secondsAhead: between(0, HISTORY_MS / 1000, 4),
  secondsBehind: between(0, HISTORY_MS / 1000, 2),
  piano: onOrOff,
  grid: onOrOff,
};

/**
 * Draws notes as bars that fall on to a piano, or scroll: the coming notes of loops and songs, and all that is played.
 * @example
 * ```ts
 * import { loop, showPianoRoll } from "attacca";
 *
 * loop("bass", "<c2 ab1>(3,8)", { instrument: "bass" });
 * loop("tune", "c4 eb4 g4 [bb4 c5]", { instrument: "pluck" });
 * showPianoRoll();
 * ```
 */
export function showPianoRoll(options: PianoRollOptions = {}): View<PianoRollOptions> {
  const run = currentViewRun();
  const range = new RangeFinder("showPianoRoll", run);
  return declareView("showPianoRoll", options, CHECKS, (options) => {
    const selection = select("showPianoRoll", run, options);
    const noteNumbers = range.follow(options, selection);
    // A run's music may be declared after its views, so the direction is settled in each frame.
    const course = (): { direction: Direction; ahead: number; behind: number } => {
      const { secondsAhead, secondsBehind } = options;
      const falls = secondsAhead !== 0 && (secondsBehind === 0 || hasMusic(run));
      const direction = options.direction ?? (falls ? "down" : "up");
      const [ahead, behind] = SPANS[direction];
      return { direction, ahead: secondsAhead ?? ahead, behind: secondsBehind ?? behind };
    };
    if (course().ahead + course().behind === 0) {
      throw new RangeError(
        "showPianoRoll would show no time at all. Make secondsAhead or secondsBehind more than 0.",
      );
    }

    return (frame) => {
      const { context } = frame;
      const { direction, ahead, behind } = course();
      const box = enterPanel(frame, options);
      // It is always drawn with the piano at the bottom. Turned, that is on the left, with the low notes below.
      const isTurned = direction === "left" || direction === "right";
      if (isTurned) context.transform(0, -1, -1, 0, box.width, box.height);
      const [width, depth] = isTurned ? [box.height, box.width] : [box.width, box.height];

      const keybed = layOutKeys(noteNumbers(), width, (keyWidth) =>
        options.piano === false ? 0 : Math.min(keyWidth * WHITE_LENGTH, Math.min(width, depth) * PIANO_SHARE),
      );
      const length = depth - keybed.height;
      const isApproaching = direction === "down" || direction === "left";
      const roll: Roll = {
        keybed,
        length,
        yAt: (seconds) => (length * (isApproaching ? ahead - seconds : behind + seconds)) / (ahead + behind),
        dimsPast: ahead > 0,
      };
      const lights = lightsOf(run.views, selection, envelopeOf());
      const notes = notesAround(run, behind, ahead).filter(({ note }) => selection.shows(note));

      if (options.grid !== false) drawGrid(context, roll, barLinesAround(run, behind, ahead));
      drawNotes(context, roll, notes, selection.colourOf, lights);
      drawPlayhead(context, roll, lights);
      context.translate(0, length);
      if (options.piano !== false) drawKeys(context, keybed, lights, {});
    };
  });
}
