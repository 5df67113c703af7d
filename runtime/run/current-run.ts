import type { Owner, Run } from "./run";

let find: () => Owner | undefined = () => undefined;

/** The host says how to tell whose code is executing. The sketch API acts on that owner. */
export function findCurrentOwnerWith(finder: () => Owner | undefined): void {
  find = finder;
}

export function currentOwner(): Owner {
  const owner = find();
  if (!owner) throw new Error("The sketch API works only inside a running sketch.");
  return owner;
}

export function currentRun(): Run {
  return currentOwner().run;
}

/** The running sketch's seed, which decides all chance in patterns. Outside a sketch it is 0. */
export function currentSeed(): number {
  return find()?.run.seed ?? 0;
}
