import type { CodeHome } from "../../linking/inquiry";
import type { LazyCode } from "../../protocol/facts";
import { groupBy } from "../../protocol/group-by";
import type { Renames } from "./renames";
import type { RunCode } from "./run-code";
import { startsResource } from "./stale-flags";

/** A cache or a set-up on first use that was edited. It will not run while its pieces go on. */
export interface HiddenEdit {
  pieces: string[];
  /** Whether what it made would belong to the last run. */
  startsResource: boolean;
  /** Whether it has run since the branches were last cleared. */
  hasRun(): boolean;
}

/** Its own text, and that of the functions and constants that it needs. */
function textOf(code: RunCode, lazy: LazyCode): string {
  const variables = groupBy(code.all("variables"), ({ name }) => name);
  const names = new Set(lazy.needs);
  const texts = [lazy.outline];
  for (const name of names) {
    for (const { outline, needs, role, isAssigned } of variables.get(name) ?? []) {
      if (role === "given" || isAssigned || lazy.pieces.includes(name)) continue;
      texts.push(outline);
      for (const need of needs) names.add(need);
    }
  }
  return texts.join();
}

export function findHiddenEdits(old: RunCode, next: RunCode, renames: Renames): HiddenEdit[] {
  const before = groupBy(old.all("lazyCode"), ({ pieces }) => renames.name(pieces[0]!));
  const isEdited = (lazy: LazyCode): boolean => {
    const earlier = before.get(lazy.pieces[0]!) ?? [];
    const text = earlier.length > 0 && textOf(next, lazy);
    return text !== false && earlier.every((each) => textOf(old, each) !== text);
  };
  return next.homes.flatMap((home: CodeHome) =>
    home.script.facts.lazyCode.filter(isEdited).map((lazy) => ({
      pieces: lazy.pieces,
      startsResource: startsResource(next, lazy),
      hasRun: () => home.whatRan()[lazy.branch]!,
    })),
  );
}
