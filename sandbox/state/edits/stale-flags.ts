import type { Flag, Starting } from "../../protocol/facts";
import { groupBy } from "../../protocol/group-by";
import type { Renames } from "./renames";
import type { RunCode } from "./run-code";

/** Whether some code starts something that ends with its run, itself or through the sketch's functions. */
export function startsResource(code: RunCode, { starts, calls }: Starting): boolean {
  if (starts || calls.length === 0) return starts;
  const sources = groupBy(code.all("sources"), ({ name }) => name);
  const names = new Set(calls);
  for (const name of names) {
    for (const source of sources.get(name) ?? []) {
      if (source.starts) return true;
      for (const callee of source.calls ?? []) names.add(callee);
    }
  }
  return false;
}

/** The flags and timers' ids of the last run, which stand for things that end with it. Names are the new run's. */
export class StaleFlags {
  readonly #flags: Map<string, Flag[]>;
  readonly #timers: Set<string>;
  readonly #starting: Set<Flag>;

  constructor(
    old: RunCode,
    private readonly renames: Renames,
  ) {
    const flags = old.all("flags");
    this.#flags = groupBy(flags, ({ name }) => renames.anyName(name));
    this.#timers = new Set(old.all("timers").map(renames.anyName));
    this.#starting = new Set(flags.filter((flag) => startsResource(old, flag)));
  }

  isTimer(name: string): boolean {
    return this.#timers.has(name);
  }

  /** The code that gave a flag this value along with a resource. `ended` has the names that hold one which ends. */
  raisedBy(name: string, value: unknown, ended: Set<string>): Flag[] {
    if (!this.#flags.has(name)) return [];
    const standsForOne = (flag: Flag): boolean =>
      this.#starting.has(flag) || flag.assigns.some((other) => ended.has(this.renames.anyName(other)));
    return this.#flags
      .get(name)!
      .filter((flag) => (flag.value === undefined || flag.value === value) && standsForOne(flag));
  }
}
