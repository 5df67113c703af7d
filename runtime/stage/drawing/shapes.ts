import { checkNumber, checkObject } from "../arguments";
import type { Shapes } from "./drawing-context";
import { checkPoint, leftOut, type Point } from "./geometry";
import type { Painter } from "./painter";
import type { RectOptions } from "./shape-options";

const CIRCLE = "circle({ cx: 100, cy: 100, radius: 50 })";
const RECT = "rect({ x: 0, y: 0, width: 100, height: 50 })";
const LINE = "line({ start: { x: 0, y: 0 }, end: { x: 100, y: 50 } })";
const ELLIPSE = "ellipse({ cx: 100, cy: 100, radiusX: 80, radiusY: 40 })";
const ARC = "arc({ cx: 100, cy: 100, radius: 50, startAngle: 0, endAngle: Math.PI })";
const CORNERS = ["topLeft", "topRight", "bottomRight", "bottomLeft"] as const;

/** Radii stop at 0, because an easing may overshoot and the canvas would throw. */
export function createShapes(painter: Painter): Pick<Shapes, "circle" | "ellipse" | "arc" | "rect" | "line"> {
  const { context } = painter;
  return {
    circle(options) {
      checkObject(options, "circle's argument", CIRCLE);
      const { cx = leftOut(options, "cx"), cy = leftOut(options, "cy"), radius } = options;
      checkNumber(cx, "circle's cx", CIRCLE);
      checkNumber(cy, "circle's cy", CIRCLE);
      checkNumber(radius, "circle's radius", CIRCLE);
      context.beginPath();
      if (radius > 0) context.arc(cx, cy, radius, 0, 2 * Math.PI);
      painter.paint(options, true);
    },

    ellipse(options) {
      checkObject(options, "ellipse's argument", ELLIPSE);
      const {
        cx = leftOut(options, "cx"),
        cy = leftOut(options, "cy"),
        radiusX,
        radiusY,
        rotation = 0,
      } = options;
      checkNumber(cx, "ellipse's cx", ELLIPSE);
      checkNumber(cy, "ellipse's cy", ELLIPSE);
      checkNumber(radiusX, "ellipse's radiusX", ELLIPSE);
      checkNumber(radiusY, "ellipse's radiusY", ELLIPSE);
      checkNumber(rotation, "ellipse's rotation", "rotation: Math.PI / 4");
      context.beginPath();
      if (radiusX > 0 && radiusY > 0) context.ellipse(cx, cy, radiusX, radiusY, rotation, 0, 2 * Math.PI);
      painter.paint(options, true);
    },

    arc(options) {
      checkObject(options, "arc's argument", ARC);
      const {
        cx = leftOut(options, "cx"),
        cy = leftOut(options, "cy"),
        radius,
        startAngle = 0,
        endAngle,
      } = options;
      checkNumber(cx, "arc's cx", ARC);
      checkNumber(cy, "arc's cy", ARC);
      checkNumber(radius, "arc's radius", ARC);
      checkNumber(startAngle, "arc's startAngle", ARC);
      checkNumber(endAngle, "arc's endAngle", ARC);
      const trace = (isSlice: boolean): void => {
        context.beginPath();
        if (isSlice) context.moveTo(cx, cy);
        if (radius > 0) context.arc(cx, cy, radius, startAngle, endAngle, endAngle < startAngle);
      };
      painter.paint(options, true, {
        fill: () => {
          trace(true);
          context.fill();
        },
        stroke: () => {
          trace(false);
          context.stroke();
        },
      });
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
      const from = pointOf(start, "line's start");
      const to = pointOf(end, "line's end");
      context.beginPath();
      context.moveTo(from.x, from.y);
      context.lineTo(to.x, to.y);
      painter.paint(options, false);
    },
  };
}

function pointOf(given: Partial<Point>, name: string): Point {
  if (Number.isFinite(given?.x) && Number.isFinite(given.y)) return given as Point;
  checkObject(given, name, LINE);
  // An array has no x and y either, and was not meant as the top left.
  const isPoint = !Array.isArray(given);
  const { x = isPoint ? leftOut(given, "x") : undefined, y = leftOut(given, "y") } = given;
  const point = { x, y } as Point;
  checkPoint(point, name, LINE);
  return point;
}

function cornerRadii(radius: RectOptions["cornerRadius"]): number | number[] {
  if (typeof radius !== "object" || radius === null) return cornerRadiusOf(radius);
  return CORNERS.map((corner) => cornerRadiusOf(radius[corner] ?? 0));
}

function cornerRadiusOf(radius: unknown): number {
  checkNumber(radius, "rect's cornerRadius", "cornerRadius: 10 or cornerRadius: { topLeft: 10 }");
  return Math.max(0, radius);
}
