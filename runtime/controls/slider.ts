import { received } from "../errors/received";

/**
 * A number with a slider in the code. Dragging the slider rewrites `value`, and takes effect at once.
 *
 * @example
 * ```ts
 * import { loop, slider } from "attacca";
 *
 * loop("bass", "c2*8", { instrument: "bass", filter: slider(800, 100, 4000, 10) });
 * ```
 */
export function slider(value: number, min: number, max: number, step?: number): number {
  for (const [name, number] of Object.entries({ value, min, max, step: step ?? 1 })) {
    if (!Number.isFinite(number)) {
      throw new TypeError(
        `A slider's ${name} must be a number, not ${received(number)}. Write slider(0.5, 0, 1).`,
      );
    }
  }
  if (min >= max)
    throw new RangeError(`A slider's min must be below its max, but they are ${min} and ${max}.`);
  if (step !== undefined && step <= 0) throw new RangeError(`A slider's step must be above 0, not ${step}.`);
  return Math.min(Math.max(value, min), max);
}
