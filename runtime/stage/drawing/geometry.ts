import { checkNumber, checkObject } from "../arguments";

/**
 * A place on the stage. `x` counts from the left and `y` from the top.
 * @example
 * ```ts
 * import { createVisualisation, type Point } from "attacca";
 *
 * const corner: Point = { x: 0, y: 0 };
 * createVisualisation
 *   .setup(({ onRender }) => onRender(({ line, center }) => line({ start: corner, end: center })))
 *   .render();
 * ```
 */
export interface Point {
  x: number;
  y: number;
}

/**
 * A width and a height.
 * @example
 * ```ts
 * import { createVisualisation, type Size } from "attacca";
 *
 * const card: Size = { width: 300, height: 200 };
 * createVisualisation.setup(({ onRender }) => onRender(({ rect }) => rect(card))).render();
 * ```
 */
export interface Size {
  width: number;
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
