import Fraction from "fraction.js";
import { received } from "../errors/received";
import { DEFAULT_VELOCITY } from "../notes/velocity";
import { clamp } from "../numbers/clamp";
import { currentSeed } from "../run/current-run";
import { CONTROL_RULES } from "./controls";
import { eventOf, mapped, onsetsIn } from "./events";
import { arpeggiated } from "./harmony/arpeggios";
import { chordsFromSymbols, chordsOnRoots } from "./harmony/chords";
import { rootOf, scaled } from "./harmony/scales";
import { transposed, withValue } from "./harmony/transposition";
import { rootsOf, voiced } from "./harmony/voicings";
import { lineageOf, patternData } from "./pattern-data";
import type { PatternData } from "./pattern-data";
import type { NumberSource, Pattern, PatternChange, PatternEvent, PatternSource, Sections } from "./pattern";
import { picked, sectionsOf } from "./sections";
import { patternDataOf, numbersOf } from "./sources";
import { exact, wrap } from "./timeline/bars";
import { inTurns, lingering, looped, restarted, shuffled, zoomed } from "./timeline/excerpts";
import { layered, silence } from "./timeline/layout";
import {
  ANY,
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
  unmasked,
  wanderingPulse,
  withoutZeros,
} from "./timeline/structure";
import { read, withControls } from "./timeline/timeline";
import type { Controls, Timeline } from "./timeline/timeline";
import { fast, late, reversed, swung, switched } from "./timeline/timing";

const SWING: NumberRule = { wants: "a share of a step from 0 to 0.9, such as 1 / 3", min: 0, max: 0.9 };
const PART_OF_BAR: NumberRule = {
  wants: "a share of a bar from 1/4096 to 1, such as 0.25",
  min: SLOWNESS.min,
  max: 1,
};
const ECHOES: NumberRule = { wants: "a whole number from 1 to 64, such as 3", min: 1, max: 64, whole: true };
const OCTAVE: NumberRule = { wants: "an octave from -1 to 9, such as 2", min: -1, max: 9, whole: true };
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

