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
  /**
   * Draws an ellipse around `cx`, `cy`.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ ellipse, center }) => {
   *       ellipse({ cx: center.x, cy: center.y, radiusX: 120, radiusY: 60, fillStyle: "plum" });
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
   *       arc({ cx: center.x, cy: center.y, radius: 80, endAngle: 2 * Math.PI * (bar % 1), strokeWidth: 12 });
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
   *     onRender(({ polygon, center }) => {
   *       polygon({ cx: center.x, cy: center.y, radius: 80, sides: 6, fillStyle: "gold" });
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
   *     onRender(({ path, audio, width, center }) => {
   *       const points = Array.from(audio.waveform, (sample, index) => ({
   *         x: (width * index) / audio.waveform.length,
   *         y: center.y * (1 - sample),
   *       }));
   *       path({ points, strokeWidth: 2 });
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
   *     onRender(({ text, center }) => {
   *       text({ text: "Hello", ...center, fontSize: 96, align: "center", baseline: "middle" });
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
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ image, width, height }) => {
   *       image({ asset: "logo.png", width, height, fit: "contain" });
   *     });
   *   })
   *   .render();
   * ```
   */
  image(options: ImageOptions): void;
  /**
   * Keeps what earlier frames drew, fading into the background within `duration`. Call it in every frame,
   * before drawing what should leave a trail.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ background, trails, circle, pointer }) => {
   *       background({ color: "black" });
   *       trails(800);
   *       circle({ cx: pointer.x, cy: pointer.y, radius: 30, fillStyle: "cyan", strokeWidth: 0 });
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
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ background, linearGradient, center }) => {
   *       background({ color: linearGradient({ start: { x: 0, y: 0 }, end: center, stops: ["navy", "tomato"] }) });
   *     });
   *   })
   *   .render();
   * ```
   */
  linearGradient(options: { start: Point; end: Point; stops: GradientStops }): CanvasGradient;
  /**
   * Colours that change from `cx`, `cy` out to `radius`.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ circle, radialGradient, center }) => {
   *       const disc = { cx: center.x, cy: center.y, radius: 150 };
   *       circle({ ...disc, fillStyle: radialGradient({ ...disc, stops: ["gold", "transparent"] }), strokeWidth: 0 });
   *     });
   *   })
   *   .render();
   * ```
   */
  radialGradient(options: { cx: number; cy: number; radius: number; stops: GradientStops }): CanvasGradient;
  /**
   * Colours that change clockwise around `cx`, `cy`, from `startAngle` (radians from three o'clock).
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ background, conicGradient, center }) => {
   *       background({ color: conicGradient({ cx: center.x, cy: center.y, stops: ["teal", "gold", "teal"] }) });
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
