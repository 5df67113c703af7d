import { nameOfPitch } from "../../notes/pitch";
import { checkedRange, type NoteRange, RANGE_CHECKS } from "../notes/range";
import { aboveZero, checked } from "../option-checks";
import { type KeySizes, layOutKeys, WHITE_LENGTH } from "./geometry";
import { KEY_SIZE_CHECKS } from "./placement";

/**
 * The options of `pianoKeys`.
 *
 * @example
 * ```ts
 * import { pianoKeys, type PianoKeysOptions } from "attacca";
 *
 * const grand: PianoKeysOptions = { lowestNote: "A0", highestNote: "C8" };
 * console.log(pianoKeys(grand).keys.length);
 * ```
 */
export interface PianoKeysOptions extends NoteRange, KeySizes {
  /** The width of all the keys together. The default is 800. */
  width?: number;
}

/**
 * A piano's keys as plain data.
 *
 * @example
 * ```ts
 * import { pianoKeys, type PianoLayout } from "attacca";
 *
 * const layout: PianoLayout = pianoKeys();
 * console.log(layout.width, layout.height, layout.keys[0]);
 * ```
 */
export interface PianoLayout {
  /** The width of all the keys together. */
  width: number;
  /** The length of the longest. */
  height: number;
  /** Each key's rectangle, measured from the top left. The white keys come first, as they are drawn. */
  keys: {
    note: string;
    noteNumber: number;
    isBlack: boolean;
    x: number;
    y: number;
    width: number;
    height: number;
  }[];
}

/**
 * Gives the places of a piano's keys and draws nothing, so that you can build your own piano: on the canvas, in SVG or
 * in 3D. By default they run from C3 to C6.
 *
 * @example
 * ```ts
 * import { createVisualisation, loop, pianoKeys } from "attacca";
 *
 * loop("tune", "c4 eb4 g4 bb4", { instrument: "keys" });
 *
 * createVisualisation
 *   .setup(({ onRender, width }) => {
 *     const { keys } = pianoKeys({ width, lowestNote: "C4", highestNote: "B4" });
 *     onRender(({ rect, activeNotes }) => {
 *       for (const key of keys) {
 *         const isDown = activeNotes.some(({ note }) => note === key.note);
 *         const fillStyle = isDown ? "gold" : key.isBlack ? "navy" : "ivory";
 *         rect({ ...key, fillStyle, cornerRadius: 12 });
 *       }
 *     });
 *   })
 *   .render();
 * ```
 */
export function pianoKeys(options: PianoKeysOptions = {}): PianoLayout {
  const given = checked("pianoKeys", options, { ...RANGE_CHECKS, ...KEY_SIZE_CHECKS, width: aboveZero(800) });
  const { low, high } = checkedRange("pianoKeys", given);
  const first = low ?? Math.max(0, Math.min(48, (high ?? Infinity) - 12));
  const last = high ?? Math.min(127, Math.max(84, first + 12));
  const noteNumbers = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const { keys, width, height } = layOutKeys(
    noteNumbers,
    given.width ?? 800,
    (each) => each * WHITE_LENGTH,
    given,
  );
  return { width, height, keys: keys.map((key) => ({ note: nameOfPitch(key.noteNumber), ...key })) };
}
