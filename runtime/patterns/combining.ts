import Fraction from "fraction.js";
import { received } from "../errors/received";
import { lineageOf, patternData } from "./pattern-data";
import { patternOf } from "./methods";
import type { NumberSource, Pattern, PatternSource } from "./pattern";
import { toPattern } from "./playing";
import { numbersOf } from "./sources";
import { exact, ONE } from "./timeline/bars";
import { chosen, layered, paced, repeating, reseeded, row } from "./timeline/layout";
import type { Row } from "./timeline/layout";
import { checked, COUNT, following, LENGTH } from "./timeline/numbers";
import type { Timeline } from "./timeline/timeline";
import { fast, late, switched } from "./timeline/timing";

function combined(
  name: string,
  sources: readonly PatternSource[],
  combine: (parts: Timeline[], site: number) => Timeline,
): Pattern {
  const parts = sources.map((source) => toPattern(source, `${name}()`));
  const lineage = lineageOf(name, parts);
  const timelines = parts.map((part) => patternData.get(part)!.timeline);
  return patternOf({ ...lineage, timeline: combine(timelines, lineage.fingerprint) });
}

/** Lays the parts end to end. Each gets another seed, so that a part given twice does not repeat its choices. */
function evenRow(parts: Timeline[]): Row {
  return row(parts.map((part, place) => ({ timeline: reseeded(part, place), weight: 1 })));
}

/**
 * Makes a pattern from notation, or from a rhythm object, which fills one bar.
 *
 * @param source - Notation such as `"bd sn"`, or a rhythm object.
 * @example
 * ```ts
 * import { loop, pattern, showPianoRoll } from "attacca";
 *
 * const riff = pattern("c3 eb3 g3 <bb3 c4>");
 * loop(
 *   "riff",
 *   riff.fast(2).every(2, (p) => p.rev()),
 * );
 * showPianoRoll();
 * ```
 */
export function pattern(source: PatternSource): Pattern {
  return toPattern(source, "pattern()");
}

/**
 * Plays patterns at the same time, like `,` in notation.
 *
 * @param layers - The patterns to play together.
 * @example
 * ```ts
 * import { loop, pattern, showStepGrid, stack } from "attacca";
 *
 * loop("beat", stack("bd*4", "~ cp ~ cp", pattern("hh*16").degrade(0.3)));
 * showStepGrid();
 * ```
 */
export function stack(...layers: PatternSource[]): Pattern {
  return combined("stack", layers, layered);
}

/**
 * Fits patterns one after the other into each bar, like `[a b]` in notation. For a bar each, use `alternate`.
 *
 * @param parts - The patterns that share the bar.
 * @example
 * ```ts
 * import { loop, pattern, sequence, showPianoRoll } from "attacca";
 *
 * const rise = pattern("c4 e4 g4 b4");
 * loop("wave", sequence(rise, rise.rev()));
 * showPianoRoll();
 * ```
 */
export function sequence(...parts: PatternSource[]): Pattern {
  return combined("sequence", parts, (timelines) => evenRow(timelines).timeline);
}

/**
 * Plays patterns in turn, one bar each, like `<a b>` in notation. Each goes on from where it left off.
 *
 * @param parts - The patterns that take turns.
 * @example
 * ```ts
 * import { alternate, loop, showStepGrid } from "attacca";
 *
 * loop("beat", alternate("bd sn bd sn", "bd sn [~ bd] sn*2"));
 * showStepGrid();
 * ```
 */
export function alternate(...parts: PatternSource[]): Pattern {
  return combined("alternate", parts, (timelines) => paced(evenRow(timelines), ONE));
}

/**
 * Plays sections in turn, each `[bars, pattern]`, and then starts again. A section always begins at its own
 * first bar.
 *
 * @param sections - Each is a number of bars, and what to play for that long.
 * @example
 * ```ts
 * import { arrange, loop, showStepGrid } from "attacca";
 *
 * loop("drums", arrange([1, "hh*8"], [2, "bd*4, hh*8"], [1, "sn*16"]));
 * showStepGrid({ bars: 4 });
 * ```
 */
export function arrange(...sections: (readonly [bars: number, pattern: PatternSource])[]): Pattern {
  const lengths = sections.map((section: unknown, index) => {
    if (Array.isArray(section) && section.length === 2)
      return checked(section[0], `The bars of section ${index + 1} in arrange()`, LENGTH);
    throw new TypeError(
      `Each section is [bars, pattern], as in arrange([4, "bd*4"], [2, "sn*8"]), but section ${index + 1} is ${received(section)}.`,
    );
  });
  const sources = sections.map(([, source]) => source);
  return combined("arrange", sources, (parts) => {
    const steps = parts.map((part, index) => {
      const weight = lengths[index]!;
      const squeezed = fast(part, exact(weight));
      const restarted = (pass: bigint): Timeline =>
        reseeded(late(squeezed, new Fraction(pass)), Number(pass) * parts.length + index);
      return { weight, timeline: switched(restarted) };
    });
    return paced(row(steps), ONE);
  });
}

/**
 * Picks one of its options by chance. Played as it is, it picks once a bar. With `segment` or `struct`, or as an
 * amount for each event, it picks anew every time.
 *
 * @param options - The values or patterns to pick from.
 * @example
 * ```ts
 * import { choose, loop, showPianoRoll } from "attacca";
 *
 * const notes = choose("c4", "eb4", "g4", "bb4").segment(8);
 * loop("dice", notes.velocity(choose(0.4, 1)));
 * showPianoRoll();
 * ```
 */
export function choose(...options: (PatternSource | number)[]): Pattern {
  if (options.length === 0)
    throw new TypeError('choose() needs something to pick from, as in choose("bd", "sn").');
  const sources = options.map((option) => (typeof option === "number" ? [option] : option));
  return combined("choose", sources, (parts, site) => chosen(parts, site, true));
}

/**
 * Counts from 0 in each bar: `run(4)` is `"0 1 2 3"`.
 *
 * @param steps - How many numbers share the bar.
 * @example
 * ```ts
 * import { loop, run, showPianoRoll } from "attacca";
 *
 * loop("climb", run("<4 8>").scale("c4 minor"));
 * showPianoRoll();
 * ```
 */
export function run(steps: NumberSource): Pattern {
  const timeline = following(numbersOf(steps, "The steps of run()", COUNT), (count) =>
    repeating(
      Array.from({ length: count }, (_, value) => ({
        content: { value, controls: {}, origins: [] },
        begin: new Fraction(value, count),
        end: new Fraction(value + 1, count),
      })),
    ),
  );
  return patternOf({ ...lineageOf("run", [steps]), timeline });
}
