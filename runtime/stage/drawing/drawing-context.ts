import type { Point } from "./geometry";
import type { CircleOptions, LineOptions, Paint, RectOptions, Styles } from "./shape-options";

/** The functions of a render context that draw. */
export interface Shapes {
  /**
   * Covers the whole stage with a colour.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ background }) => {
   *       background({ color: "midnightblue" });
   *     });
   *   })
   *   .render();
   * ```
   */
  background(options: { color: Paint }): void;
  /**
   * Draws a rectangle, from its top left corner.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ rect }) => {
   *       rect({ x: 40, y: 40, width: 200, height: 120, cornerRadius: 16, fillStyle: "gold" });
   *     });
   *   })
   *   .render();
   * ```
   */
  rect(options: RectOptions): void;
  /**
   * Draws a circle around `cx`, `cy`.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ circle, center }) => {
   *       circle({ cx: center.x, cy: center.y, radius: 80, fillStyle: "tomato" });
   *     });
   *   })
   *   .render();
   * ```
   */
  circle(options: CircleOptions): void;
  /**
   * Draws a straight line.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ line, center }) => {
   *       line({ start: { x: 0, y: 0 }, end: center, strokeWidth: 4 });
   *     });
   *   })
   *   .render();
   * ```
   */
  line(options: LineOptions): void;
}

/** The functions of a render context that change how everything inside them is drawn. */
export interface Scopes {
  /**
   * Gives styles to the shapes that `draw` makes. A shape's own styles win.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ withStyles, circle }) => {
   *       withStyles({ strokeStyle: "teal", strokeWidth: 6 }, () => {
   *         circle({ cx: 100, cy: 100, radius: 40 });
   *         circle({ cx: 200, cy: 100, radius: 40 });
   *       });
   *     });
   *   })
   *   .render();
   * ```
   */
  withStyles(styles: Styles, draw: () => void): void;
  /**
   * Moves what `draw` makes.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ translate, circle, center }) => {
   *       translate(center, () => circle({ cx: 0, cy: 0, radius: 50 }));
   *     });
   *   })
   *   .render();
   * ```
   */
  translate(offset: Point, draw: () => void): void;
  /**
   * Turns what `draw` makes clockwise: by radians around 0, 0, or by `degrees` around an `origin`.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ rotate, rect, center, time }) => {
   *       rotate({ degrees: time / 20, origin: center }, () => {
   *         rect({ x: center.x - 50, y: center.y - 50, width: 100, height: 100 });
   *       });
   *     });
   *   })
   *   .render();
   * ```
   */
  rotate(angle: number | { degrees: number; origin?: Point }, draw: () => void): void;
  /**
   * Stretches what `draw` makes: by one factor or `{ x, y }` from 0, 0, or by `{ sx, sy }` from an
   * `origin`.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ scale, circle, center }) => {
   *       scale({ sx: 2, sy: 1, origin: center }, () => circle({ cx: center.x, cy: center.y, radius: 50 }));
   *     });
   *   })
   *   .render();
   * ```
   */
  scale(factor: number | Point | { sx: number; sy: number; origin?: Point }, draw: () => void): void;
}
