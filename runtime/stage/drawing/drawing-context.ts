import type { VisualTime } from "../timeline/visual-time";
import type { Point } from "./geometry";
import type {
  ArcOptions,
  CircleOptions,
  EllipseOptions,
  GradientStops,
  ImageOptions,
  LineOptions,
  Paint,
  PathOptions,
  PolygonOptions,
  RectOptions,
  Styles,
  TextOptions,
} from "./shape-options";

/** The functions of a render context that draw. */
export interface Shapes {
  /**
   * Covers the whole stage with a colour.
   * @param options.color - A colour such as `"tomato"`, or a gradient.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ background, time }) => {
   *       background({ color: `hsl(${time / 30} 70% 60%)` });
   *     });
   *   })
   *   .render();
   * ```
   */
  background(options: { color?: Paint }): void;
  /**
   * Draws a rectangle, from its top left corner.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ rect, time }) => {
   *       rect({ x: 40, y: 20, width: 240, height: 70, fillStyle: "gold" });
   *       const width = 160 + 80 * Math.sin(time / 500);
   *       rect({
   *         x: 40,
   *         y: 110,
   *         width,
   *         height: 70,
   *         cornerRadius: 30,
   *         fillStyle: "teal",
   *       });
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
   *     onRender(({ circle, center, time }) => {
   *       const radius = 70 + 25 * Math.sin(time / 400);
   *       circle({ cx: center.x, cy: center.y, radius, fillStyle: "tomato" });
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
   * // Move the pointer over the stage.
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ line, pointer, width }) => {
   *       for (let x = 0; x <= width; x += 20) {
   *         line({
   *           start: { x, y: 0 },
   *           end: pointer,
   *           strokeStyle: "teal",
   *           strokeWidth: 2,
   *         });
   *       }
   *     });
   *   })
   *   .render();
   * ```
   */
  line(options: LineOptions): void;
  /**
   * Draws an ellipse around `cx`, `cy`.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ ellipse, center, time }) => {
   *       for (const turn of [0, 1, 2]) {
   *         const rotation = time / 2000 + (turn * Math.PI) / 3;
   *         ellipse({
   *           cx: center.x,
   *           cy: center.y,
   *           radiusX: 95,
   *           radiusY: 32,
   *           rotation,
   *           strokeStyle: "purple",
   *           strokeWidth: 5,
   *         });
   *       }
   *     });
   *   })
   *   .render();
   * ```
   */
  ellipse(options: EllipseOptions): void;
  /**
   * Draws part of a circle. The outline follows the curve alone, and a fill makes a slice.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ arc, center, bar }) => {
   *       const endAngle = 2 * Math.PI * (bar % 1);
   *       arc({
   *         cx: center.x,
   *         cy: center.y,
   *         radius: 80,
   *         endAngle,
   *         strokeStyle: "teal",
   *         strokeWidth: 30,
   *       });
   *     });
   *   })
   *   .render();
   * ```
   */
  arc(options: ArcOptions): void;
  /**
   * Draws a closed shape with straight sides: through `points`, or a regular one.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ polygon, center, beat }) => {
   *       const sides = 3 + (Math.floor(beat) % 6);
   *       polygon({
   *         cx: center.x,
   *         cy: center.y,
   *         radius: 90,
   *         sides,
   *         fillStyle: "gold",
   *       });
   *     });
   *   })
   *   .render();
   * ```
   */
  polygon(options: PolygonOptions): void;
  /**
   * Draws a line with round ends and corners: through `points`, or along an SVG path.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ path, width, center, time }) => {
   *       const points = [0, 1, 2, 3, 4, 5, 6].map((index) => ({
   *         x: (width * index) / 6,
   *         y: center.y + 80 * Math.sin(time / 400 + 2 * index),
   *       }));
   *       path({ points, smooth: true, strokeStyle: "teal", strokeWidth: 8 });
   *     });
   *   })
   *   .render();
   * ```
   */
  path(options: PathOptions): void;
  /**
   * Writes text at `x`, `y`.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ text, center, time }) => {
   *       text({
   *         text: "Hello",
   *         ...center,
   *         fontSize: 80,
   *         fontWeight: "bold",
   *         align: "center",
   *         letterSpacing: 8 + 8 * Math.sin(time / 400),
   *         fillStyle: "tomato",
   *       });
   *     });
   *   })
   *   .render();
   * ```
   */
  text(options: TextOptions): void;
  /**
   * Draws an image, from its top left corner. Drop the file on the page to make it an asset.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * // Drop your own picture on the page, and write its name here.
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ image, center, time }) => {
   *       const y = center.y - 30 - 70 * Math.abs(Math.sin(time / 400));
   *       image({ asset: "logo.png", x: center.x - 60, y, width: 120 });
   *     });
   *   })
   *   .render();
   * ```
   */
  image(options: ImageOptions): void;
  /**
   * Keeps what earlier frames drew, fading into the background within `duration`. Call it in every frame,
   * before drawing what should leave a trail.
   * @param duration - How long a trail takes to fade, in milliseconds.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ background, trails, circle, center, time }) => {
   *       background({ color: "black" });
   *       trails(1500);
   *       const cx = center.x + 80 * Math.sin(time / 300);
   *       const cy = center.y + 80 * Math.sin(time / 450);
   *       circle({ cx, cy, radius: 20, fillStyle: "cyan", strokeWidth: 0 });
   *     });
   *   })
   *   .render();
   * ```
   */
  trails(duration: VisualTime): void;
}

