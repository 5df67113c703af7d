import Fraction from "fraction.js";
import type { Signal } from "./signal";
import { barOf, phaseOf } from "./timeline/bars";
import { chanceAt } from "./timeline/chance";
import { signalShaped } from "./waves";

/**
 * A smooth wave, once a bar. It starts at 0.5, rising.
 *
 * @example
 * ```ts
 * import { loop, pattern, sine } from "attacca";
 *
 * loop("hats", pattern("hh*16").velocity(sine.range(0.2, 1)));
 * ```
 */
export const sine: Signal = signalShaped("sine", (bar) => 0.5 + 0.5 * Math.sin(2 * Math.PI * phaseOf(bar)));

/**
 * Rises from 0 to 1 over each bar. For a fall, write `saw.range(1, 0)`.
 *
 * @example
 * ```ts
 * import { loop, pattern, saw } from "attacca";
 *
 * loop("hats", pattern("hh*16").velocity(saw.range(0.2, 1)));
 * ```
 */
export const saw: Signal = signalShaped("saw", phaseOf);

/**
 * Rises from 0 to 1 over half a bar, and falls back.
 *
 * @example
 * ```ts
 * import { loop, pattern, triangle } from "attacca";
 *
 * loop("hats", pattern("hh*16").velocity(triangle.range(0.2, 1)));
 * ```
 */
export const triangle: Signal = signalShaped("triangle", (bar) => 1 - Math.abs(1 - 2 * phaseOf(bar)));

/**
 * Is 0 in the first half of each bar and 1 in the second.
 *
 * @example
 * ```ts
 * import { loop, pattern, square } from "attacca";
 *
 * loop("hats", pattern("hh*16").velocity(square.range(0.2, 1)));
 * ```
 */
export const square: Signal = signalShaped("square", (bar) => (phaseOf(bar) < 0.5 ? 0 : 1));

/**
 * Drifts smoothly between 0 and 1, towards a new random level each bar.
 *
 * @example
 * ```ts
 * import { loop, noise, pattern } from "attacca";
 *
 * loop("hats", pattern("hh*16").velocity(noise.range(0.2, 1)));
 * ```
 */
export const noise: Signal = signalShaped("noise", (bar, seed) => {
  const [start, phase] = [barOf(bar), phaseOf(bar)];
  const [from, to] = [chanceAt(seed, 1, new Fraction(start)), chanceAt(seed, 1, new Fraction(start + 1n))];
  return from + (to - from) * phase * phase * (3 - 2 * phase);
});

/**
 * A new random number from 0 to 1 at every moment.
 *
 * @example
 * ```ts
 * import { loop, pattern, rand } from "attacca";
 *
 * loop("hats", pattern("hh*16").velocity(rand.range(0.2, 1)));
 * ```
 */
export const rand: Signal = signalShaped("rand", (bar, seed) => chanceAt(seed, 2, bar));
