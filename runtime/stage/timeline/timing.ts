import { checkFunction } from "../arguments";
import type { Timing } from "./timing-context";
import { animateAt } from "./animate";
import { toMs } from "./visual-time";

/** The functions of time that a renderer gets. `timeMs` reads the clock of the renderer that is running. */
export function createTiming(timeMs: () => number): Timing {
  return {
    animate: (timeline) => animateAt(timeline, timeMs()),
    beforeTime: (time, draw) => drawIf(timeMs() < toMs(time, "beforeTime's time"), draw),
    afterTime: (time, draw) => drawIf(timeMs() >= toMs(time, "afterTime's time"), draw),
    duringTimeInterval(start, end, draw) {
      const startMs = toMs(start, "duringTimeInterval's start");
      const endMs = toMs(end, "duringTimeInterval's end");
      return drawIf(startMs <= timeMs() && timeMs() < endMs, draw);
    },
  };
}

function drawIf(isTime: boolean, draw: (() => void) | undefined): boolean {
  if (draw === undefined) return isTime;
  checkFunction(draw, "What follows the time", "afterTime(1000, () => { … })");
  if (isTime) draw();
  return isTime;
}