/** The functions of a render context that make a paint, for `fillStyle`, `strokeStyle` or `background`. */
export interface Gradients {
  /**
   * Colours that change along the line from `start` to `end`.
   * @param options.start - Where the first colour is.
   * @param options.end - Where the last colour is.
   * @param options.stops - The colours, in order.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ background, linearGradient, center }) => {
   *       background({
   *         color: linearGradient({
   *           start: { x: 0, y: 0 },
   *           end: center,
   *           stops: ["navy", "tomato"],
   *         }),
   *       });
   *     });
   *   })
   *   .render();
   * ```
   */
  linearGradient(options: { start: Point; end: Point; stops: GradientStops }): CanvasGradient;
  /**
   * Colours that change from `cx`, `cy` out to `radius`.
   * @param options.cx - The centre, from the left.
   * @param options.cy - The centre, from the top.
   * @param options.radius - How far out the last colour is.
   * @param options.stops - The colours, from the centre outwards.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ background, radialGradient, pointer }) => {
   *       const stops = ["white", "gold", "tomato", "midnightblue"];
   *       // Move the pointer over the stage.
   *       const color = radialGradient({
   *         cx: pointer.x,
   *         cy: pointer.y,
   *         radius: 200,
   *         stops,
   *       });
   *       background({ color });
   *     });
   *   })
   *   .render();
   * ```
   */
  radialGradient(options: { cx: number; cy: number; radius: number; stops: GradientStops }): CanvasGradient;
  /**
   * Colours that change clockwise around `cx`, `cy`, from `startAngle` (radians from three o'clock).
   * @param options.cx - The centre, from the left.
   * @param options.cy - The centre, from the top.
   * @param options.startAngle - The angle of the first colour, in radians. The default is 0.
   * @param options.stops - The colours, in order.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ background, conicGradient, center, time }) => {
   *       const color = conicGradient({
   *         cx: center.x,
   *         cy: center.y,
   *         startAngle: time / 1000,
   *         stops: ["teal", "gold", "tomato", "teal"],
   *       });
   *       background({ color });
   *     });
   *   })
   *   .render();
   * ```
   */
  conicGradient(options: {
    cx: number;
    cy: number;
    startAngle?: number;
    stops: GradientStops;
  }): CanvasGradient;
}

/** The functions of a render context that change how everything inside them is drawn. */
export interface Scopes {
  /**
   * Gives styles to the shapes that `draw` makes. A shape's own styles win.
   * @param draw - Draws the shapes that get the styles.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ withStyles, circle, center }) => {
   *       withStyles({ fillStyle: "teal", opacity: 0.5, strokeWidth: 6 }, () => {
   *         circle({ cx: center.x - 50, cy: center.y, radius: 90 });
   *         circle({ cx: center.x + 50, cy: center.y, radius: 90 });
   *       });
   *     });
   *   })
   *   .render();
   * ```
   */
  withStyles<Result>(styles: Styles, draw: () => Result): Result;
  /**
   * Moves what `draw` makes.
   * @param offset.x - How far to the right.
   * @param offset.y - How far down.
   * @param draw - Draws the shapes to move. For them, 0, 0 is at the offset.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * // Move the pointer over the stage.
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ translate, circle, pointer }) => {
   *       translate(pointer, () => {
   *         circle({ cx: 0, cy: 0, radius: 80, fillStyle: "gold" });
   *         circle({ cx: -28, cy: -15, radius: 10, fillStyle: "black" });
   *         circle({ cx: 28, cy: -15, radius: 10, fillStyle: "black" });
   *       });
   *     });
   *   })
   *   .render();
   * ```
   */
  translate<Result>(offset: Point, draw: () => Result): Result;
  /**
   * Turns what `draw` makes clockwise. Give a number to turn by radians around 0, 0, or an object to turn by
   * `degrees` around an `origin`.
   * @param angle - Radians, or an object with `degrees`.
   * @param angle.degrees - How far to turn: 360 is a whole turn.
   * @param angle.origin - The point that stays where it is. The default is 0, 0.
   * @param draw - Draws the shapes to turn.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ rotate, rect, center, time }) => {
   *       rotate({ degrees: time / 20, origin: center }, () => {
   *         rect({
   *           x: center.x - 60,
   *           y: center.y - 60,
   *           width: 120,
   *           height: 120,
   *           fillStyle: "tomato",
   *         });
   *       });
   *     });
   *   })
   *   .render();
   * ```
   */
  rotate<Result>(angle: number | { degrees: number; origin?: Point }, draw: () => Result): Result;
  /**
   * Stretches what `draw` makes. Give a number or `{ x, y }` to stretch from 0, 0, or `{ sx, sy }` to stretch from an
   * `origin`.
   * @param factor - One number for both directions, or an object with one for each. At 1, nothing changes.
   * @param factor.x - Multiplies widths, from 0, 0.
   * @param factor.y - Multiplies heights, from 0, 0.
   * @param factor.sx - Multiplies widths.
   * @param factor.sy - Multiplies heights.
   * @param factor.origin - The point that stays where it is. The default is 0, 0.
   * @param draw - Draws the shapes to stretch.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ scale, circle, center, time }) => {
   *       const sx = 1 + 0.4 * Math.sin(time / 200);
   *       scale({ sx, sy: 1 / sx, origin: center }, () => {
   *         circle({ cx: center.x, cy: center.y, radius: 60, fillStyle: "plum" });
   *       });
   *     });
   *   })
   *   .render();
   * ```
   */
  scale<Result>(
    factor: number | Point | { sx: number; sy: number; origin?: Point },
    draw: () => Result,
  ): Result;
}
