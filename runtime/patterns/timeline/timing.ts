import Fraction from "fraction.js";
import { barOf, ONE } from "./bars";
import { barByBar, moved, read, readHeld } from "./timeline";
import type { Timeline } from "./timeline";

type TimeMap = (time: Fraction) => Fraction;

/** Bends time by an increasing function, `outward`. `inward` is its inverse. */
function warped(timeline: Timeline, outward: TimeMap, inward: TimeMap): Timeline {
  return (from, to, reading) =>
    read(timeline, inward(from), inward(to), reading).map((fragment) => moved(fragment, outward));
}

export function fast(timeline: Timeline, factor: Fraction): Timeline {
  if (factor.equals(ONE)) return timeline;
  return warped(
    timeline,
    (time) => time.div(factor),
    (time) => time.mul(factor),
  );
}

export function late(timeline: Timeline, bars: Fraction): Timeline {
  return warped(
    timeline,
    (time) => time.add(bars),
    (time) => time.sub(bars),
  );
}

/** Lengthens the first of each two steps by `amount` of a step, and shortens the second. */
export function swung(timeline: Timeline, amount: Fraction, stepsPerBar: number): Timeline {
  const pairsPerBar = new Fraction(stepsPerBar, 2);
  const bend =
    (knee: Fraction, newKnee: Fraction): TimeMap =>
    (time) => {
      const pairs = time.mul(pairsPerBar);
      const pair = barOf(pairs);
      const phase = pairs.sub(pair);
      const bent = phase.lt(knee)
        ? phase.mul(newKnee).div(knee)
        : ONE.sub(ONE.sub(phase).mul(ONE.sub(newKnee)).div(ONE.sub(knee)));
      return bent.add(pair).div(pairsPerBar);
    };
  const straight = ONE.div(2);
  const delayed = ONE.add(amount).div(2);
  return warped(timeline, bend(straight, delayed), bend(delayed, straight));
}

/** Each bar backwards. */
export function reversed(timeline: Timeline): Timeline {
  return barByBar((bar, from, to, reading) => {
    const mirror = new Fraction(2n * bar + 1n);
    return readHeld(timeline, mirror.sub(to), mirror.sub(from), reading).map((fragment) => ({
      content: fragment.content,
      begin: mirror.sub(fragment.end),
      end: mirror.sub(fragment.begin),
      from: mirror.sub(fragment.to),
      to: mirror.sub(fragment.from),
    }));
  });
}

/** Plays whichever timeline is picked for each bar. */
export function switched(pick: (bar: bigint) => Timeline): Timeline {
  return barByBar((bar, from, to, reading) => read(pick(bar), from, to, reading));
}
