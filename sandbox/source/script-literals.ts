import type { Place, Script } from "./scripts";
import { Lines } from "../protocol/offsets";
import { WrittenString } from "./written-string";

/** A literal that gives a string, and where each of the string's characters stands in it. */
export interface Occurrence {
  script: Script;
  offsets: (number | undefined)[];
}

const parsed = new WeakMap<Script, { lines: Lines; strings: WrittenString[] }>();

export function literalsOf(script: Script): { lines: Lines; strings: WrittenString[] } {
  if (!parsed.has(script)) {
    const { source, literals } = script.module;
    const strings = literals.strings.map(({ at }) => new WrittenString(source, at));
    parsed.set(script, { lines: new Lines(source), strings });
  }
  return parsed.get(script)!;
}

/**
 * Finds where a string is written. It prefers the statement at `near`, then the last literal before it, then any.
 * Equal literals in that one statement cannot be told apart, so all of them are returned.
 */
export function occurrencesOf(value: string, scripts: Iterable<Script>, near?: Place): Occurrence[] {
  const found = [...scripts].flatMap((script) => {
    const { lines, strings } = literalsOf(script);
    const here = near?.file === script.file ? lines.offsetOf(near) : undefined;
    return strings.flatMap((string, index) => {
      const offsets = string.offsetsFor(value);
      if (!offsets) return [];
      const { at, from, to } = script.module.literals.strings[index]!;
      // 0 is in the same statement, 1 before it, 2 after it, and 3 in another file.
      const side = here === undefined ? 3 : from <= here && here <= Math.max(at, to) ? 0 : at < here ? 1 : 2;
      // A template matches many strings, so it ranks behind every plain literal.
      const rank = side === 0 ? 0 : side + (string.isTemplate ? 3 : 0);
      return [{ script, offsets, rank, distance: Math.abs(at - (here ?? at)) }];
    });
  });
  found.sort((a, b) => a.rank - b.rank || a.distance - b.distance);
  return found.filter(({ rank }, index) => index === 0 || rank === 0);
}
