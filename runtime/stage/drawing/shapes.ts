import { checkNumber, checkObject } from "../arguments";
import type { Shapes } from "./drawing-context";
import type { Painter } from "./painter";
import type { RectOptions } from "./shape-options";

const BACKGROUND = 'background({ color: "black" })';
const CIRCLE = "circle({ cx: 100, cy: 100, radius: 50 })";
const RECT = "rect({ x: 0, y: 0, width: 100, height: 50 })";
const LINE = "line({ start: { x: 0, y: 0 }, end: { x: 100, y: 50 } })";
const CORNERS = ["topLeft", "topRight", "bottomRight", "bottomLeft"] as const;

/** Radii stop at 0, because an easing may overshoot and the canvas would throw. */
export function createShapes(painter: Painter): Shapes {
  const { context } = painter;
  return {
    background(options) {
      checkObject(options, "background's argument", BACKGROUND);
      painter.fillCanvas(options.color);
    },

    circle(options) {
      checkObject(options, "circle's argument", CIRCLE);
      const { cx, cy, radius } = options;
      checkNumber(cx, "circle's cx", CIRCLE);
      checkNumber(cy, "circle's cy", CIRCLE);
      checkNumber(radius, "circle's radius", CIRCLE);
      context.beginPath();
      if (radius > 0) context.arc(cx, cy, radius, 0, 2 * Math.PI);
      painter.paint(options, true);
    },

    rect(options) {
      checkObject(options, "rect's argument", RECT);
      const { x = 0, y = 0, width, height, cornerRadius = 0 } = options;
      checkNumber(x, "rect's x", RECT);
      checkNumber(y, "rect's y", RECT);
      checkNumber(width, "rect's width", RECT);
      checkNumber(height, "rect's height", RECT);
      context.beginPath();
      if (cornerRadius === 0) context.rect(x, y, width, height);
      else context.roundRect(x, y, width, height, cornerRadii(cornerRadius));
      painter.paint(options, true);
    },

    line(options) {
      checkObject(options, "line's argument", LINE);
      const { start, end } = options;
      checkObject(start, "line's start", LINE);
      checkObject(end, "line's end", LINE);
      checkNumber(start.x, "line's start.x", LINE);
      checkNumber(start.y, "line's start.y", LINE);
      checkNumber(end.x, "line's end.x", LINE);
      checkNumber(end.y, "line's end.y", LINE);
      context.beginPath();
      context.moveTo(start.x, start.y);
      context.lineTo(end.x, end.y);
      painter.paint(options, false);
    },
  };
}

function cornerRadii(radius: RectOptions["cornerRadius"]): number | number[] {
  if (typeof radius !== "object" || radius === null) return cornerRadiusOf(radius);
  return CORNERS.map((corner) => cornerRadiusOf(radius[corner] ?? 0));
}

function cornerRadiusOf(radius: unknown): number {
  checkNumber(radius, "rect's cornerRadius", "cornerRadius: 10 or cornerRadius: { topLeft: 10 }");
  return Math.max(0, radius);
}
