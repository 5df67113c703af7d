import { envelopeTime } from "./notes/envelope";
import { lightsOf } from "./notes/lights";
import { type NoteViewOptions, select, SELECTION_CHECKS } from "./notes/selection";
import {
  aboveZero,
  anyNumber,
  type Checks,
  colour,
  keyNumberOf,
  midiNote,
  zeroOrMore,
} from "./option-checks";
import { enterPanel, strokeGlowing, VIEW_CHECKS, type ViewOptions } from "./panel";
import { declareView, type View } from "./view";
import { currentViewRun } from "./view-run";

/**
 * The options of `showDiamondChord`. A diamond is `sizeOffset + sizeMultiplier * noteNumber` wide, in the stage's units.
 * @example
 * ```ts
 * import { showDiamondChord, type DiamondChordOptions } from "attacca";
 *
 * const wideApart: DiamondChordOptions = { sizeOffset: -500, sizeMultiplier: 12, maximumNote: "C5" };
 * showDiamondChord(wideApart);
 * ```
 */
export interface DiamondChordOptions extends ViewOptions, NoteViewOptions {
  /** A width that is added to every diamond, in stage units. */
  sizeOffset?: number;
  /** How much wider a diamond is for each semitone, in stage units. By default, `maximumNote` fills the view. */
  sizeMultiplier?: number;
  /**
   * The note with the largest diamond. When a higher note is played, all diamonds shrink to make room. The default is
   * `"C6"`.
   */
  maximumNote?: string | number;
  /** How much wider a diamond is at the moment that its note is hit, in stage units. */
  sizeBoost?: number;
  /**
   * How long a new diamond takes to reach its usual size and `color`, from 0 to 30000 milliseconds. The default is
   * 250.
   */
  boostTime?: number;
  /** How long a diamond takes to fade once its note ends, from 0 to 30000 milliseconds. The default is 300. */
  releaseTime?: number;
  /** The colour of a new diamond. The default is white. */
  hitColor?: string;
  /** The width of a diamond's line, in stage units. */
  strokeWidth?: number;
}

const CHECKS: Checks<DiamondChordOptions> = {
  ...VIEW_CHECKS,
  ...SELECTION_CHECKS,
  sizeOffset: anyNumber(-100),
  sizeMultiplier: anyNumber(6),
  maximumNote: midiNote,
  sizeBoost: zeroOrMore(20),
  boostTime: envelopeTime,
  releaseTime: envelopeTime,
  hitColor: colour,
  strokeWidth: aboveZero(3),
};

/** By default a diamond shrinks to nothing this many semitones below the maximum. */
const SPAN_SEMITONES = 64;

/**
 * Draws a hollow diamond for each note that is down. The higher the note, the larger its diamond.
 * @example
 * ```ts
 * import { loop, showDiamondChord } from "attacca";
 *
 * loop("chords", "<[c3,g3,e4,b4] [a2,e3,c4,g4]>", { instrument: "pad" });
 * showDiamondChord({ color: "turquoise", boostTime: 600 });
 * ```
 */
export function showDiamondChord(options: DiamondChordOptions = {}): View<DiamondChordOptions> {
  const run = currentViewRun();
  return declareView("showDiamondChord", options, CHECKS, (options) => {
    const selection = select("showDiamondChord", run, options);
    const { boostTime = 250, releaseTime = 300, hitColor = "white" } = options;
    const envelope = { attack: 0, decay: boostTime, sustain: 1, release: releaseTime };
    const maximum = keyNumberOf(options.maximumNote ?? "C6")!;

    return (frame) => {
      const { context } = frame;
      const { width, height } = enterPanel(frame, options);
      const room = 0.9 * Math.min(width, height);
      const { sizeBoost = room / 16, strokeWidth = room / 170 } = options;
      const offset =
        options.sizeOffset ??
        (options.sizeMultiplier === undefined ? room * (1 - maximum / SPAN_SEMITONES) : 0);
      const multiplier =
        options.sizeMultiplier ?? (maximum > 0 ? (room - offset) / maximum : room / SPAN_SEMITONES);

      const lights = [...lightsOf(run.views, selection, envelope)];
      // A note that is fading lets the others grow back as it goes.
      const lowering = Math.max(0, ...lights.map(([number, { level }]) => (number - maximum) * level));
      context.translate(width / 2, height / 2);
      for (const [number, { colour, level, hit }] of lights) {
        const size = offset + multiplier * Math.min(maximum, number - lowering);
        const reach = (Math.max(size, 4 * strokeWidth) + sizeBoost * hit * hit) / 2;
        context.beginPath();
        context.moveTo(0, -reach);
        context.lineTo(reach, 0);
        context.lineTo(0, reach);
        context.lineTo(-reach, 0);
        context.closePath();
        context.strokeStyle = colour;
        strokeGlowing(context, strokeWidth, level);
        context.strokeStyle = hitColor;
        context.globalAlpha = hit;
        context.stroke();
      }
    };
  });
}
