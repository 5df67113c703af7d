import Fraction from "fraction.js";
import { barSecondsOf } from "../clock/tempo-map";
import type { Curve } from "../patterns/playing";
import type { CurvePoint, Span } from "./track";

const SMOOTH_STEP_SECONDS = 0.01;

/**
 * The points that make a parameter follow a curve through a span. `fresh` adds a point for the value at the span's
 * start.
 */
export function pointsOf(curve: Curve, { from, to, tempoMap, seed }: Span, fresh: boolean): CurvePoint[] {
  let times = curve.stepsIn(from, to, seed);
  if (curve.smooth) {
    const perBar = Math.ceil(barSecondsOf(tempoMap.tempoAt(from.valueOf())) / SMOOTH_STEP_SECONDS);
    const first = from.mul(perBar).ceil().valueOf();
    const count = to.mul(perBar).ceil().valueOf() - first;
    times = Array.from({ length: count }, (_, index) => new Fraction(first + index, perBar));
  }
  if (fresh && !times[0]?.equals(from)) times = [from, ...times];

  return times.flatMap((time, index) => {
    const value = curve.valueAt(time, seed);
    const ramp = curve.smooth && !(fresh && index === 0);
    return value === undefined ? [] : { seconds: tempoMap.secondsAt(time.valueOf()), value, ramp };
  });
}
