import type { BlendMode } from "./blend-mode";
import type { Point, Size } from "./geometry";

/**
 * A CSS colour such as `"tomato"`, `"#ff6347"` or `"hsl(9 100% 64%)"`, or a gradient, or a pattern
 * made with `context`.
 * @example
 * ```ts
 * import { createVisualisation, type Paint } from "attacca";
 *
 * const inks: Paint[] = [
 *   "tomato",
 *   "#ffd700",
 *   "rgb(0 128 128)",
 *   "hsl(270 60% 60%)",
 * ];
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ rect, width, height }) => {
 *       inks.forEach((fillStyle, index) => {
 *         rect({ x: (index * width) / 4, width: width / 4, height, fillStyle });
 *       });
 *     });
 *   })
 *   .render();
 * ```
 */
export type Paint = string | CanvasGradient | CanvasPattern;

/**
 * How a shape is painted. A style that a shape leaves out comes from `withStyles`, or else has its default.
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
  /** The colour inside. The default is `"transparent"`. */
  fillStyle?: Paint;
  /** The colour of the outline. The default is `"#333"`. */
  strokeStyle?: Paint;
  /** The width of the outline, or 0 for none. The default is 1. */
  strokeWidth?: number;
  /** From 0 (invisible) to 1 (solid). The default is 1. */
  opacity?: number;
  /** How its colour mixes with what is under it. The default is `"normal"`. */
  blendMode?: BlendMode;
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
  /** The centre, from the left. The default is 0. */
  cx?: number;
  /** The centre, from the top. The default is 0. */
  cy?: number;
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
  /** The left edge. The default is 0. */
  x?: number;
  /** The top edge. The default is 0. */
  y?: number;
  /** The radius of rounded corners: one number for all four, or an object with one for each. */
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
  /** Where the line begins. An `x` or `y` that is left out is 0. */
  start: Partial<Point>;
  /** Where the line ends. */
  end: Partial<Point>;
}

/**
 * What `ellipse` takes.
 * @example
 * ```ts
 * import { createVisualisation } from "attacca";
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ ellipse }) => {
 *       ellipse({ cx: 200, cy: 200, radiusX: 120, radiusY: 40, rotation: Math.PI / 6 });
 *     });
 *   })
 *   .render();
 * ```
 */
export interface EllipseOptions extends Omit<CircleOptions, "radius"> {
  /** Half its width. */
  radiusX: number;
  /** Half its height. */
  radiusY: number;
  /** A clockwise turn around its centre, in radians. */
  rotation?: number;
}

/**
 * What `arc` takes. Angles are radians, clockwise from three o'clock.
 * @example
 * ```ts
 * import { createVisualisation } from "attacca";
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ arc }) => {
 *       arc({ cx: 200, cy: 200, radius: 80, startAngle: Math.PI, endAngle: 2 * Math.PI });
 *     });
 *   })
 *   .render();
 * ```
 */
export interface ArcOptions extends CircleOptions {
  /** The angle at which it begins, in radians. The default is 0. */
  startAngle?: number;
  /** The angle at which it ends, in radians. If that is less than `startAngle`, the arc runs anticlockwise. */
  endAngle: number;
}

/**
 * What `polygon` takes: its corners, or a circle with a number of `sides`.
 * @example
 * ```ts
 * import { createVisualisation } from "attacca";
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ polygon }) => {
 *       polygon({ points: [{ x: 40, y: 40 }, { x: 200, y: 80 }, { x: 80, y: 200 }] });
 *     });
 *   })
 *   .render();
 * ```
 */
export type PolygonOptions =
  | (Styles & {
      /** The corners, in order. */
      points: readonly Point[];
    })
  | (CircleOptions & {
      /** How many equal sides it has: 3 or more. One corner points up. */
      sides: number;
      /** A clockwise turn around its centre, in radians. */
      rotation?: number;
    });

/**
 * What `path` takes: points to join, or an SVG path.
 * @example
 * ```ts
 * import { createVisualisation } from "attacca";
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ path }) => {
 *       path({ d: "M 40 200 Q 200 0 360 200", strokeWidth: 4 });
 *     });
 *   })
 *   .render();
 * ```
 */
export type PathOptions =
  | (Styles & {
      /** The points to pass through, in order. */
      points: readonly Point[];
      /** Whether a curve joins them, rather than straight lines. */
      smooth?: boolean;
      /** Whether the last is joined to the first. */
      closed?: boolean;
    })
  | (Styles & {
      /** The text of an SVG path, or a `Path2D`. */
      d: string | Path2D;
    });

/**
 * What `text` takes. Text is filled with `"#333"` and has no outline, unless styles say otherwise.
 * @example
 * ```ts
 * import { createVisualisation } from "attacca";
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ text }) => {
 *       text({ text: "Encore", x: 40, y: 80, fontSize: 64, fontFamily: "serif", fillStyle: "teal" });
 *     });
 *   })
 *   .render();
 * ```
 */
export interface TextOptions extends Point, Styles {
  /** What to write. `"\n"` begins a new line. */
  text: string | number;
  /** The size of the letters. The default is 32. */
  fontSize?: number;
  /** A font on this computer, or a list of them as in CSS. The default is `"system-ui, sans-serif"`. */
  fontFamily?: string;
  /** From 100 (thin) to 900 (black). The default is `"normal"`, which is 400. */
  fontWeight?: number | "normal" | "bold";
  /** `"normal"` (the default) or `"italic"`. */
  fontStyle?: "normal" | "italic";
  /** Extra room after each letter. */
  letterSpacing?: number;
  /** The distance between lines, as a multiple of `fontSize`. The default is 1.2. */
  lineHeight?: number;
  /** Which part of each line is at `x`. The default is `"left"`. */
  align?: "left" | "center" | "right";
  /**
   * Which part of the text is at `y`. The default is `"alphabetic"`, the line that the first row of letters stands
   * on.
   */
  baseline?: "top" | "middle" | "alphabetic" | "bottom";
}

/**
 * What `image` takes. With only a `width` or only a `height`, the image keeps its shape. With neither, it has its own
 * size.
 * @example
 * ```ts
 * import { createVisualisation, type ImageOptions } from "attacca";
 *
 * const badge: ImageOptions = { asset: "logo.png", x: 20, y: 20, width: 120 };
 * createVisualisation
 *   .setup(({ onRender }) => onRender(({ image }) => image(badge)))
 *   .render();
 * ```
 */
export interface ImageOptions extends Partial<Point>, Partial<Size>, Pick<Styles, "opacity" | "blendMode"> {
  /** The file name of an asset: PNG, JPEG, GIF, WebP, AVIF or SVG. */
  asset: string;
  /**
   * How the image fits when both sides are given. `"fill"` (the default) stretches it, `"contain"` shows it whole,
   * and `"cover"` crops it.
   */
  fit?: "fill" | "contain" | "cover";
}

/**
 * A gradient's colours: spread evenly, or each with its place from 0 to 1.
 * @example
 * ```ts
 * import { createVisualisation, type GradientStops } from "attacca";
 *
 * const stops: GradientStops = ["navy", [0.8, "tomato"], "gold"];
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ background, linearGradient, height }) => {
 *       const start = { x: 0, y: 0 };
 *       const end = { x: 0, y: height };
 *       background({ color: linearGradient({ start, end, stops }) });
 *     });
 *   })
 *   .render();
 * ```
 */
export type GradientStops = readonly (string | readonly [offset: number, color: string])[];
