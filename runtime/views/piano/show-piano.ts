import type { Point, Size } from "../../stage/drawing/geometry";
import type { Box } from "../area";
import { type ColorEnvelope, ENVELOPE_CHECKS, envelopeOf } from "../notes/envelope";
import { lightsOf } from "../notes/lights";
import { type NoteRange, RANGE_CHECKS, RangeFinder } from "../notes/range";
import { type NoteViewOptions, select, SELECTION_CHECKS } from "../notes/selection";
import { anyNumber, type Checks, colour, keyNumberOf, nested, onOrOff, zeroOrMore } from "../option-checks";
import { enterBox, VIEW_CHECKS, type ViewOptions } from "../panel";
import { declareView, type View } from "../view";
import { currentViewRun } from "../view-run";
import { drawKeys, type KeyStyle, restingBox } from "./draw-keys";
import type { KeySizes } from "./geometry";
import { KEY_SIZE_CHECKS, placePiano } from "./placement";

/**
 * The options of `showPiano`.
 * @example
 * ```ts
 * import { loop, showPiano, type PianoOptions } from "attacca";
 *
 * loop("beat", "bd hh sn hh");
 * const pads: PianoOptions = { lowestNote: 36, highestNote: 50, fadeToBackground: true, sizeBoost: 12 };
 * showPiano(pads);
 * ```
 */
export interface PianoOptions extends ViewOptions, NoteViewOptions, NoteRange, KeySizes, KeyStyle {
  /** How a key's colour and its `sizeBoost` come and go. */
  envelope?: ColorEnvelope;
  /**
   * Whether a key fades out during the envelope's `decay`, however long its note is held. It suits drums. The default
   * is `false`.
   */
  fadeToBackground?: boolean;
}

/**
 * A piano on the canvas.
 * @example
 * ```ts
 * import { createVisualisation, showPiano, type PianoView } from "attacca";
 *
 * const piano: PianoView = showPiano();
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ circle }) => {
 *       const key = piano.keyBounds("C4");
 *       if (key) circle({ cx: key.x + key.width / 2, cy: key.y - 20, radius: 8, fillStyle: "red" });
 *     });
 *   })
 *   .render();
 * ```
 */
export interface PianoView extends View<PianoOptions> {
  /**
   * Where a note's key is on the stage now, if the piano has it.
   *
   * @param note - A name such as `"C4"`, or a MIDI number.
   * @example
   * ```ts
   * import { createVisualisation, loop, showPiano } from "attacca";
   *
   * loop("tune", "c4 e4 g4 c5", { instrument: "keys" });
   * const piano = showPiano();
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ circle, activeNotes }) => {
   *       for (const { note } of activeNotes) {
   *         const key = piano.keyBounds(note);
   *         if (!key) continue;
   *         const cx = key.x + key.width / 2;
   *         circle({ cx, cy: key.y - 30, radius: 16, fillStyle: "tomato" });
   *       }
   *     });
   *   })
   *   .render();
   * ```
   */
  keyBounds(note: string | number): (Point & Size) | undefined;
}

const CHECKS: Checks<PianoOptions> = {
  ...VIEW_CHECKS,
  ...SELECTION_CHECKS,
  ...RANGE_CHECKS,
  ...KEY_SIZE_CHECKS,
  gap: zeroOrMore(2),
  strokeWidth: zeroOrMore(2),
  strokeStyle: colour,
  cornerRadius: zeroOrMore(6),
  blackKeyOffset: anyNumber(-10),
  whiteKeyColor: colour,
  blackKeyColor: colour,
  hitColor: colour,
  sizeBoost: zeroOrMore(8),
  envelope: nested(ENVELOPE_CHECKS),
  fadeToBackground: onOrOff,
};

/**
 * Draws a piano along the bottom of the stage, whose keys light up with the notes.
 * @example
 * ```ts
 * import { loop, showPiano } from "attacca";
 *
 * loop("tune", "c4 e4 g4 [b4 c5]", { instrument: "keys" });
 * showPiano({ lowestNote: "C3", highestNote: "C6", sizeBoost: 8 });
 * ```
 */
export function showPiano(options: PianoOptions = {}): PianoView {
  const run = currentViewRun();
  const range = new RangeFinder("showPiano", run);
  let boundsOf: (noteNumber: number | undefined) => Box | undefined;

  const view = declareView("showPiano", options, CHECKS, (options) => {
    const selection = select("showPiano", run, options);
    const noteNumbers = range.follow(options, selection);
    const envelope = envelopeOf(options.envelope);
    boundsOf = (noteNumber) => {
      const { box, keybed } = placePiano(noteNumbers(), options, run.scene.size);
      const key = keybed.keys.find((each) => each.noteNumber === noteNumber);
      const bounds = key && restingBox(key, keybed, options);
      return bounds && { ...bounds, x: box.x + bounds.x, y: box.y + bounds.y };
    };
    return (frame) => {
      const { box, keybed } = placePiano(noteNumbers(), options, frame);
      enterBox(frame.context, box, options.background);
      drawKeys(
        frame.context,
        keybed,
        lightsOf(run.views, selection, envelope, options.fadeToBackground),
        options,
      );
    };
  });
  return { ...view, keyBounds: (note) => boundsOf(keyNumberOf(note)) };
}
