import { checkNumber, checkObject } from "../arguments";

/**
 * A place on the stage. `x` counts from the left and `y` from the top.
 * @example
 * ```ts
 * import { createVisualisation, type Point } from "attacca";
 *
 * const top: Point = { x: 40, y: 40 };
 *
 * // Move the pointer over the stage.
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ line, pointer }) => {
 *       line({ start: top, end: pointer, strokeWidth: 8, strokeStyle: "teal" });
 *     });
 *   })
 *   .render();
 * ```
 */
export interface Point {
  /** The distance from the left. */
  x: number;
  /** The distance from the top. */
  y: number;
}

/**
 * A width and a height.
 * @example
 * ```ts
 * import { createVisualisation, type Size } from "attacca";
 *
 * const card: Size = { width: 240, height: 140 };
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ rect }) => {
 *       rect({ x: 40, y: 40, ...card, fillStyle: "gold" });
 *     });
 *   })
 *   .render();
 * ```
 */
export interface Size {
  /** From its left edge to its right. */
  width: number;
  /** From its top edge to its bottom. */
  height: number;
}

const EXAMPLE = "centerOf({ width: 200, height: 100 })";

export function centerOf(size: Size): Point {
  checkObject(size, "centerOf's argument", EXAMPLE);
  checkNumber(size.width, "centerOf's width", EXAMPLE);
  checkNumber(size.height, "centerOf's height", EXAMPLE);
  return { x: size.width / 2, y: size.height / 2 };
}

export function checkPoint(point: Point, name: string, example: string): void {
  if (Number.isFinite(point?.x) && Number.isFinite(point.y)) return;
  checkObject(point, name, example);
  checkNumber(point.x, `${name}.x`, example);
  checkNumber(point.y, `${name}.y`, example);
}

/**
 * A coordinate that is left out is 0. It stays undefined for its check if it is given as undefined, or if `x` is
 * written in place of `cx`.
 */
export const leftOut = (options: object, name: "x" | "y" | "cx" | "cy"): number | undefined =>
  name in options || name.slice(-1) in options ? undefined : 0;
