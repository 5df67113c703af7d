import type { Box } from "../area";
import type { Light } from "../notes/lights";
import { BLACK_KEY_COLOUR, KEY_OUTLINE, type Keybed, type PianoKey, WHITE_KEY_COLOUR } from "./geometry";

/**
 * How the keys of a piano on the canvas look. Lengths are in stage units. By default they follow the width of the
 * keys.
 * @example
 * ```ts
 * import { showPiano, type KeyStyle } from "attacca";
 *
 * const pills: KeyStyle = { gap: 6, cornerRadius: 20, blackKeyOffset: -20, blackKeyColor: "slateblue" };
 * showPiano(pills);
 * ```
 */
export interface KeyStyle {
  /** The room between two white keys. */
  gap?: number;
  /** The width of the keys' outline. */
  strokeWidth?: number;
  /** The colour of the keys' outline. */
  strokeStyle?: string;
  /** The radius of every corner. By default, only the front corners are rounded, a little. */
  cornerRadius?: number;
  /** How far to move the black keys down. A negative number moves them up. The default is 0. */
  blackKeyOffset?: number;
  /** The colour of a white key at rest. */
  whiteKeyColor?: string;
  /** The colour of a black key at rest. */
  blackKeyColor?: string;
  /** The colour of a key at the moment that it is hit. It then fades to the note's own colour. */
  hitColor?: string;
  /** How much wider and longer a key is as it is hit. The default is 0. */
  sizeBoost?: number;
}

/** Where a key is drawn when it is at rest. */
export function restingBox(key: PianoKey, { whiteKeyWidth }: Keybed, style: KeyStyle): Box {
  const { x, y, width, height } = key;
  if (key.isBlack) return { x, y: y + (style.blackKeyOffset ?? 0), width, height };
  const gap = Math.min(style.gap ?? whiteKeyWidth / 30, width);
  return { x: x + gap / 2, y, width: width - gap, height };
}

export function drawKeys(
  context: CanvasRenderingContext2D,
  keybed: Keybed,
  lights: ReadonlyMap<number, Light>,
  style: KeyStyle,
): void {
  const { whiteKeyWidth } = keybed;
  const { strokeWidth = whiteKeyWidth / 30, sizeBoost = 0, hitColor } = style;
  const radius = style.cornerRadius ?? [0, 0, whiteKeyWidth / 7, whiteKeyWidth / 7];
  const fill = (colour: string, alpha: number): void => {
    context.fillStyle = colour;
    context.globalAlpha = alpha;
    context.fill();
  };
  context.lineWidth = strokeWidth;
  context.strokeStyle = style.strokeStyle ?? KEY_OUTLINE;

  // A key that grows must lie over its neighbours.
  const depthOf = (key: PianoKey): number => 2 * Number(key.isBlack) + (lights.get(key.noteNumber)?.hit ?? 0);
  for (const key of keybed.keys.toSorted((a, b) => depthOf(a) - depthOf(b))) {
    const light = lights.get(key.noteNumber);
    const { x, y, width, height } = restingBox(key, keybed, style);
    const boost = sizeBoost * (light?.hit ?? 0);
    context.beginPath();
    context.roundRect(x - boost / 2, y - boost / 2, width + boost, height + boost, radius);
    fill(
      key.isBlack ? (style.blackKeyColor ?? BLACK_KEY_COLOUR) : (style.whiteKeyColor ?? WHITE_KEY_COLOUR),
      1,
    );
    if (light) fill(light.colour, light.level);
    if (light && hitColor) fill(hitColor, light.hit);
    context.globalAlpha = 1;
    if (strokeWidth > 0) context.stroke();
  }
}
