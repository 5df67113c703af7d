import { createLookup } from "./lookup";
import type { Owner, Run } from "./run";

/** The owner whose code is executing. The sketch API acts on it. */
export const currentOwner = createLookup<Owner>();

export function currentRun(): Run {
  return currentOwner().run;
}

/** The running sketch's seed, which decides all chance in patterns. Outside a sketch it is 0. */
export function currentSeed(): number {
  return currentOwner.find()?.run.seed ?? 0;
}
