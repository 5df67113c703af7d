import type { Run } from "./run";

let find: () => Run | undefined = () => undefined;

/** The host says how to tell whose code is executing. The sketch API acts on that run. */
export function findCurrentRunWith(finder: () => Run | undefined): void {
  find = finder;
}

/** The run whose code is executing. */
export function currentRun(): Run {
  const run = find();
  if (!run) throw new Error("The sketch API works only inside a running sketch.");
  return run;
}

/** The running sketch's seed, which decides all chance in patterns. Outside a sketch it is 0. */
export function currentSeed(): number {
  return find()?.seed ?? 0;
}
