import Fraction from "fraction.js";
import { barOf, wrap } from "./bars";
import { repeating, steady } from "./layout";
import { following } from "./numbers";
import type { Numbers } from "./numbers";
import { clipped, withOrigins, read, readHeld, soundingAt, spend } from "./timeline";
import type { Content, Fragment, Reading, Timeline } from "./timeline";
import { fast, late, switched } from "./timing";

const PULSE: Content = { value: 1, controls: {}, origins: [] };

export function pulses(perBar: Fraction): Timeline {
  return fast(steady(PULSE), perBar);
}

/** At each event of `rhythm`, plays what `timeline` holds at that moment. `pick` may choose among those values. */
export function struck(
  timeline: Timeline,
  rhythm: Timeline,
  pick: (sounding: Fragment[], beat: Fragment, reading: Reading) => Content[] = (sounding) =>
    sounding.map(({ content }) => content),
): Timeline {
  return (from, to, reading) =>
    read(rhythm, from, to, reading).flatMap((beat) =>
      pick(soundingAt(timeline, beat.begin, reading), beat, reading).map((content) =>
        withOrigins({ ...beat, content }, beat.content.origins),
      ),
    );
}

/** Drops the events whose value is 0. */
export function withoutZeros(switches: Timeline): Timeline {
  return (from, to, reading) =>
    read(switches, from, to, reading).filter(({ content }) => content.value !== 0);
}

/** Keeps the events that start during an event of `gate`. */
export function masked(timeline: Timeline, gate: Timeline): Timeline {
  return (from, to, reading) =>
    read(timeline, from, to, reading).flatMap((fragment) => {
      const [open] = soundingAt(gate, fragment.begin, reading);
      return open ? withOrigins(fragment, open.content.origins) : [];
    });
}

/** Keeps the events that `masked` drops. */
export function unmasked(timeline: Timeline, gate: Timeline): Timeline {
  return (from, to, reading) =>
    read(timeline, from, to, reading).filter(({ begin }) => soundingAt(gate, begin, reading).length === 0);
}

/** One event in each bar, which fills the first of its equal parts, then the second, and so on. */
export function wanderingPulse(parts: number): Timeline {
  return switched((bar) => {
    const part = wrap(Number(bar), parts);
    return repeating([
      { content: PULSE, begin: new Fraction(part, parts), end: new Fraction(part + 1, parts) },
    ]);
  });
}

/**
 * Cuts a fragment's event into `count` equal events. It gives those that `wanted` allows and that lie within the
 * fragment.
 */
export function sliced(
  fragment: Fragment,
  count: number,
  reading: Reading,
  wanted?: (index: number) => boolean,
): Fragment[] {
  const length = fragment.end.sub(fragment.begin).div(count);
  const indexAt = (time: Fraction): number => Number(barOf(time.sub(fragment.begin).div(length)));
  const first = indexAt(fragment.from);
  const last = Math.min(indexAt(fragment.to), count - 1);
  spend(reading, last - first);

  const slices: Fragment[] = [];
  for (let index = first; index <= last; index++) {
    if (wanted?.(index) === false) continue;
    const begin = fragment.begin.add(length.mul(index));
    const end = begin.add(length);
    slices.push(...clipped({ ...fragment, begin, end, from: begin, to: end }, fragment.from, fragment.to));
  }
  return slices;
}

/** Repeats each event within its own span. */
export function plied(timeline: Timeline, times: Numbers): Timeline {
  return (from, to, reading) => {
    const plan = readHeld(timeline, from, to, reading).map((fragment) => ({
      fragment,
      count: times.at(fragment.begin, reading)[0],
    }));
    const shareOf = ({ begin, end, from, to }: Fragment): number =>
      to.sub(from).div(end.sub(begin)).valueOf();
    spend(
      reading,
      plan.reduce((sum, { fragment, count }) => sum + shareOf(fragment) * (count?.value ?? 1), 0),
    );
    return plan.flatMap(({ fragment, count }) =>
      count ? sliced(withOrigins(fragment, count.origins), count.value, reading) : fragment,
    );
  };
}

/**
 * Bjorklund's algorithm, which gives a string such as `x..x..x.`. It appends the leftover groups to the others until
 * at most one is left over.
 */
function spread(hits: number, steps: number): string {
  let front = "x";
  let fronts = hits;
  let back = ".";
  let backs = steps - hits;
  while (Math.min(fronts, backs) > 1) {
    [front, fronts, back, backs] = [
      front + back,
      Math.min(fronts, backs),
      fronts > backs ? front : back,
      Math.abs(fronts - backs),
    ];
  }
  return front.repeat(fronts) + back.repeat(backs);
}

function euclideanPulses(hits: number, steps: number, rotation: number, isLegato: boolean): Timeline {
  const grid = spread(Math.min(Math.abs(hits), steps), steps);
  const sounding = hits < 0 ? "." : "x";
  const starts = [...Array(steps).keys()].filter((step) => grid[wrap(step - rotation, steps)] === sounding);
  // The last legato hit lasts over the bar line, so the rhythm is laid out from its first hit.
  const shift = isLegato ? (starts[0] ?? 0) : 0;
  const events = starts.map((step, index) => ({
    content: PULSE,
    begin: new Fraction(step - shift, steps),
    end: new Fraction(isLegato ? (starts[index + 1] ?? steps + shift) - shift : step + 1, steps),
  }));
  return shift === 0 ? repeating(events) : late(repeating(events), new Fraction(shift, steps));
}

/**
 * Negative `hits` play the gaps instead, and `rotation` moves the rhythm later by whole steps. A legato hit lasts until
 * the next.
 */
export function euclidean(
  timeline: Timeline,
  hits: Numbers,
  steps: Numbers,
  rotation: Numbers,
  isLegato = false,
): Timeline {
  const rhythm = following(hits, (k) =>
    following(steps, (n) =>
      following(rotation, (turn) => {
        let built: Timeline | undefined;
        return (from, to, reading) => {
          if (!built) spend(reading, n);
          built ??= euclideanPulses(k, n, turn, isLegato);
          return built(from, to, reading);
        };
      }),
    ),
  );
  return struck(timeline, rhythm);
}

/** The error message for a Euclidean rhythm that always has more hits than steps. */
export function euclideanProblem(
  { constant: hits }: Numbers,
  { constant: steps }: Numbers,
): string | undefined {
  if (hits === undefined || steps === undefined || Math.abs(hits) <= steps) return undefined;
  return `${Math.abs(hits)} hits do not fit in ${steps} steps. Write the hits first and the steps second, as in (3,8).`;
}
