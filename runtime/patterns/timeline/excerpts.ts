// Timelines that play parts of another, out of their order.
import Fraction from "fraction.js";
import { barOf, earlier, ONE, wrap, ZERO } from "./bars";
import { chanceAt, mix } from "./chance";
import { pulses } from "./structure";
import { read, readHeld, spend, withOrigins } from "./timeline";
import type { Fragment, Reading, Timeline } from "./timeline";
import { fast, late } from "./timing";

const bars = pulses(ONE);

/** For as long as each step lasts, plays the timeline that is given for it. */
export function inTurns(
  steps: Timeline,
  timelineFor: (step: Fragment, reading: Reading) => Timeline,
): Timeline {
  return (from, to, reading) =>
    readHeld(steps, from, to, reading).flatMap((step) =>
      read(timelineFor(step, reading), step.from, step.to, reading).map((fragment) =>
        withOrigins(fragment, step.content.origins),
      ),
    );
}

/** Moves the time `start` to where the step begins, and ends the events with the step. */
export function restarted(timeline: Timeline, step: Fragment, start = ZERO): Timeline {
  const moved = late(timeline, step.begin.sub(start));
  return (from, to, reading) =>
    read(moved, from, to, reading).map((fragment) => ({ ...fragment, end: earlier(fragment.end, step.end) }));
}

/** One stretch, over and over. */
export function looped(timeline: Timeline, start: Fraction, length: Fraction): Timeline {
  return inTurns(pulses(length.inverse()), (pass) => restarted(timeline, pass, start));
}

/** Fills each bar with repeats of its own beginning. */
export function lingering(timeline: Timeline, share: Fraction): Timeline {
  return inTurns(bars, (bar) => restarted(looped(timeline, bar.begin, share), bar));
}

/** Stretches a part of each bar over all of it. */
export function zoomed(timeline: Timeline, from: Fraction, to: Fraction): Timeline {
  const length = to.sub(from);
  return inTurns(bars, (bar) => restarted(fast(timeline, length), bar, bar.begin.add(from).div(length)));
}

/** Cuts each bar into equal parts, and plays each once, in an order of chance. */
export function shuffled(timeline: Timeline, parts: number, site: number): Timeline {
  let last: { key: string; order: number[] } | undefined;

  function orderIn(bar: Fraction, reading: Reading): number[] {
    const key = `${reading.seed} ${bar.toFraction()}`;
    if (last?.key === key) return last.order;
    spend(reading, parts);
    const lots = Array.from({ length: parts }, (_, part) => chanceAt(reading.seed, mix(site, part), bar));
    last = { key, order: [...lots.keys()].sort((a, b) => lots[a]! - lots[b]!) };
    return last.order;
  }

  return inTurns(pulses(new Fraction(parts)), (step, reading) => {
    const bar = new Fraction(barOf(step.begin));
    const place = wrap(Number(barOf(step.begin.mul(parts))), parts);
    return restarted(timeline, step, bar.add(new Fraction(orderIn(bar, reading)[place]!, parts)));
  });
}
