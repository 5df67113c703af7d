import { badArgument, checkNumber, checkObject } from "../arguments";
import type { Gradients } from "./drawing-context";
import { checkPoint } from "./geometry";
import { checkPaint, isInvisible } from "./paint";
import type { GradientStops } from "./shape-options";

const STOPS = 'stops: ["gold", "tomato"]';
const PLACED_STOPS = 'stops: ["gold", [0.8, "tomato"], "navy"]';
const LINEAR = `linearGradient({ start: { x: 0, y: 0 }, end: { x: 0, y: 100 }, ${STOPS} })`;
const RADIAL = `radialGradient({ cx: 100, cy: 100, radius: 50, ${STOPS} })`;
const CONIC = `conicGradient({ cx: 100, cy: 100, ${STOPS} })`;

export function createGradients(context: CanvasRenderingContext2D): Gradients {
  const reader = new OffscreenCanvas(1, 1).getContext("2d")!;

  /** The same colour, fully transparent. A canvas gives a colour back as `#rrggbb`, `rgba(…)` or a form with spaces. */
  function faded(color: string): string {
    reader.fillStyle = color;
    const read = reader.fillStyle;
    if (read.startsWith("#")) return `${read}00`;
    return read.includes(",") ? read.replace(/[^,]*$/, "0)") : read.replace(/(\/.*)?\)$/, " / 0)");
  }

  function withStops(gradient: CanvasGradient, stops: GradientStops): CanvasGradient {
    const placed = placedStops(stops);
    placed.forEach(([offset, color], index) => {
      if (!isInvisible(color)) return gradient.addColorStop(offset, color);
      // To a canvas "transparent" is a kind of black, and a glow would turn grey on its way there.
      for (const [, neighbour] of [placed[index - 1], placed[index + 1]].filter(
        (stop) => stop !== undefined,
      )) {
        gradient.addColorStop(offset, isInvisible(neighbour) ? "transparent" : faded(neighbour));
      }
    });
    return gradient;
  }

  return {
    linearGradient(options) {
      checkObject(options, "linearGradient's argument", LINEAR);
      const { start, end, stops } = options;
      checkPoint(start, "linearGradient's start", LINEAR);
      checkPoint(end, "linearGradient's end", LINEAR);
      return withStops(context.createLinearGradient(start.x, start.y, end.x, end.y), stops);
    },

    radialGradient(options) {
      checkObject(options, "radialGradient's argument", RADIAL);
      const { cx, cy, radius, stops } = options;
      checkNumber(cx, "radialGradient's cx", RADIAL);
      checkNumber(cy, "radialGradient's cy", RADIAL);
      checkNumber(radius, "radialGradient's radius", RADIAL);
      return withStops(context.createRadialGradient(cx, cy, 0, cx, cy, Math.max(0, radius)), stops);
    },

    conicGradient(options) {
      checkObject(options, "conicGradient's argument", CONIC);
      const { cx, cy, startAngle = 0, stops } = options;
      checkNumber(cx, "conicGradient's cx", CONIC);
      checkNumber(cy, "conicGradient's cy", CONIC);
      checkNumber(startAngle, "conicGradient's startAngle", "startAngle: Math.PI");
      return withStops(context.createConicGradient(startAngle, cx, cy), stops);
    },
  };
}

/** Gives each stop its offset. As in CSS, an offset is never less than the one before it. */
function placedStops(stops: GradientStops): [number, string][] {
  if (!Array.isArray(stops) || stops.length < 2) {
    throw badArgument("A gradient's stops", "an array of two colours or more", stops, STOPS);
  }
  let least = 0;
  return Array.from(stops, (stop: unknown, index) => {
    const [offset, color]: unknown[] = Array.isArray(stop) ? stop : [index / (stops.length - 1), stop];
    checkNumber(offset, "A stop's place", PLACED_STOPS);
    if (typeof color !== "string") throw badArgument("A stop", "a colour", color, PLACED_STOPS);
    if (!isInvisible(color)) checkPaint(color, "A gradient's stop");
    least = Math.min(1, Math.max(least, offset));
    return [least, color];
  });
}
