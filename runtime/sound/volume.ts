import { received } from "../errors/received";

/** The gain that a `volume` option means. */
export function gainOfVolume(decibels: unknown = 0): number {
  if (typeof decibels === "number" && decibels <= 24) return 10 ** (decibels / 20);
  throw new RangeError(`A volume is decibels up to 24, not ${received(decibels)}.`);
}
