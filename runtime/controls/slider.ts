import { received } from "../errors/received";

/**
 * A number with a slider beside it in the code. Dragging the slider rewrites `value`, and you hear and see the change
 * at once. The slider appears only if all the arguments are plain numbers. Its button binds a MIDI knob to it.
 *
 * @param value - The number that `slider` returns.
 * @param min - The value at the slider's left end.
 * @param max - The value at the slider's right end.
 * @param step - The smallest change that dragging makes.
 * @example
 * ```ts
 * import { loop, showSpectrum, slider } from "attacca";
 *
 * // Drag the slider in the code.
 * const filter = slider(900, 100, 5000);
 * loop("bass", "c2*8", { instrument: "bass", filter, resonance: 0.5 });
 * showSpectrum();
 * ```
 */
export function slider(value: number, min: number, max: number, step?: number): number {
  const advice = "Write slider(0.5, 0, 1).";
  const wrong = [value, min, max].findIndex((each) => !Number.isFinite(each));
  if (wrong >= 0) {
    const name = ["value", "min", "max"][wrong];
    throw new TypeError(
      `A slider's ${name} must be a number, not ${received([value, min, max][wrong])}. ${advice}`,
    );
  }
  if (min >= max) throw new RangeError(`A slider's min, ${min}, must be below its max, ${max}. ${advice}`);
  if (step !== undefined && !(Number.isFinite(step) && step > 0))
    throw new RangeError(`A slider's step must be a number above 0, not ${received(step)}.`);
  return value;
}
