import type { Write } from "../../protocol/facts";
import { groupBy } from "../../protocol/group-by";
import type { Renames } from "./renames";
import type { RunCode } from "./run-code";

/** A statement of set-up that is meant to change state that goes on. An `edited` one has taken another's place. */
export type NewWrite = Write & { isEdited: boolean };

/** Finds the statements of a set-up that write to a piece, and that the last set-up did not have. */
export function findNewWrites(old: RunCode, next: RunCode, renames: Renames): NewWrite[] {
  const targetOf = ({ path, kind }: Write): string => JSON.stringify([kind === "call", path]);
  const renamed = ({ path: [name, ...keys], ...write }: Write): Write => ({
    ...write,
    path: [renames.name(name), ...keys.map((key) => key && (renames.key(key) as string))],
  });
  const before = groupBy(old.ofSetUp("writes").map(renamed), targetOf);
  const writes = next.ofSetUp("writes");

  /** The writes of a function, and of those that it calls. */
  function writesOf(name: string, seen = new Set<string>()): NewWrite[] {
    if (seen.has(name)) return [];
    seen.add(name);
    return writes
      .filter(({ within }) => within === name)
      .flatMap((write) =>
        write.kind === "call" ? writesOf(write.path[0], seen) : [{ ...write, isEdited: false }],
      );
  }

  return [...groupBy(writes, targetOf)].flatMap(([target, now]) => {
    const earlier = before.get(target) ?? [];
    const hasGrown = now.length > earlier.length;
    const left = [...earlier];
    const added = now.filter(({ outline }) => {
      const index = left.findIndex((write) => write.outline === outline);
      return index < 0 || left.splice(index, 1).length === 0;
    });
    // One more call of `reset()` does what its statements do. A first call is judged by those statements themselves.
    if (now[0]!.kind === "call") return hasGrown && earlier.length > 0 ? writesOf(now[0]!.path[0]) : [];
    // `let size = 1` may become `let size; size = 1`.
    const spare =
      left.filter(({ kind }) => kind === "declare").length -
      added.filter(({ kind }) => kind === "declare").length;
    const statements = added.filter(({ kind }) => kind !== "declare").slice(Math.max(0, spare));
    const replaced = left.filter(({ kind }) => kind !== "declare").length;
    return statements.map((write, index) => ({ ...write, isEdited: index < replaced }));
  });
}
