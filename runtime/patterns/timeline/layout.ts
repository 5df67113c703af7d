import Fraction from "fraction.js";
import { earlier, exactWeights, later, ONE, ZERO } from "./bars";
import { chanceAt, mixText } from "./chance";
import { barByBar, clipped, moved, read, spend } from "./timeline";
import type { Content, Fragment, Timeline } from "./timeline";
import { fast } from "./timing";

export const silence: Timeline = () => [];

/** One event a bar, as long as the bar. */
export function steady(content: Content): Timeline {
  return barByBar((bar, from, to) => {
    const begin = from.d === 1n ? from : new Fraction(bar);
    return [{ content, begin, end: to.d === 1n ? to : new Fraction(bar + 1n), from, to }];
  });
}

/** The same events in every bar. Their times run from 0 to 1. */
export function repeating(events: readonly Pick<Fragment, "content" | "begin" | "end">[]): Timeline {
  const rough = events.map((event) => ({ event, begin: event.begin.valueOf(), end: event.end.valueOf() }));
  return barByBar((bar, from, to, reading) => {
    // Floats rule out most events cheaply; fractions decide the rest. A very long fraction is NaN, and rules out none.
    const low = from.sub(bar).valueOf() - 1e-9;
    const high = to.sub(bar).valueOf() + 1e-9;
    const near = rough.filter(({ begin, end }) => !(begin >= high || end <= low));
    spend(reading, near.length + (rough.length >> 8));
    return near.flatMap(({ event }) => {
      const begin = event.begin.add(bar);
      const end = event.end.add(bar);
      return clipped({ content: event.content, begin, end, from: begin, to: end }, from, to);
    });
  });
}

export function layered(layers: readonly Timeline[]): Timeline {
  if (layers.length === 1) return layers[0]!;
  return (from, to, reading) => layers.flatMap((layer) => read(layer, from, to, reading));
}

/** One of the options in each bar, by chance. With `eachMoment`, what samples it gets a new choice every time. */
export function chosen(options: readonly Timeline[], site: number, eachMoment = false): Timeline {
  return barByBar((bar, from, to, reading) => {
    const time = eachMoment && reading.isInstant ? from : new Fraction(bar);
    const index = Math.floor(chanceAt(reading.seed, site, time) * options.length);
    return read(options[index]!, from, to, reading);
  });
}

/** The same timeline with another seed, so that it makes other choices. Take 0 keeps the seed. */
export function reseeded(timeline: Timeline, take: number | bigint): Timeline {
  if (Number(take) === 0) return timeline;
  return (from, to, reading) =>
    timeline(from, to, { ...reading, seed: mixText(0, `${reading.seed} ${take}`) });
}

export interface Step {
  readonly timeline: Timeline;
  readonly weight: number;
}

/** Steps laid end to end. `length` is the sum of their weights. */
export interface Row {
  readonly timeline: Timeline;
  readonly length: Fraction;
}

/** Shares each bar among the steps by weight. In bar n, each step plays bar n of its own timeline. */
export function row(steps: readonly Step[]): Row {
  const weights = exactWeights(steps.map((step) => step.weight));
  if (steps.length <= 1) return { timeline: steps[0]?.timeline ?? silence, length: weights[0] ?? ONE };

  const edges = [ZERO];
  for (const weight of weights) edges.push(edges.at(-1)!.add(weight));
  const length = edges.at(-1)!;

  const timeline = barByBar((bar, from, to, reading) => {
    const low = from.sub(bar).mul(length);
    const high = to.sub(bar).mul(length);
    const fragments: Fragment[] = [];
    for (let index = stepAt(edges, low); edges[index]!.lt(high); index++) {
      const step = steps[index]!;
      const edge = edges[index]!;
      const weight = weights[index]!;
      spend(reading, 0);
      if (step.timeline === silence) continue;

      const inward = (place: Fraction): Fraction => place.sub(edge).div(weight).add(bar);
      const outward = (time: Fraction): Fraction => time.sub(bar).mul(weight).add(edge).div(length).add(bar);
      const start = inward(later(low, edge));
      const stop = inward(earlier(high, edges[index + 1]!));
      for (const fragment of read(step.timeline, start, stop, reading))
        fragments.push(moved(fragment, outward));
    }
    return fragments;
  });
  return { timeline, length };
}

/** The index of the last edge at or before `place`. */
function stepAt(edges: readonly Fraction[], place: Fraction): number {
  let low = 0;
  let high = edges.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (edges[middle]!.lte(place)) low = middle;
    else high = middle;
  }
  return low;
}

/** Plays a row at `stepsPerBar`, however many steps it has. */
export function paced({ timeline, length }: Row, stepsPerBar: Fraction): Timeline {
  return fast(timeline, stepsPerBar.div(length));
}
