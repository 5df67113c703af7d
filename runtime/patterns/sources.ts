import { received } from "../errors/received";
import { patternData, signalData } from "./pattern-data";
import type { PatternData, SignalData } from "./pattern-data";
import { compileNotation } from "./notation/compile";
import { compileRhythm } from "./objects/compile";
import { steady } from "./timeline/layout";
import { checked, constantNumbers, steppedNumbers } from "./timeline/numbers";
import type { Numbers, NumberRule } from "./timeline/numbers";
import { read } from "./timeline/timeline";

const NOTHING = { value: 0, controls: {}, origins: [] };

/** Checks and converts what a sketch passed as a pattern. `what` names the argument in errors. */
export function patternDataOf(source: unknown, what: string): PatternData {
  if (typeof source === "string") return compileNotation(source);
  if (signalData.has(source as object)) {
    throw new TypeError(
      `${what} received a signal, which has no events. Give it some, as in sine.segment(8).`,
    );
  }
  if (typeof source === "object" && source !== null && !(source instanceof Promise)) {
    return patternData.get(source) ?? compileRhythm(source);
  }
  throw new TypeError(
    `${what} needs a pattern, a notation such as "bd sn" or a rhythm object, but received ${received(source)}.`,
  );
}

/** Checks and converts what a sketch passed as a number, which may also be notation, a pattern or a signal. */
export function numbersOf(source: unknown, what: string, rule: NumberRule): Numbers {
  const signal = signalData.get(source as object);
  if (signal) return smoothNumbers(signal, what, rule);
  const data = typeof source === "string" ? compileNotation(source) : patternData.get(source as object);
  return data ? steppedNumbers(data, what, rule) : constantNumbers(checked(source, what, rule));
}

function smoothNumbers({ sample, bounds }: SignalData, what: string, rule: NumberRule): Numbers {
  const signalRule = { ...rule, wants: `${rule.wants} (set a signal's ends with .range)` };
  const fit = (value: number): number => checked(rule.whole ? Math.round(value) : value, what, signalRule);
  const at: Numbers["at"] = (time, reading) => {
    const found = sample(time, reading);
    return found ? [{ value: fit(found.value), origins: found.origins }] : [];
  };
  const bars = steady(NOTHING);
  return {
    smooth: true,
    bounds: bounds && [fit(bounds[0]), fit(bounds[1])],
    at,
    steps: (from, to, reading) =>
      read(bars, from, to, reading).flatMap((bar) =>
        at(bar.begin, reading).map((found) => ({ ...bar, content: { ...NOTHING, ...found } })),
      ),
  };
}
