import { exact, ONE } from "../timeline/bars";
import { chosen, layered, paced, row, silence, steady } from "../timeline/layout";
import type { Row } from "../timeline/layout";
import { byChance, following } from "../timeline/numbers";
import type { Numbers } from "../timeline/numbers";
import { euclidean } from "../timeline/structure";
import { withOrigins, read, soundingAt } from "../timeline/timeline";
import type { Timeline, Written } from "../timeline/timeline";
import { fast } from "../timeline/timing";

/** A compiled part of a notation. */
export interface Phrase {
  readonly timeline: Timeline;
  /** The number of events in its busiest bar, worked out without building them. */
  readonly density: number;
  /** How deeply its groups and operators are nested. */
  readonly height: number;
}

export interface WeightedPhrase extends Phrase {
  readonly weight: number;
}

/** A sequence of steps between `,` or `|`. The brackets around it decide how fast it goes. */
export interface Line extends Row, Phrase {
  /** The density of one unit of weight in the busiest step. */
  readonly stepDensity: number;
}

export const REST: Phrase = { timeline: silence, density: 0, height: 0 };

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const most = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), 0);
const heightOver = (phrases: readonly Phrase[]): number => most(phrases.map(({ height }) => height)) + 1;
const greatest = ({ bounds }: Numbers): number => bounds?.[1] ?? 1;
const least = ({ bounds }: Numbers): number => bounds?.[0] ?? 1;

export function wordPhrase({ value, origins }: Written): Phrase {
  return { timeline: steady({ value, origins, controls: {} }), density: 1, height: 0 };
}

export function lineOf(steps: readonly WeightedPhrase[]): Line {
  const { timeline, length } = row(steps);
  return {
    timeline,
    length,
    density: sum(steps.map(({ density }) => density)),
    stepDensity: most(steps.map(({ density, weight }) => density / weight)),
    height: heightOver(steps),
  };
}

/** Sets a line's pace: `<a b>` plays one step a bar, and `{a b}%n` plays n. */
export function pacedLine(line: Line, stepsPerBar?: Numbers): Phrase {
  if (!stepsPerBar) {
    const density = Math.min(line.stepDensity, line.density / Math.min(1, line.length.valueOf()));
    return { timeline: paced(line, ONE), density, height: line.height };
  }
  return {
    timeline: following(stepsPerBar, (steps) => paced(line, exact(steps))),
    density: (line.density * greatest(stepsPerBar)) / line.length.valueOf(),
    height: line.height,
  };
}

export function stackOf(layers: readonly Phrase[]): Phrase {
  if (layers.length === 1) return layers[0]!;
  const density = sum(layers.map((layer) => layer.density));
  return { timeline: layered(layers.map(({ timeline }) => timeline)), density, height: heightOver(layers) };
}

export function choiceOf(options: readonly Phrase[], site: number): Phrase {
  if (options.length === 1) return options[0]!;
  const timelines = options.map(({ timeline }) => timeline);
  const density = most(options.map((option) => option.density));
  return { timeline: chosen(timelines, site), density, height: heightOver(options) };
}

function over(phrase: Phrase, timeline: Timeline, density = phrase.density): Phrase {
  return { timeline, density, height: phrase.height + 1 };
}

export function faster(phrase: Phrase, factor: Numbers): Phrase {
  const timeline = following(factor, (value) =>
    value === 0 ? silence : fast(phrase.timeline, exact(value)),
  );
  // Repeated rests cost as much to read as repeated events.
  return over(phrase, timeline, (phrase.density || 1) * greatest(factor));
}

export function slower(phrase: Phrase, factor: Numbers): Phrase {
  const timeline = following(factor, (value) => fast(phrase.timeline, exact(value).inverse()));
  return over(phrase, timeline, phrase.density / least(factor));
}

export function thinned(phrase: Phrase, probability: Numbers, site: number): Phrase {
  return over(phrase, byChance(phrase.timeline, probability, site, false));
}

export function spreadOut(phrase: Phrase, hits: Numbers, steps: Numbers, rotation: Numbers): Phrase {
  const count = least(hits) < 0 ? greatest(steps) - 1 : greatest(hits);
  return over(phrase, euclidean(phrase.timeline, hits, steps, rotation), count);
}

/** Appends a variant to each value, as in `bd:<1 2>` and `[bd sn]:2`. */
export function varied(phrase: Phrase, variants: Phrase): Phrase {
  return over(phrase, (from, to, reading) =>
    read(phrase.timeline, from, to, reading).map((fragment) => {
      const variant = soundingAt(variants.timeline, fragment.begin, reading)[0]?.content;
      if (!variant) return fragment;
      const content = { ...fragment.content, value: `${fragment.content.value}:${variant.value}` };
      return withOrigins({ ...fragment, content }, variant.origins);
    }),
  );
}
