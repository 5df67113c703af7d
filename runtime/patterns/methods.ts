import Fraction from "fraction.js";
import { received } from "../errors/received";
import { currentSeed } from "../run/current-run";
import { CONTROL_RULES } from "./controls";
import { eventOf, mapped, onsetsIn } from "./events";
import { arpeggiated } from "./harmony/arpeggios";
import { chordsFromSymbols, chordsOnRoots } from "./harmony/chords";
import { rootOf, scaled } from "./harmony/scales";
import { transposed, withValue } from "./harmony/transposition";
import { lineageOf, patternData } from "./pattern-data";
import type { PatternData } from "./pattern-data";
import type { NumberSource, Pattern, PatternChange, PatternEvent, PatternSource } from "./pattern";
import { patternDataOf, numbersOf } from "./sources";
import { exact, wrap } from "./timeline/bars";
import { layered } from "./timeline/layout";
import {
  applying,
  byChance,
  checked,
  COUNT,
  following,
  LENGTH,
  OFFSET,
  SHARE,
  shifted,
  SIGNED_COUNT,
  SLOWNESS,
  SPEED,
} from "./timeline/numbers";
import type { NumberRule } from "./timeline/numbers";
import {
  euclidean,
  euclideanProblem,
  masked,
  plied,
  pulses,
  struck,
  withoutZeros,
} from "./timeline/structure";
import { read } from "./timeline/timeline";
import type { Timeline } from "./timeline/timeline";
import { fast, late, reversed, swung, switched } from "./timeline/timing";

const SWING: NumberRule = { wants: "a share of a step from 0 to 0.9, such as 1 / 3", min: 0, max: 0.9 };
export const BAR: NumberRule = { wants: "a number of bars, as in query(0, 4)", min: -1e12, max: 1e12 };

export function patternOf(data: PatternData): Pattern {
  const made = Object.freeze(new PatternMethods());
  patternData.set(made, data);
  return made;
}

function checkFunction(given: unknown, example: string): void {
  if (typeof given !== "function")
    throw new TypeError(`Write a function here, as in ${example}. It received ${received(given)}.`);
}

/** Calls a sketch's function on a pattern, once and at once, and checks that the result can be played. */
function changed(source: Pattern, change: PatternChange, method: string, example: string): Pattern {
  checkFunction(change, example);
  return patternOf(patternDataOf(change(source), `The result of the function in ${method}()`));
}

const timelineOf = (source: Pattern): Timeline => patternData.get(source)!.timeline;

