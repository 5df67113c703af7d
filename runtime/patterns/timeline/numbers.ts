import type Fraction from "fraction.js";
import { received } from "../../errors/received";
import { MAX_EVENTS_PER_BAR, TOO_DENSE } from "../limits";
import { mistakeIn } from "./notation-error";
import { exact } from "./bars";
import { chanceAt } from "./chance";
import { steady } from "./layout";
import { clipped, withOrigins, moved, read, readHeld, soundingAt, spend } from "./timeline";
import type { Origin, Fragment, Reading, Timeline, Written } from "./timeline";
import { late } from "./timing";

export interface Sample {
  readonly value: number;
  readonly origins: readonly Origin[];
}

export type Sampler = (time: Fraction, reading: Reading) => Sample | undefined;

/** A numeric argument, which may change over time. */
export interface Numbers {
  readonly constant?: number;
  readonly smooth: boolean;
  /** The least and the greatest value, where they are known beforehand. */
  readonly bounds?: readonly [number, number];
  /** The values at a time. A rest has none, and stacked layers have several. */
  at(time: Fraction, reading: Reading): Sample[];
  /** The values as steps. A signal holds one value for each bar. */
  readonly steps: Timeline;
}

/** The values that a numeric argument accepts. */
export interface NumberRule {
  /** Describes them in an error, after the words "must be". */
  readonly wants: string;
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
}

const dense = { min: 1e-6, max: MAX_EVENTS_PER_BAR };
export const ANY: NumberRule = { wants: "a number", min: -Number.MAX_VALUE, max: Number.MAX_VALUE };
export const OFFSET: NumberRule = {
  wants: "a number within a million of 0, such as 0.25",
  min: -1e6,
  max: 1e6,
};
export const LENGTH: NumberRule = {
  wants: "a number above 0 and up to a million, such as 2",
  min: 1e-6,
  max: 1e6,
};
export const SPEED: NumberRule = { wants: "a number above 0 and up to 4,096, such as 2", ...dense };
export const SLOWNESS: NumberRule = {
  ...LENGTH,
  min: 1 / dense.max,
  wants: "a number from 1/4096 to a million, such as 2",
};
export const COUNT: NumberRule = {
  wants: "a whole number from 1 to 4,096, such as 4",
  ...dense,
  min: 1,
  whole: true,
};
export const SIGNED_COUNT: NumberRule = {
  ...COUNT,
  min: -dense.max,
  wants: "a whole number within 4,096 of 0, such as 3",
};
export const SHARE: NumberRule = { wants: "a number from 0 to 1, such as 0.5", min: 0, max: 1 };

/**
 * Returns the value if the rule allows it. Otherwise it throws an error that points into the notation that the value
 * came from.
 */
export function checked(
  value: unknown,
  what: string,
  rule: NumberRule,
  origins: readonly Origin[] = [],
): number {
  const isNumber = typeof value === "number";
  if (isNumber && value >= rule.min && value <= rule.max && (!rule.whole || Number.isInteger(value)))
    return value;

  const overLimit =
    isNumber && (rule === SLOWNESS ? value > 0 && value < 1 : value > dense.max && rule.max === dense.max);
  const problem = `${what} must be ${rule.wants}, but received ${received(value)}.`;
  throw mistakeIn(origins, overLimit ? `${problem} ${TOO_DENSE}.` : problem);
}

export function constantNumbers(value: number, origins: readonly Origin[] = []): Numbers {
  const samples = [{ value, origins }];
  const steps = steady({ value, origins, controls: {} });
  return { constant: value, smooth: false, bounds: [value, value], at: () => samples, steps };
}

/**
 * Uses a pattern's values as a numeric argument. Those known beforehand are checked at once, and the others when they
 * are read.
 */
export function steppedNumbers(
  { timeline, written }: { timeline: Timeline; written?: readonly Written[] },
  what: string,
  rule: NumberRule,
): Numbers {
  const check = ({ value, origins }: Written): number => checked(value, what, rule, origins);
  const values = written?.map(check);
  const steps: Timeline = (from, to, reading) => {
    const fragments = timeline(from, to, reading);
    for (const { content } of fragments) check(content);
    return fragments;
  };
  return {
    smooth: false,
    bounds: values?.length
      ? [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))]
      : undefined,
    at: (time, reading) => soundingAt(steps, time, reading).map(({ content }) => content as Sample),
    steps,
  };
}

/** Builds a timeline for each value of an argument, and plays it for as long as that value lasts. */
export function following(numbers: Numbers, build: (value: number) => Timeline): Timeline {
  if (numbers.constant !== undefined) return build(numbers.constant);

  let last: { value: number; timeline: Timeline } | undefined;
  return (from, to, reading) =>
    readHeld(numbers.steps, from, to, reading).flatMap((step) => {
      const { value, origins } = step.content as Sample;
      if (last?.value !== value) last = { value, timeline: build(value) };
      return read(last.timeline, step.from, step.to, reading).map((fragment) =>
        withOrigins(fragment, origins),
      );
    });
}

/**
 * Changes each event by the argument's value at the event's start, once for each of the argument's layers. During a
 * rest, the event is unchanged.
 */
export function applying(
  timeline: Timeline,
  numbers: Numbers,
  change: (fragment: Fragment, value: number) => Fragment,
): Timeline {
  return (from, to, reading) =>
    read(timeline, from, to, reading).flatMap((fragment) => {
      const samples = numbers.at(fragment.begin, reading);
      spend(reading, samples.length);
      if (samples.length === 0) return fragment;
      return samples.map(({ value, origins }) => withOrigins(change(fragment, value), origins));
    });
}

/**
 * Moves events later, or earlier with a `direction` of -1. A signal moves each event by its own amount, and none is
 * lost.
 */
export function shifted(timeline: Timeline, bars: Numbers, direction: 1 | -1): Timeline {
  if (!bars.smooth || !bars.bounds)
    return following(bars, (value) => late(timeline, exact(value * direction)));

  const a = bars.bounds[0] * direction;
  const b = bars.bounds[1] * direction;
  const least = exact(Math.min(a, b) - 1e-9);
  const most = exact(Math.max(a, b) + 1e-9);
  const nudged = applying(timeline, bars, (fragment, value) => {
    const shift = exact(value * direction);
    return moved(fragment, (time) => time.add(shift));
  });
  return (from, to, reading) =>
    read(nudged, from.sub(most), to.sub(least), reading).flatMap((fragment) => clipped(fragment, from, to));
}

/** Picks events by chance, and gives the picked ones or the others, as `picked` says. */
export function byChance(timeline: Timeline, probability: Numbers, site: number, picked: boolean): Timeline {
  return (from, to, reading) =>
    read(timeline, from, to, reading).filter(({ begin }) => {
      const threshold = probability.at(begin, reading)[0]?.value ?? 0;
      return chanceAt(reading.seed, site, begin) < threshold === picked;
    });
}
