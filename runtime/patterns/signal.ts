import type { NumberSource, Pattern } from "./pattern";

/**
 * A number that moves with the music. It runs from 0 to 1 until you give it a range. You can use it wherever a
 * pattern's method takes a number.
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
   * @param low - The value that replaces 0.
   * @param high - The value that replaces 1.
   * @example
   * ```ts
   * import { loop, pattern, saw, showStepGrid } from "attacca";
   *
   * loop("hats", pattern("hh*16").velocity(saw.range(0.2, 1)));
   * showStepGrid();
   * ```
   */
  range(low: NumberSource, high: NumberSource): Signal;

  /**
   * Like `range`, but by equal ratios, which is how the ear hears frequencies. Both ends must be above 0.
   *
   * @param low - The value that replaces 0.
   * @param high - The value that replaces 1.
   * @example
   * ```ts
   * import { loop, showSpectrum, sine } from "attacca";
   *
   * const filter = sine.slow(2).exponentialRange(200, 6400);
   * loop("acid", "c2*16", { filter, resonance: 0.6 });
   * showSpectrum();
   * ```
   */
  exponentialRange(low: NumberSource, high: NumberSource): Signal;

  /**
   * Makes it move `factor` times as fast.
   *
   * @param factor - Above 0: 2 gives two cycles in a bar.
   * @example
   * ```ts
   * import { loop, pattern, saw, showStepGrid } from "attacca";
   *
   * loop("hats", pattern("hh*16").velocity(saw.fast("<2 4>")));
   * showStepGrid();
   * ```
   */
  fast(factor: NumberSource): Signal;

  /**
   * Stretches one cycle over `factor` bars.
   *
   * @param factor - Above 0: 4 gives one cycle in four bars.
   * @example
   * ```ts
   * import { loop, pattern, saw, showStepGrid } from "attacca";
   *
   * loop("build", pattern("sn*16").velocity(saw.slow(2).range(0.2, 1)));
   * showStepGrid({ bars: 2 });
   * ```
   */
  slow(factor: NumberSource): Signal;

  /**
   * Moves it earlier by a number of bars.
   *
   * @param bars - How far: `1 / 4` is a quarter of a bar.
   * @example
   * ```ts
   * import { loop, showPianoRoll, sine } from "attacca";
   *
   * const wave = sine.range(0, 7);
   * loop("low", wave.segment(8).scale("c3 major"));
   * loop(
   *   "ahead",
   *   wave
   *     .early(1 / 4)
   *     .segment(8)
   *     .scale("c4 major"),
   * );
   * showPianoRoll();
   * ```
   */
  early(bars: NumberSource): Signal;

  /**
   * Moves it later by a number of bars.
   *
   * @param bars - How far: `1 / 4` is a quarter of a bar.
   * @example
   * ```ts
   * import { loop, showPianoRoll, sine } from "attacca";
   *
   * const wave = sine.range(0, 7);
   * loop("low", wave.segment(8).scale("c3 major"));
   * loop(
   *   "behind",
   *   wave
   *     .late(1 / 4)
   *     .segment(8)
   *     .scale("c4 major"),
   * );
   * showPianoRoll();
   * ```
   */
  late(bars: NumberSource): Signal;

  /**
   * Makes a pattern of its values, taken at even steps.
   *
   * @param stepsPerBar - How many values to take in a bar.
   * @example
   * ```ts
   * import { loop, showPianoRoll, triangle } from "attacca";
   *
   * const hill = triangle.range(0, 8);
   * loop("steps", hill.segment("<4 8 16>").scale("c4 major"));
   * showPianoRoll();
   * ```
   */
  segment(stepsPerBar: NumberSource): Pattern;

  /**
   * Its value at a time in bars, for instance to draw with. If one of its arguments is a pattern, the value is 0
   * during that pattern's rests.
   *
   * @param bar - The time, in bars from 0.
   * @example
   * ```ts
   * import { createVisualisation, loop, pattern, sine } from "attacca";
   *
   * const swell = sine.range(0.2, 1);
   * loop("hats", pattern("hh*16").velocity(swell));
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ circle, center, bar }) => {
   *       const radius = 100 * swell.at(bar);
   *       circle({ cx: center.x, cy: center.y, radius, fillStyle: "gold" });
   *     });
   *   })
   *   .render();
   * ```
   */
  at(bar: number): number;
}
