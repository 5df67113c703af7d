import type { RenderContext } from "../stage/render-context";
import { AREA_CHECKS, type Box, boxOf, type ViewArea } from "./area";
import { type Checks, colour } from "./option-checks";

/**
 * What every view on the canvas takes: its rectangle, and the colour behind it.
 * @example
 * ```ts
 * import { showDiamondChord, type ViewOptions } from "attacca";
 *
 * const inset: ViewOptions = { x: 20, y: 20, width: 200, height: 200, background: "navy" };
 * showDiamondChord(inset);
 * ```
 */
export interface ViewOptions extends ViewArea {
  /** The colour behind the view. By default, the stage shows through. */
  background?: string;
}

export const VIEW_CHECKS: Checks<ViewOptions> = { ...AREA_CHECKS, background: colour };

/** A grey for lines and labels that can be seen on a light stage and on a dark one. */
export const NEUTRAL = "#9692b0";

/** Paints the background, and moves the origin to the box's corner. The stage undoes that after the view. */
export function enterBox(context: CanvasRenderingContext2D, box: Box, background = "transparent"): void {
  context.translate(box.x, box.y);
  context.fillStyle = background;
  context.fillRect(0, 0, box.width, box.height);
}

/** As `enterBox`, for a view that fills its area and draws nothing outside it. */
export function enterPanel(frame: RenderContext, options: ViewOptions): Box {
  const { context } = frame;
  const box = boxOf(options, frame);
  enterBox(context, box, options.background);
  context.beginPath();
  context.rect(0, 0, box.width, box.height);
  context.clip();
  return box;
}

export function fillRounded(context: CanvasRenderingContext2D, box: Box, radius: number | number[]): void {
  context.beginPath();
  context.roundRect(box.x, box.y, box.width, box.height, radius);
  context.fill();
}

/** The widths and strengths of the strokes that make a line glow. A canvas's own blur is too slow. */
const HALO = [
  [6, 0.07],
  [3, 0.16],
  [1, 1],
] as const;

export function strokeGlowing(context: CanvasRenderingContext2D, width: number, opacity = 1): void {
  for (const [widths, strength] of HALO) {
    context.lineWidth = width * widths;
    context.globalAlpha = opacity * strength;
    context.stroke();
  }
}
