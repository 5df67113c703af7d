import type { Place } from "../../source/scripts";
import { capturedKey } from "../values/closures";
import type { Snapshot } from "../values/snapshot";
import type { RunCode } from "./run-code";

export interface LostLocal extends Place {
  name: string;
}

/**
 * The variables that set-up declares inside some other function than `setup`, and that the last run changed while it
 * played. Those of a closure that state holds are carried with it, and all others start afresh.
 */
export function findLostLocals(old: { code: RunCode; starting: Snapshot }, next: RunCode): LostLocal[] {
  const isCarried = (local: string): boolean =>
    old.starting.readings.some(({ closure, keys }) => closure && keys.includes(capturedKey(local)));
  const ofSetUp = new Set(old.code.ofSetUp("locals"));
  const changed = old.code.homes.flatMap((home) => {
    const ran = home.whatRan();
    return home.script.facts.locals
      .filter(
        (each) => ofSetUp.has(each) && !ran[each.branch] && each.assignedIn.some((branch) => ran[branch]),
      )
      .flatMap(({ name, local }) => (isCarried(local) ? [] : name));
  });
  const declared = new Set(next.ofSetUp("locals"));
  return next.homes.flatMap(({ script: { file, facts } }) =>
    facts.locals
      .filter((each) => declared.has(each) && changed.includes(each.name))
      .map(({ name, line, column }) => ({ name, file, line, column })),
  );
}
