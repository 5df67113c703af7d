import type { Size } from "../../stage/drawing/geometry";
import { type Box, boxOf, type ViewArea } from "../area";
import { aboveZero, type Checks } from "../option-checks";
import { type Keybed, type KeySizes, layOutKeys, WHITE_LENGTH } from "./geometry";

export const KEY_SIZE_CHECKS: Checks<KeySizes> = {
  whiteKeyWidth: aboveZero(24),
  whiteKeyHeight: aboveZero(140),
  blackKeyWidth: aboveZero(14),
  blackKeyHeight: aboveZero(90),
};

/** The largest share of the stage's height that a piano takes by default. */
const MOST_OF_STAGE = 0.4;

/** Where a piano stands on the stage, and its keys. */
export function placePiano(
  noteNumbers: readonly number[],
  options: ViewArea & KeySizes & { scaleX?: number; scaleY?: number },
  stage: Size,
): { box: Box; keybed: Keybed } {
  const { scaleX = 1, scaleY = 1 } = options;
  let keybed!: Keybed;
  const box = boxOf(options, stage, (room) => {
    const lengthFor = (keyWidth: number): number =>
      options.height === undefined
        ? Math.min(keyWidth * WHITE_LENGTH, stage.height * MOST_OF_STAGE, room.height)
        : room.height;
    keybed = scaled(layOutKeys(noteNumbers, room.width, lengthFor, options), scaleX, scaleY);
    return keybed;
  });
  return { box, keybed };
}

function scaled({ keys, width, height, whiteKeyWidth }: Keybed, scaleX: number, scaleY: number): Keybed {
  return {
    keys: keys.map((key) => ({
      ...key,
      x: key.x * scaleX,
      width: key.width * scaleX,
      height: key.height * scaleY,
    })),
    width: width * scaleX,
    height: height * scaleY,
    whiteKeyWidth: whiteKeyWidth * scaleX,
  };
}
