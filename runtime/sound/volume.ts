import { received } from "../errors/received";

/** Checks a `volume` option, and converts it from decibels to a gain. */
export function gainOfVolume(decibels: unknown = 0): number {
  if (typeof decibels === "number" && decibels <= 24) return 10 ** (decibels / 20);
  throw new RangeError(`A volume is decibels up to 24, not ${received(decibels)}.`);
}
