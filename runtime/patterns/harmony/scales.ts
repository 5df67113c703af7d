import * as Interval from "@tonaljs/interval";
import * as ScaleType from "@tonaljs/scale-type";
import { didYouMean } from "../../errors/nearest";
import { received } from "../../errors/received";
import { pitchOf } from "../../notes/pitch";
import { noteHint } from "../../notes/spelling";
import { mistakeIn } from "../timeline/notation-error";
import { patternDataOf } from "../sources";
import { wrap } from "../timeline/bars";
import { checked, OFFSET } from "../timeline/numbers";
import { withOrigins, read, soundingAt } from "../timeline/timeline";
import type { Fragment, Timeline, Written } from "../timeline/timeline";
import { spelt, withValue } from "./transposition";

interface Scale {
  root: number;
  /** Semitones above the root, within one octave. */
  steps: readonly number[];
}

export function rootOf(root: unknown, what: string): number {
  const pitch = pitchOf(root);
  if (pitch !== undefined) return pitch;
  throw new TypeError(
    `${what} needs a root such as "c4", 60 or "440hz", but received ${received(root)}.${noteHint(root)}`,
  );
}

function scaleNamed({ value, origins }: Written): Scale {
  const [first, ...words] = String(value)
    .trim()
    .split(/[\s:]+/);
  const root = pitchOf(first);
  if (root === undefined || words.length === 0) {
    throw mistakeIn(
      origins,
      `A scale is a root and a name, such as "c4 minor" or "<c4:minor f4:dorian>", but received ${received(value)}.${root === undefined ? noteHint(first) : ""}`,
    );
  }
  const name = words.join(" ").toLowerCase();
  const { intervals } = ScaleType.get(name);
  if (!intervals?.length) {
    throw mistakeIn(
      origins,
      `There is no scale called ${received(name)}.${didYouMean(name, ScaleType.names()) || ' Try "major", "minor" or "dorian".'}`,
    );
  }
  return { root, steps: intervals.map(Interval.semitones) };
}

function inScale(fragment: Fragment, { root, steps }: Scale): Fragment {
  const { value } = fragment.content;
  if (typeof value !== "number") return fragment;
  const degree = Math.round(value);
  return withValue(
    fragment,
    spelt(root + 12 * Math.floor(degree / steps.length) + steps[wrap(degree, steps.length)]!),
  );
}

function fixedScale(name: unknown, semitones: unknown): Scale | undefined {
  if (semitones !== undefined) {
    if (!Array.isArray(semitones) || semitones.length === 0) {
      throw new TypeError(
        `scale() needs a list of one or more semitones, such as [0, 2, 3.5, 7], but received ${received(semitones)}.`,
      );
    }
    return {
      root: rootOf(name, "scale()"),
      steps: Array.from(semitones, (step) => checked(step, "A scale's step", OFFSET)),
    };
  }
  // Spaces separate steps in notation, so a pattern of scales joins its words with colons.
  if (typeof name === "object" || (typeof name === "string" && /[:<[{]/.test(name))) return undefined;
  return scaleNamed({
    value: name as string,
    origins: typeof name === "string" ? [{ notation: name, start: 0, end: name.length }] : [],
  });
}

/** Reads numbers as degrees of a scale, with 0 as its root. */
export function scaled(timeline: Timeline, name: unknown, semitones: unknown): Timeline {
  const fixed = fixedScale(name, semitones);
  if (fixed)
    return (from, to, reading) =>
      read(timeline, from, to, reading).map((fragment) => inScale(fragment, fixed));

  const names = patternDataOf(name, "scale()");
  names.written?.forEach(scaleNamed);
  return (from, to, reading) =>
    read(timeline, from, to, reading).flatMap((fragment) =>
      soundingAt(names.timeline, fragment.begin, reading).map(({ content }) =>
        withOrigins(inScale(fragment, scaleNamed(content)), content.origins),
      ),
    );
}
