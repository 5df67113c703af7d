import { checkFunction, checkNumber, checkObject } from "../arguments";
import type { Scopes } from "./drawing-context";
import type { Point } from "./geometry";
import type { Painter } from "./painter";

const WITH_STYLES = 'withStyles({ strokeStyle: "red" }, () => { … })';
const TRANSLATE = "translate({ x: 100, y: 50 }, () => { … })";
const ROTATE = "rotate(Math.PI / 4, () => { … }) or rotate({ degrees: 45 }, () => { … })";
const SCALE = "scale({ x: 2, y: 2 }, () => { … })";
const ORIGIN = "origin: { x: 100, y: 50 }";
const TOP_LEFT: Point = { x: 0, y: 0 };

export function createScopes(painter: Painter): Scopes {
  /** Applies a turn or a stretch that leaves `origin` where it is. */
  function around<Result>(
    origin: Point | undefined,
    a: number,
    b: number,
    c: number,
    d: number,
    draw: () => Result,
  ): Result {
    const { x, y } = origin ?? TOP_LEFT;
    checkNumber(x, "origin's x", ORIGIN);
    checkNumber(y, "origin's y", ORIGIN);
    return painter.transformed(a, b, c, d, x - a * x - c * y, y - b * x - d * y, draw);
  }

  return {
    withStyles(styles, draw) {
      checkObject(styles, "withStyles's first argument", WITH_STYLES);
      checkFunction(draw, "withStyles's second argument", WITH_STYLES);
      const outer = painter.styles;
      painter.styles = {
        fillStyle: styles.fillStyle ?? outer.fillStyle,
        strokeStyle: styles.strokeStyle ?? outer.strokeStyle,
        strokeWidth: styles.strokeWidth ?? outer.strokeWidth,
        opacity: styles.opacity ?? outer.opacity,
        blendMode: styles.blendMode ?? outer.blendMode,
      };
      try {
        return draw();
      } finally {
        painter.styles = outer;
      }
    },

    translate(offset, draw) {
      checkObject(offset, "translate's first argument", TRANSLATE);
      checkFunction(draw, "translate's second argument", TRANSLATE);
      checkNumber(offset.x, "translate's x", TRANSLATE);
      checkNumber(offset.y, "translate's y", TRANSLATE);
      return painter.transformed(1, 0, 0, 1, offset.x, offset.y, draw);
    },

    rotate(angle, draw) {
      const turn = typeof angle === "object" ? angle : undefined;
      const amount = turn ? turn.degrees : angle;
      checkNumber(amount, turn ? "rotate's degrees" : "rotate's angle", ROTATE);
      checkFunction(draw, "rotate's second argument", ROTATE);
      const radians = turn ? (amount * Math.PI) / 180 : amount;
      const cos = Math.cos(radians);
      const sin = Math.sin(radians);
      return around(turn?.origin, cos, sin, -sin, cos, draw);
    },

    scale(factor, draw) {
      const factors: Partial<Point> & { sx?: number; sy?: number; origin?: Point } =
        typeof factor === "number" ? { x: factor, y: factor } : factor;
      checkObject(factors, "scale's first argument", SCALE);
      checkFunction(draw, "scale's second argument", SCALE);
      const x = factors.sx ?? factors.x;
      const y = factors.sy ?? factors.y;
      checkNumber(x, "scale's x", SCALE);
      checkNumber(y, "scale's y", SCALE);
      return around(factors.origin, x, 0, 0, y, draw);
    },
  };
}
