import type { TempoMap } from "../../clock/tempo-map";

const MAX_LINES = 128;

/** The seconds of the bar lines from `fromSeconds` up to `toSeconds`. */
export function barLinesBetween(tempoMap: TempoMap, fromSeconds: number, toSeconds: number): number[] {
  const first = Math.max(0, Math.ceil(tempoMap.barsAt(fromSeconds)));
  const length = Math.min(MAX_LINES, Math.ceil(tempoMap.barsAt(toSeconds) - 1e-6) - first);
  return Array.from({ length }, (_, index) => tempoMap.secondsAt(first + index));
}
