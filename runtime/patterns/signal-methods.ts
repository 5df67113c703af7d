import type Fraction from "fraction.js";
import { currentSeed } from "../run/current-run";
import { lineageOf, signalData } from "./pattern-data";
import type { SignalData } from "./pattern-data";
import { BAR, patternOf } from "./methods";
import type { NumberSource, Pattern } from "./pattern";
import type { Signal } from "./signal";
import { numbersOf } from "./sources";
import { exact } from "./timeline/bars";
import { ANY, checked, following, OFFSET, SLOWNESS, SPEED } from "./timeline/numbers";
import type { NumberRule, Sampler } from "./timeline/numbers";
import { pulses } from "./timeline/structure";
import { withOrigins, read, spend, startReading } from "./timeline/timeline";

const END: NumberRule = { ...ANY, min: -1e100, max: 1e100 };
const ABOVE_ZERO: NumberRule = {
  ...END,
  wants: "a number above 0, as in exponentialRange(200, 4000)",
  min: 1e-100,
};

function signalOf(signal: SignalData): Signal {
  const made = Object.freeze(new SignalMethods());
  signalData.set(made, signal);
  return made;
}

/** Makes a signal from a function that gives its value, from 0 to `most`, at each time. */
export function signalShaped(
  name: string,
  valueAt: (bar: Fraction, seed: number) => number,
  most = 1,
): Signal {
  const sample: Sampler = (bar, { seed }) => ({ value: valueAt(bar, seed), origins: [] });
  const shape: Sampler = (bar, { seed }) => ({ value: valueAt(bar, seed) / (most || 1), origins: [] });
  return signalOf({ ...lineageOf(name, []), shape, sample, bounds: [0, most] });
}

/** The methods are documented on `Signal`. */
class SignalMethods implements Signal {
  get #signal(): SignalData {
    return signalData.get(this)!;
  }

  at(bar: number): number {
    const time = exact(checked(bar, "The bar of at()", { ...BAR, wants: "a number, such as 0.5" }));
    return this.#signal.sample(time, startReading(currentSeed()))?.value ?? 0;
  }

  range(low: NumberSource, high: NumberSource): Signal {
    return this.#ranged("range", [low, high], END, (a, b, level) => a + (b - a) * level);
  }

  exponentialRange(low: NumberSource, high: NumberSource): Signal {
    return this.#ranged("exponentialRange", [low, high], ABOVE_ZERO, (a, b, level) => a * (b / a) ** level);
  }

  #ranged(
    method: string,
    ends: NumberSource[],
    rule: NumberRule,
    between: (a: number, b: number, level: number) => number,
  ): Signal {
    const lows = numbersOf(ends[0], `The start of ${method}()`, rule);
    const highs = numbersOf(ends[1], `The end of ${method}()`, rule);
    const { shape } = this.#signal;
    const sample: Sampler = (time, reading) => {
      spend(reading, 0);
      const level = shape(time, reading);
      const [low] = lows.at(time, reading);
      const [high] = highs.at(time, reading);
      if (!level || !low || !high) return undefined;
      // Rounding must not push a value past the range's end, which may also be an option's limit.
      const least = Math.min(low.value, high.value);
      const most = Math.max(low.value, high.value);
      const value = Math.min(most, Math.max(least, between(low.value, high.value, level.value)));
      return { value, origins: [...new Set([...level.origins, ...low.origins, ...high.origins])] };
    };
    const all = lows.bounds && highs.bounds && [...lows.bounds, ...highs.bounds];
    return signalOf({
      ...lineageOf(method, [this, ...ends]),
      shape,
      sample,
      bounds: all && [Math.min(...all), Math.max(...all)],
    });
  }

  fast(factor: NumberSource): Signal {
    return this.#retimed("fast", factor, SPEED, (time, by) => time.mul(by));
  }

  slow(factor: NumberSource): Signal {
    return this.#retimed("slow", factor, SLOWNESS, (time, by) => time.div(by));
  }

  early(bars: NumberSource): Signal {
    return this.#retimed("early", bars, OFFSET, (time, by) => time.add(by));
  }

  late(bars: NumberSource): Signal {
    return this.#retimed("late", bars, OFFSET, (time, by) => time.sub(by));
  }

  #retimed(
    method: string,
    source: NumberSource,
    rule: NumberRule,
    inward: (time: Fraction, by: Fraction) => Fraction,
  ): Signal {
    const amounts = numbersOf(source, `The amount of ${method}()`, rule);
    const fixed = amounts.constant === undefined ? undefined : exact(amounts.constant);
    const retime =
      (sampler: Sampler): Sampler =>
      (time, reading) => {
        spend(reading, 0);
        const [amount] = amounts.at(time, reading);
        const found = amount && sampler(inward(time, fixed ?? exact(amount.value)), reading);
        return found && { value: found.value, origins: [...new Set([...found.origins, ...amount.origins])] };
      };
    const { shape, sample, bounds } = this.#signal;
    return signalOf({
      ...lineageOf(method, [this, source]),
      shape: retime(shape),
      sample: retime(sample),
      bounds,
    });
  }

  segment(stepsPerBar: NumberSource): Pattern {
    const beats = following(numbersOf(stepsPerBar, "The steps of segment()", SPEED), (steps) =>
      pulses(exact(steps)),
    );
    return patternOf({
      ...lineageOf("segment", [this, stepsPerBar]),
      timeline: (from, to, reading) =>
        read(beats, from, to, reading).flatMap((beat) => {
          const found = this.#signal.sample(beat.begin, reading);
          return found
            ? withOrigins({ ...beat, content: { ...found, controls: {} } }, beat.content.origins)
            : [];
        }),
    });
  }
}
