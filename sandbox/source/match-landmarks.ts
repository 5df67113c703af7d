import type { Landmark } from "../protocol/facts";
import { groupBy } from "../protocol/group-by";

/**
 * Finds each earlier landmark among the later ones: unedited in its place, else edited in its place, else moved or
 * under other names.
 */
export function matchLandmarks<Mark extends Landmark>(earlier: Mark[], later: Mark[]): Map<Mark, Mark> {
  const matches = new Map<Mark, Mark>();
  const left = new Set(later);
  function matchBy(keyOf: (mark: Mark) => unknown, needsEqualCounts: boolean): void {
    const candidates = groupBy(left, keyOf);
    for (const [key, marks] of groupBy(
      earlier.filter((mark) => !matches.has(mark)),
      keyOf,
    )) {
      const found = candidates.get(key) ?? [];
      if (needsEqualCounts && found.length !== marks.length) continue;
      found.slice(0, marks.length).forEach((match, index) => {
        matches.set(marks[index]!, match);
        left.delete(match);
      });
    }
  }
  matchBy(({ label, text }) => `${text} ${label}`, false);
  matchBy(({ label }) => label, true);
  matchBy(({ outline }) => outline, true);
  return matches;
}
