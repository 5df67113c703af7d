import type { Point, Size } from "../stage/drawing/geometry";
import { type Check, type Checks, rule } from "./option-checks";

/**
 * The rectangle of the stage that a view fills. Numbers are in stage units, and `"50%"` is a share of the stage.
 * @example
 * ```ts
 * import { showPiano, type ViewArea } from "attacca";
 *
 * const topRight: ViewArea = { x: "50%", y: 20, height: "25%" };
 * showPiano(topRight);
 * ```
 */
export interface ViewArea {
  /** The left edge. By default, the view is centred. */
  x?: number | `${number}%`;
  /** The top edge. By default, the view stands on the bottom of the stage. */
  y?: number | `${number}%`;
  /** The width. By default, the view reaches the right edge of the stage. */
  width?: number | `${number}%`;
  /** The height. By default, a keyboard has its natural height, and any other view reaches the bottom of the stage. */
  height?: number | `${number}%`;
}

export type Box = Point & Size;

function lengthOf(given: unknown, whole: number): number | undefined {
  if (typeof given === "number") return given;
  return typeof given === "string" && /^-?[\d.]+%$/.test(given)
    ? (Number(given.slice(0, -1)) * whole) / 100
    : undefined;
}

const lengthAbove = (least: number, expected: string): Check =>
  rule(expected, '200 or "50%"', (value) => {
    const length = lengthOf(value, 100);
    return Number.isFinite(length) && length! > least;
  });
const place = lengthAbove(-Infinity, "a number or a percentage");
const extent = lengthAbove(0, "a number or a percentage above 0");

export const AREA_CHECKS: Checks<ViewArea> = { x: place, y: place, width: extent, height: extent };

/** A view's rectangle on the stage. `fit` takes the available room, and gives the size that the view uses of it. */
export function boxOf(area: ViewArea, stage: Size, fit = (room: Size): Size => room): Box {
  const x = lengthOf(area.x, stage.width);
  const y = lengthOf(area.y, stage.height);
  const { width, height } = fit({
    width: lengthOf(area.width, stage.width) ?? Math.max(1, stage.width - (x ?? 0)),
    height: lengthOf(area.height, stage.height) ?? Math.max(1, stage.height - (y ?? 0)),
  });
  return { x: x ?? (stage.width - width) / 2, y: y ?? stage.height - height, width, height };
}