/** Gives each event new controls, made from those that it has. */
function adjusted(timeline: Timeline, change: (controls: Controls) => Controls): Timeline {
  return (from, to, reading) =>
    read(timeline, from, to, reading).map((fragment) =>
      withControls(fragment, change(fragment.content.controls)),
    );
}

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

  inside(parts: number, change: PatternChange): Pattern {
    const factor = checked(parts, "The parts of inside()", { ...SPEED, min: SLOWNESS.min });
    const slowed = this.#rearranged("inside", [factor], fast(this.#timeline, exact(factor).inverse()));
    const other = changed(slowed, change, "inside", "inside(2, (p) => p.rev())");
    return this.#rewritten("inside", [other], fast(timelineOf(other), exact(factor)));
  }

  linger(share: NumberSource): Pattern {
    const shares = numbersOf(share, "The share of linger()", PART_OF_BAR);
    return this.#rearranged(
      "linger",
      [share],
      following(shares, (value) => lingering(this.#timeline, exact(value))),
    );
  }

  zoom(from: NumberSource, to: NumberSource): Pattern {
    const starts = numbersOf(from, "The start of zoom()", OFFSET);
    const ends = numbersOf(to, "The end of zoom()", OFFSET);
    if (starts.constant! >= ends.constant!)
      throw new RangeError(
        `zoom() must end after it starts, as in zoom(0, 0.5), but received ${from} and ${to}.`,
      );
    const timeline = following(starts, (start) =>
      following(ends, (end) => (start < end ? zoomed(this.#timeline, exact(start), exact(end)) : silence)),
    );
    return this.#rearranged("zoom", [from, to], timeline);
  }

  ribbon(fromBar: NumberSource, bars: NumberSource): Pattern {
    const lengths = numbersOf(bars, "The bars of ribbon()", SLOWNESS);
    const timeline = following(numbersOf(fromBar, "The start of ribbon()", OFFSET), (start) =>
      following(lengths, (length) => looped(this.#timeline, exact(start), exact(length))),
    );
    return this.#rearranged("ribbon", [fromBar, bars], timeline);
  }

  restart(rhythm: PatternSource): Pattern {
    const starts = patternOf(patternDataOf(rhythm, "restart()"));
    const timeline = inTurns(withoutZeros(timelineOf(starts)), (step) => restarted(this.#timeline, step));
    return this.#rearranged("restart", [starts], timeline);
  }

  shuffle(parts: NumberSource): Pattern {
    const site = lineageOf("shuffle", [this]).fingerprint;
    const timeline = following(numbersOf(parts, "The parts of shuffle()", COUNT), (count) =>
      shuffled(this.#timeline, count, site),
    );
    return this.#rearranged("shuffle", [parts], timeline);
  }

  pick(sections: Sections): Pattern {
    return this.#picking("pick", sections, false);
  }

  pickRestart(sections: Sections): Pattern {
    return this.#picking("pickRestart", sections, true);
  }

  #picking(method: string, given: Sections, restarts: boolean): Pattern {
    const sections = sectionsOf(given, method);
    const timeline = picked(this.#data, sections, { isList: Array.isArray(given), restarts });
    return this.#rewritten(method, [...sections.keys(), ...[...sections.values()].map(patternOf)], timeline);
  }

  superimpose(...changes: PatternChange[]): Pattern {
    const copies = this.#copies("superimpose", changes);
    return this.#rewritten("superimpose", copies, layered([this, ...copies].map(timelineOf)));
  }

  layer(...changes: PatternChange[]): Pattern {
    const copies = this.#copies("layer", changes);
    return this.#rewritten("layer", copies, layered(copies.map(timelineOf)));
  }

  #copies(method: string, changes: PatternChange[]): Pattern[] {
    const example = `${method}((p) => p.transpose(12))`;
    checkFunction(changes[0], example);
    return changes.map((change) => changed(this, change, method, example));
  }

  jux(change: PatternChange, width: NumberSource = 1): Pattern {
    const widths = numbersOf(width, "The width of jux()", SHARE);
    const other = changed(this, change, "jux", "jux((p) => p.rev())");
    const toSide = (source: Pattern, side: -1 | 1): Timeline =>
      applying(timelineOf(source), widths, (fragment, by) =>
        withControls(fragment, { pan: clamp((fragment.content.controls.pan ?? 0) + side * by, -1, 1) }),
      );
    return this.#rewritten("jux", [other, width], layered([toSide(this, -1), toSide(other, 1)]));
  }

  echo(times: NumberSource, bars: NumberSource, feedback: NumberSource = 0.5): Pattern {
    const gaps = numbersOf(bars, "The bars of echo()", OFFSET);
    const levels = numbersOf(feedback, "The feedback of echo()", SHARE);
    const copy = (index: number, gap: number, level: number): Timeline =>
      index === 0
        ? this.#timeline
        : adjusted(late(this.#timeline, exact(gap).mul(index)), ({ velocity = DEFAULT_VELOCITY }) => ({
            velocity: velocity * level ** index,
          }));
    const timeline = following(numbersOf(times, "The times of echo()", ECHOES), (count) =>
      following(gaps, (gap) =>
        following(levels, (level) =>
          layered(Array.from({ length: count }, (_, index) => copy(index, gap, level))),
        ),
      ),
    );
    return this.#rearranged("echo", [times, bars, feedback], timeline);
  }

  when(gate: PatternSource, change: PatternChange): Pattern {
    const switches = patternOf(patternDataOf(gate, "when()"));
    const other = changed(this, change, "when", 'when("<0 1>", (p) => p.rev())');
    return this.#rewritten(
      "when",
      [switches, other],
      this.#during(withoutZeros(timelineOf(switches)), other),
    );
  }

  chunk(parts: NumberSource, change: PatternChange): Pattern {
    const gate = following(numbersOf(parts, "The parts of chunk()", COUNT), wanderingPulse);
    const other = changed(this, change, "chunk", "chunk(4, (p) => p.ply(2))");
    return this.#rewritten("chunk", [parts, other], this.#during(gate, other));
  }

  /** Plays the events of `other` that start during an event of `gate`, and its own for the rest. */
  #during(gate: Timeline, other: Pattern): Timeline {
    return layered([unmasked(this.#timeline, gate), masked(timelineOf(other), gate)]);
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
    const lucky = this.#rearranged("sometimes", [probability], byChance(this.#timeline, odds, site, true));
    const other = changed(lucky, change, "sometimes", example);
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
    return this.#spread("euclid", hits, steps, rotation);
  }

  euclidLegato(hits: NumberSource, steps: NumberSource, rotation: NumberSource = 0): Pattern {
    return this.#spread("euclidLegato", hits, steps, rotation);
  }

  #spread(
    method: "euclid" | "euclidLegato",
    hits: NumberSource,
    steps: NumberSource,
    rotation: NumberSource,
  ): Pattern {
    const k = numbersOf(hits, `The hits of ${method}()`, SIGNED_COUNT);
    const n = numbersOf(steps, `The steps of ${method}()`, COUNT);
    const turn = numbersOf(rotation, `The rotation of ${method}()`, SIGNED_COUNT);
    const problem = euclideanProblem(k, n);
    if (problem) throw new RangeError(problem);
    const timeline = euclidean(this.#timeline, k, n, turn, method === "euclidLegato");
    return this.#rearranged(method, [hits, steps, rotation], timeline);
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

  sub(amount: NumberSource): Pattern {
    return this.#raised("sub", amount, -1);
  }

  mul(factor: NumberSource): Pattern {
    return this.#computed("mul", factor, (value, by) => value * by);
  }

  div(divisor: NumberSource): Pattern {
    return this.#computed("div", divisor, (value, by) => value / by);
  }

  mod(divisor: NumberSource): Pattern {
    return this.#computed("mod", divisor, wrap);
  }

  round(): Pattern {
    return this.#computed("round", 0, Math.round);
  }

  #computed(method: string, operand: NumberSource, compute: (value: number, by: number) => number): Pattern {
    const operands = numbersOf(operand, `The number of ${method}()`, ANY);
    const timeline = applying(this.#timeline, operands, (fragment, by) => {
      const { value } = fragment.content;
      if (typeof value !== "number") return fragment;
      const result = compute(value, by);
      // Adding 0 turns -0 into 0.
      if (Number.isFinite(result)) return withValue(fragment, result + 0);
      throw new RangeError(
        `${method}(${by}) of ${value} is not a number that can be played. Use another number.`,
      );
    });
    return this.#rewritten(method, [operand], timeline);
  }

  #raised(method: string, amount: NumberSource, direction = 1): Pattern {
    const amounts = numbersOf(amount, `The amount of ${method}()`, OFFSET);
    const timeline = applying(this.#timeline, amounts, (fragment, by) =>
      withValue(fragment, transposed(fragment.content.value, direction * by)),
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

  voicing(around: string | number = "c4"): Pattern {
    return this.#rewritten("voicing", [around], voiced(this.#data, rootOf(around, "voicing()")));
  }

  roots(octave = 2): Pattern {
    return this.#rewritten(
      "roots",
      [octave],
      rootsOf(this.#data, checked(octave, "The octave of roots()", OCTAVE)),
    );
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
      (fragment, value) => withControls(fragment, { [name]: value }),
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
