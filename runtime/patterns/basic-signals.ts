import Fraction from "fraction.js";
import type { Signal } from "./signal";
import { barOf, phaseOf } from "./timeline/bars";
import { chanceAt } from "./timeline/chance";
import { checked, LENGTH } from "./timeline/numbers";
import { signalShaped } from "./signal-methods";

/**
 * A smooth wave, once a bar. It starts at 0.5, rising.
 *
 * @example
 * ```ts
 * import { loop, showPianoRoll, sine } from "attacca";
 *
 * loop("wave", sine.range(0, 10).segment(16).scale("a3 minor"));
 * showPianoRoll();
 * ```
 */
export const sine: Signal = signalShaped("sine", (bar) => 0.5 + 0.5 * Math.sin(2 * Math.PI * phaseOf(bar)));

/**
 * Rises from 0 to 1 over each bar. For a fall, write `saw.range(1, 0)`.
 *
 * @example
 * ```ts
 * import { loop, saw, showPianoRoll } from "attacca";
 *
 * loop("ramp", saw.range(0, 8).segment(8).scale("c4 major"));
 * showPianoRoll();
 * ```
 */
export const saw: Signal = signalShaped("saw", phaseOf);

/**
 * Rises from 0 to 1 over half a bar, and falls back.
 *
 * @example
 * ```ts
 * import { loop, showPianoRoll, triangle } from "attacca";
 *
 * loop("peak", triangle.range(0, 8).segment(16).scale("c4 major"));
 * showPianoRoll();
 * ```
 */
export const triangle: Signal = signalShaped("triangle", (bar) => 1 - Math.abs(1 - 2 * phaseOf(bar)));

/**
 * Is 0 in the first half of each bar and 1 in the second.
 *
 * @example
 * ```ts
 * import { loop, showPianoRoll, square } from "attacca";
 *
 * loop("octaves", square.fast(2).range(48, 60).segment(8));
 * showPianoRoll();
 * ```
 */
export const square: Signal = signalShaped("square", (bar) => (phaseOf(bar) < 0.5 ? 0 : 1));

/**
 * Drifts smoothly between 0 and 1, towards a new random level each bar.
 *
 * @example
 * ```ts
 * import { loop, noise, showPianoRoll } from "attacca";
 *
 * const drift = noise.fast(2).range(0, 12).segment(16);
 * loop("drift", drift.scale("a3 minor pentatonic"), { instrument: "pluck" });
 * showPianoRoll();
 * ```
 */
export const noise: Signal = signalShaped("noise", (bar, seed) => {
  const start = barOf(bar);
  const phase = phaseOf(bar);
  const from = chanceAt(seed, 1, new Fraction(start));
  const to = chanceAt(seed, 1, new Fraction(start + 1n));
  return from + (to - from) * phase * phase * (3 - 2 * phase);
});

/**
 * A new random number from 0 to 1 at every moment.
 *
 * @example
 * ```ts
 * import { loop, rand, showPianoRoll } from "attacca";
 *
 * const dice = rand.range(0, 10).segment(8);
 * loop("dice", dice.scale("a3 minor pentatonic"), { instrument: "keys" });
 * showPianoRoll();
 * ```
 */
export const rand: Signal = signalShaped("rand", (bar, seed) => chanceAt(seed, 2, bar));

/**
 * A new whole random number at every moment, from 0 to one less than `count`.
 *
 * @param count - How many numbers there are to draw from.
 * @example
 * ```ts
 * import { irand, loop, showPianoRoll } from "attacca";
 *
 * loop("dice", irand(8).segment(8).scale("a3 minor"), { instrument: "keys" });
 * showPianoRoll();
 * ```
 */
export function irand(count: number): Signal {
  checked(count, "The count of irand()", {
    ...LENGTH,
    min: 1,
    whole: true,
    wants: "a whole number from 1, such as 8",
  });
  const drawn = (bar: Fraction, seed: number): number => Math.floor(count * chanceAt(seed, 3, bar));
  return signalShaped(`irand ${count}`, drawn, count - 1);
}
