import type { Point, Size } from "./geometry";

/**
 * A CSS colour such as `"tomato"`, `"#ff6347"` or `"hsl(9 100% 64%)"`, or a gradient or pattern made
 * with `context`.
 * @example
 * ```ts
 * import { createVisualisation, type Paint } from "attacca";
 *
 * const ink: Paint = "midnightblue";
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ background }) => {
 *       background({ color: ink });
 *     });
 *   })
 *   .render();
 * ```
 */
export type Paint = string | CanvasGradient | CanvasPattern;

/**
 * How a shape is painted. What a shape leaves out comes from `withStyles`, or else from the defaults.
 * @example
 * ```ts
 * import { createVisualisation, type Styles } from "attacca";
 *
 * const neon: Styles = { strokeStyle: "deeppink", strokeWidth: 6 };
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ circle }) => {
 *       circle({ cx: 200, cy: 200, radius: 80, ...neon });
 *     });
 *   })
 *   .render();
 * ```
 */
export interface Styles {
  /** The colour inside: `"transparent"` unless given. */
  fillStyle?: Paint;
  /** The colour of the outline: `"#333"` unless given. */
  strokeStyle?: Paint;
  /** The width of the outline: 1 unless given, and 0 for none. */
  strokeWidth?: number;
  /** From 0 (unseen) to 1 (solid): 1 unless given. */
  opacity?: number;
}

/**
 * What `circle` takes.
 * @example
 * ```ts
 * import { createVisualisation, type CircleOptions } from "attacca";
 *
 * const sun: CircleOptions = { cx: 200, cy: 200, radius: 80, fillStyle: "gold" };
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ circle }) => {
 *       circle(sun);
 *     });
 *   })
 *   .render();
 * ```
 */
export interface CircleOptions extends Styles {
  /** The centre, from the left. */
  cx: number;
  /** The centre, from the top. */
  cy: number;
  /** From the centre to the edge. At 0 or less, nothing is drawn. */
  radius: number;
}

/**
 * What `rect` takes.
 * @example
 * ```ts
 * import { createVisualisation, type RectOptions } from "attacca";
 *
 * const tab: RectOptions = { width: 200, height: 80, cornerRadius: { bottomRight: 30 } };
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ rect }) => {
 *       rect(tab);
 *     });
 *   })
 *   .render();
 * ```
 */
export interface RectOptions extends Size, Styles {
  /** The left edge: 0 unless given. */
  x?: number;
  /** The top edge: 0 unless given. */
  y?: number;
  /** Rounds all corners, or each by its own radius. */
  cornerRadius?: number | { topLeft?: number; topRight?: number; bottomRight?: number; bottomLeft?: number };
}

/**
 * What `line` takes.
 * @example
 * ```ts
 * import { createVisualisation, type LineOptions } from "attacca";
 *
 * const horizon: LineOptions = { start: { x: 0, y: 200 }, end: { x: 400, y: 200 } };
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ line }) => {
 *       line(horizon);
 *     });
 *   })
 *   .render();
 * ```
 */
export interface LineOptions extends Styles {
  /** Where the line begins. */
  start: Point;
  /** Where the line ends. */
  end: Point;
}
