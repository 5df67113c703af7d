import { badArgument, checkNumber, checkObject } from "../arguments";
import type { Shapes } from "./drawing-context";
import { checkPoint, leftOut, type Point } from "./geometry";
import type { Painter } from "./painter";

const POINTS = "points: [{ x: 0, y: 0 }, { x: 100, y: 0 }, { x: 50, y: 80 }]";
const POLYGON = `polygon({ cx: 100, cy: 100, radius: 50, sides: 6 }) or polygon({ ${POINTS} })`;
const PATH = `path({ ${POINTS} }) or path({ d: "M 0 0 L 100 50" })`;
/** A polygon with more sides looks no rounder, and a number far beyond it would freeze the stage. */
const MOST_SIDES = 1000;

/** The shapes that are made of any number of points. */
export function createOutlines(painter: Painter): Pick<Shapes, "polygon" | "path"> {
  const { context } = painter;

  function traceLines(points: readonly Point[]): void {
    for (const { x, y } of points) context.lineTo(x, y);
  }

  /** A Catmull-Rom spline: at each point, it runs parallel to the line between that point's neighbours. */
  function traceCurve(points: readonly Point[], closed: boolean): void {
    const count = points.length;
    if (count < 3) return traceLines(points);
    const at = (index: number): Point =>
      points[closed ? (index + count) % count : Math.min(count - 1, Math.max(0, index))]!;
    context.moveTo(at(0).x, at(0).y);
    for (let index = 0; index < (closed ? count : count - 1); index++) {
      const before = at(index - 1);
      const from = at(index);
      const to = at(index + 1);
      const after = at(index + 2);
      context.bezierCurveTo(
        from.x + (to.x - before.x) / 6,
        from.y + (to.y - before.y) / 6,
        to.x - (after.x - from.x) / 6,
        to.y - (after.y - from.y) / 6,
        to.x,
        to.y,
      );
    }
  }

  function strokeRounded(path?: Path2D): void {
    const { lineCap, lineJoin } = context;
    context.lineCap = context.lineJoin = "round";
    if (path) context.stroke(path);
    else context.stroke();
    context.lineCap = lineCap;
    context.lineJoin = lineJoin;
  }

  return {
    polygon(options) {
      checkObject(options, "polygon's argument", POLYGON);
      context.beginPath();
      if ("points" in options) traceLines(checkedPoints(options.points, "polygon"));
      else {
        const {
          cx = leftOut(options, "cx"),
          cy = leftOut(options, "cy"),
          radius,
          sides,
          rotation = 0,
        } = options;
        checkNumber(cx, "polygon's cx", POLYGON);
        checkNumber(cy, "polygon's cy", POLYGON);
        checkNumber(radius, "polygon's radius", POLYGON);
        checkNumber(sides, "polygon's sides", POLYGON);
        checkNumber(rotation, "polygon's rotation", "rotation: Math.PI / 4");
        if (sides < 3) throw badArgument("polygon's sides", "3 or more", sides, "sides: 3");
        const corners = radius > 0 ? Math.min(MOST_SIDES, Math.round(sides)) : 0;
        for (let corner = 0; corner < corners; corner++) {
          const angle = rotation + (2 * Math.PI * corner) / corners;
          context.lineTo(cx + radius * Math.sin(angle), cy - radius * Math.cos(angle));
        }
      }
      context.closePath();
      painter.paint(options, true);
    },

    path(options) {
      checkObject(options, "path's argument", PATH);
      if ("d" in options) {
        const path = pathOf(options.d);
        painter.paint(options, true, { fill: () => context.fill(path), stroke: () => strokeRounded(path) });
        return;
      }
      const { points, smooth = false, closed = false } = options;
      context.beginPath();
      (smooth ? traceCurve : traceLines)(checkedPoints(points, "path"), closed);
      if (closed) context.closePath();
      painter.paint(options, true, { fill: () => context.fill(), stroke: strokeRounded });
    },
  };
}

function checkedPoints(points: readonly Point[], shape: string): readonly Point[] {
  if (!Array.isArray(points)) throw badArgument(`${shape}'s points`, "an array", points, POINTS);
  const bad = points.findIndex((point?: Point) => !Number.isFinite(point?.x) || !Number.isFinite(point?.y));
  if (bad >= 0) checkPoint(points[bad] as Point, `${shape}'s points[${bad}]`, POINTS);
  return points;
}

/** Parses an SVG path, and throws at a mistake. The browser would silently stop there. */
function pathOf(d: unknown): Path2D {
  if (d instanceof Path2D) return d;
  if (typeof d === "string" && /^\s*(?:m[\d\s,.+\-eachlmqstvz]*)?$/i.test(d)) return new Path2D(d);
  throw badArgument("path's d", "an SVG path of commands and numbers", d, 'd: "M 0 0 L 100 50"');
}
