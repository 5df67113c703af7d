import type { NumberSource, Pattern } from "./pattern";

/**
 * A number that moves with the music, from 0 to 1 until it is given a range. It can stand for any number of
 * a pattern.
 *
 * @example
 * ```ts
 * import { loop, pattern, sine, type Signal } from "attacca";
 *
 * const swell: Signal = sine.slow(2).range(0.2, 1);
 * loop("hats", pattern("hh*16").velocity(swell));
 * ```
 */
export interface Signal {
  /**
   * Makes it run from `low` to `high`, in place of 0 to 1.
   *
   * @example
   * ```ts
   * import { loop, pattern, saw } from "attacca";
   *
   * loop("hats", pattern("hh*16").velocity(saw.range(0.2, 1)));
   * ```
   */
  range(low: NumberSource, high: NumberSource): Signal;

  /**
   * Like `range`, but by equal ratios, which is how the ear hears frequencies. Both ends must be above 0.
   *
   * @example
   * ```ts
   * import { sine } from "attacca";
   *
   * const cutoff = sine.slow(4).exponentialRange(200, 3200);
   * console.log(cutoff.at(0), cutoff.at(1));
   * ```
   */
  exponentialRange(low: NumberSource, high: NumberSource): Signal;

  /**
   * Makes it move `factor` times as fast.
   *
   * @example
   * ```ts
   * import { loop, pattern, saw } from "attacca";
   *
   * loop("hats", pattern("hh*16").velocity(saw.fast("<2 4>")));
   * ```
   */
  fast(factor: NumberSource): Signal;

  /**
   * Stretches one cycle over `factor` bars.
   *
   * @example
   * ```ts
   * import { loop, pattern, saw } from "attacca";
   *
   * loop("build", pattern("sn*16").velocity(saw.slow(4)));
   * ```
   */
  slow(factor: NumberSource): Signal;

  /**
   * Moves it earlier by a number of bars.
   *
   * @example
   * ```ts
   * import { loop, pattern, sine } from "attacca";
   *
   * loop("hats", pattern("hh*16").velocity(sine.early(1 / 4)));
   * ```
   */
  early(bars: NumberSource): Signal;

  /**
   * Moves it later by a number of bars.
   *
   * @example
   * ```ts
   * import { loop, pattern, sine } from "attacca";
   *
   * loop("hats", pattern("hh*16").velocity(sine.late(1 / 4)));
   * ```
   */
  late(bars: NumberSource): Signal;

  /**
   * Makes a pattern of its values, at so many steps a bar.
   *
   * @example
   * ```ts
   * import { loop, noise } from "attacca";
   *
   * loop("wander", noise.fast(2).range(0, 10).segment(8).scale("a3 minor pentatonic"));
   * ```
   */
  segment(stepsPerBar: NumberSource): Pattern;

  /**
   * Its value at a time in bars, for instance to draw with. It is 0 while a patterned argument rests.
   *
   * @example
   * ```ts
   * import { sine } from "attacca";
   *
   * console.log(sine.range(0, 100).at(0.25));
   * ```
   */
  at(bar: number): number;
}