/** The methods are documented on `Pattern`. */
class PatternMethods implements Pattern {
  get #data(): PatternData {
    return patternData.get(this)!;
  }

  get #timeline(): Timeline {
    return this.#data.timeline;
  }

  /** Builds a result that has the same values as this pattern, so what is known of them still holds. */
  #rearranged(method: string, inputs: unknown[], timeline: Timeline): Pattern {
    return patternOf({ ...lineageOf(method, [this, ...inputs]), timeline, written: this.#data.written });
  }

  /** Builds a result that may have new values. */
  #rewritten(method: string, inputs: unknown[], timeline: Timeline): Pattern {
    return patternOf({ ...lineageOf(method, [this, ...inputs]), timeline });
  }

  query(fromBar: number, toBar: number): PatternEvent[] {
    const from = checked(fromBar, "The start of a query", BAR);
    const to = checked(toBar, "The end of a query", BAR);
    if (to < from) throw new RangeError(`A query must end after it starts. Write query(${to}, ${from}).`);
    return onsetsIn(this.#timeline, exact(from), exact(to), currentSeed()).map(eventOf);
  }

  fast(factor: NumberSource): Pattern {
    const factors = numbersOf(factor, "The factor of fast()", SPEED);
    return this.#rearranged(
      "fast",
      [factor],
      following(factors, (value) => fast(this.#timeline, exact(value))),
    );
  }

  slow(factor: NumberSource): Pattern {
    const factors = numbersOf(factor, "The factor of slow()", SLOWNESS);
    return this.#rearranged(
      "slow",
      [factor],
      following(factors, (value) => fast(this.#timeline, exact(value).inverse())),
    );
  }

  early(bars: NumberSource): Pattern {
    return this.#rearranged(
      "early",
      [bars],
      shifted(this.#timeline, numbersOf(bars, "The bars of early()", OFFSET), -1),
    );
  }

  late(bars: NumberSource): Pattern {
    return this.#rearranged(
      "late",
      [bars],
      shifted(this.#timeline, numbersOf(bars, "The bars of late()", OFFSET), 1),
    );
  }

  swing(amount: NumberSource = 1 / 3, stepsPerBar: NumberSource = 8): Pattern {
    const amounts = numbersOf(amount, "The amount of swing()", SWING);
    const grids = numbersOf(stepsPerBar, "The steps of swing()", COUNT);
    const timeline = following(amounts, (share) =>
      following(grids, (steps) => swung(this.#timeline, exact(share), steps)),
    );
    return this.#rearranged("swing", [amount, stepsPerBar], timeline);
  }

  rev(): Pattern {
    return this.#rearranged("rev", [], reversed(this.#timeline));
  }

  palindrome(): Pattern {
    return this.every(2, (forwards) => forwards.rev(), 1);
  }

  iter(parts: NumberSource): Pattern {
    const timeline = following(numbersOf(parts, "The parts of iter()", COUNT), (count) =>
      switched((bar) => late(this.#timeline, new Fraction(-wrap(Number(bar), count), count))),
    );
    return this.#rearranged("iter", [parts], timeline);
  }

  every(bars: NumberSource, change: PatternChange, firstBar = 0): Pattern {
    const periods = numbersOf(bars, "The bars of every()", {
      ...LENGTH,
      min: 1,
      whole: true,
      wants: "a whole number from 1, such as 4",
    });
    checked(firstBar, "The first bar of every()", SIGNED_COUNT);
    const other = changed(this, change, "every", "every(4, (p) => p.rev())");
    const timeline = following(periods, (period) =>
      switched((bar) => timelineOf(wrap(Number(bar) - firstBar, period) === 0 ? other : this)),
    );
    return this.#rewritten("every", [bars, other, firstBar], timeline);
  }

  off(bars: NumberSource, change: PatternChange = (copy) => copy): Pattern {
    const delayed = shifted(this.#timeline, numbersOf(bars, "The bars of off()", OFFSET), 1);
    const copy = changed(
      this.#rearranged("off", [bars], delayed),
      change,
      "off",
      "off(1 / 8, (p) => p.transpose(12))",
    );
    return this.#rewritten("off", [copy], layered([this.#timeline, timelineOf(copy)]));
  }

  sometimes(change: PatternChange, probability: NumberSource = 0.5): Pattern {
    const example = "sometimes((p) => p.ply(2), 0.25)";
    checkFunction(change, example);
    const odds = numbersOf(probability, "The probability of sometimes()", SHARE);
    const site = lineageOf("sometimes", [this, change]).fingerprint;
    const picked = this.#rearranged("sometimes", [probability], byChance(this.#timeline, odds, site, true));
    const other = changed(picked, change, "sometimes", example);
    return this.#rewritten(
      "sometimes",
      [other],
      layered([byChance(this.#timeline, odds, site, false), timelineOf(other)]),
    );
  }

  degrade(probability: NumberSource = 0.5): Pattern {
    const odds = numbersOf(probability, "The probability of degrade()", SHARE);
    const site = lineageOf("degrade", [this]).fingerprint;
    return this.#rearranged("degrade", [probability], byChance(this.#timeline, odds, site, false));
  }

  euclid(hits: NumberSource, steps: NumberSource, rotation: NumberSource = 0): Pattern {
    const k = numbersOf(hits, "The hits of euclid()", SIGNED_COUNT);
    const n = numbersOf(steps, "The steps of euclid()", COUNT);
    const turn = numbersOf(rotation, "The rotation of euclid()", SIGNED_COUNT);
    const problem = euclideanProblem(k, n);
    if (problem) throw new RangeError(problem);
    return this.#rearranged("euclid", [hits, steps, rotation], euclidean(this.#timeline, k, n, turn));
  }

  struct(rhythm: PatternSource): Pattern {
    const beats = patternOf(patternDataOf(rhythm, "struct()"));
    return this.#rearranged("struct", [beats], struck(this.#timeline, withoutZeros(timelineOf(beats))));
  }

  mask(gate: PatternSource): Pattern {
    const switches = patternOf(patternDataOf(gate, "mask()"));
    return this.#rearranged("mask", [switches], masked(this.#timeline, withoutZeros(timelineOf(switches))));
  }

  segment(stepsPerBar: NumberSource): Pattern {
    const beats = following(numbersOf(stepsPerBar, "The steps of segment()", SPEED), (steps) =>
      pulses(exact(steps)),
    );
    return this.#rearranged("segment", [stepsPerBar], struck(this.#timeline, beats));
  }

  ply(times: NumberSource): Pattern {
    return this.#rearranged(
      "ply",
      [times],
      plied(this.#timeline, numbersOf(times, "The times of ply()", COUNT)),
    );
  }

  transpose(semitones: NumberSource): Pattern {
    return this.#raised("transpose", semitones);
  }

  add(amount: NumberSource): Pattern {
    return this.#raised("add", amount);
  }

  #raised(method: string, amount: NumberSource): Pattern {
    const amounts = numbersOf(amount, `The amount of ${method}()`, OFFSET);
    const timeline = applying(this.#timeline, amounts, (fragment, by) =>
      withValue(fragment, transposed(fragment.content.value, by)),
    );
    return this.#rewritten(method, [amount], timeline);
  }

  scale(name: string | number | Pattern, semitones?: readonly number[]): Pattern {
    const timeline = scaled(this.#timeline, name, semitones);
    return this.#rewritten("scale", [name, semitones?.join()], timeline);
  }

  edo(divisions: NumberSource, root: string | number = "c4"): Pattern {
    const pitch = rootOf(root, "edo()");
    const timeline = applying(
      this.#timeline,
      numbersOf(divisions, "The divisions of edo()", LENGTH),
      (fragment, count) => {
        const { value } = fragment.content;
        return typeof value === "number" ? withValue(fragment, pitch + (12 * value) / count) : fragment;
      },
    );
    return this.#rewritten("edo", [divisions, root], timeline);
  }

  chord(type?: PatternSource): Pattern {
    const timeline =
      type === undefined
        ? chordsFromSymbols(this.#data)
        : chordsOnRoots(this.#timeline, patternDataOf(type, "chord()"));
    return this.#rewritten("chord", [type], timeline);
  }

  arp(order: PatternSource = "up", notesPerBar?: NumberSource): Pattern {
    const rate =
      notesPerBar === undefined ? undefined : numbersOf(notesPerBar, "The notes per bar of arp()", SPEED);
    return this.#rewritten(
      "arp",
      [order, notesPerBar],
      arpeggiated(this.#timeline, patternDataOf(order, "arp()"), rate),
    );
  }

  velocity(amount: NumberSource): Pattern {
    return this.#controlled("velocity", amount);
  }

  legato(share: NumberSource): Pattern {
    return this.#controlled("legato", share);
  }

  pan(position: NumberSource): Pattern {
    return this.#controlled("pan", position);
  }

  #controlled(name: keyof typeof CONTROL_RULES, source: NumberSource): Pattern {
    const timeline = applying(
      this.#timeline,
      numbersOf(source, `The ${name}`, CONTROL_RULES[name]),
      (fragment, value) => ({
        ...fragment,
        content: { ...fragment.content, controls: { ...fragment.content.controls, [name]: value } },
      }),
    );
    return this.#rearranged(name, [source], timeline);
  }

  map(change: (event: PatternEvent) => string | number | Partial<PatternEvent>): Pattern {
    checkFunction(change, "map((event) => event.value)");
    return this.#rewritten("map", [change], (from, to, reading) =>
      read(this.#timeline, from, to, reading).flatMap((fragment) => mapped(fragment, change)),
    );
  }

  filter(keep: (event: PatternEvent) => unknown): Pattern {
    checkFunction(keep, 'filter((event) => event.value !== "hh")');
    return this.#rewritten("filter", [keep], (from, to, reading) =>
      read(this.#timeline, from, to, reading).filter((fragment) => keep(eventOf(fragment))),
    );
  }
}
