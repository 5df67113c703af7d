import type { Size } from "../../stage/drawing/geometry";
import type { Box } from "../area";

/**
 * The sizes of a piano's keys, in stage units. By default the keys fill the view, in a real piano's proportions.
 * @example
 * ```ts
 * import { showPiano, type KeySizes } from "attacca";
 *
 * const toy: KeySizes = { whiteKeyWidth: 25, whiteKeyHeight: 100, blackKeyWidth: 15, blackKeyHeight: 52 };
 * showPiano(toy);
 * ```
 */
export interface KeySizes {
  /** The distance from one white key to the next. */
  whiteKeyWidth?: number;
  /** A white key's length. */
  whiteKeyHeight?: number;
  /** A black key's width. */
  blackKeyWidth?: number;
  /** A black key's length. */
  blackKeyHeight?: number;
}

export interface PianoKey extends Box {
  noteNumber: number;
  isBlack: boolean;
}

export interface Keybed extends Size {
  /** White keys come first, as they are drawn. */
  keys: PianoKey[];
  whiteKeyWidth: number;
}

/**
 * The centre of each key of an octave, in white-key widths. At the back of a piano, C to E equally share the width of
 * three white keys, and F to B that of four. So G# is the only black key that is centred between its neighbours.
 */
const MIDDLES = [0.5, 0.9, 1.5, 2.1, 2.5, 3.5, 3 + 6 / 7, 4.5, 5, 5.5, 6 + 1 / 7, 6.5];
const BLACK_WIDTH = 7 / 12;
const BLACK_LENGTH = 0.63;
/** A white key's length, in widths. */
export const WHITE_LENGTH = 6.2;

export const WHITE_KEY_COLOUR = "#f4f1ea";
export const BLACK_KEY_COLOUR = "#1c1a26";
export const KEY_OUTLINE = "#0b0a14";

const isBlack = (noteNumber: number): boolean => [1, 3, 6, 8, 10].includes(noteNumber % 12);
const middleOf = (noteNumber: number): number => 7 * Math.floor(noteNumber / 12) + MIDDLES[noteNumber % 12]!;

/**
 * Lays out the keys from 0, 0. A key that is left out leaves a gap. By default the keys fill `width`, and are as long
 * as `lengthFor` says.
 */
export function layOutKeys(
  noteNumbers: readonly number[],
  width: number,
  lengthFor: (whiteKeyWidth: number) => number,
  sizes: KeySizes = {},
): Keybed {
  const extent = (blackShare: number): [left: number, span: number] => {
    const half = (number: number): number => (isBlack(number) ? blackShare : 1) / 2;
    const left = Math.min(...noteNumbers.map((number) => middleOf(number) - half(number)));
    const right = Math.max(...noteNumbers.map((number) => middleOf(number) + half(number)));
    return noteNumbers.length > 0 ? [left, right - left] : [0, 1];
  };
  const whiteKeyWidth = sizes.whiteKeyWidth ?? width / extent(BLACK_WIDTH)[1];
  const whiteKeyHeight = sizes.whiteKeyHeight ?? lengthFor(whiteKeyWidth);
  const white = { width: whiteKeyWidth, height: whiteKeyHeight };
  const black = {
    width: sizes.blackKeyWidth ?? whiteKeyWidth * BLACK_WIDTH,
    height: sizes.blackKeyHeight ?? whiteKeyHeight * BLACK_LENGTH,
  };
  const [left, span] = extent(black.width / whiteKeyWidth);

  const keys = noteNumbers.map((noteNumber): PianoKey => {
    const size = isBlack(noteNumber) ? black : white;
    const x = (middleOf(noteNumber) - left) * whiteKeyWidth - size.width / 2;
    return { noteNumber, isBlack: size === black, x, y: 0, ...size };
  });
  return {
    keys: keys.sort((a, b) => Number(a.isBlack) - Number(b.isBlack)),
    width: span * whiteKeyWidth,
    height: Math.max(white.height, black.height),
    whiteKeyWidth,
  };
}
