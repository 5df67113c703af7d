import type { Place } from "../../source/scripts";
import { Lines } from "../../protocol/offsets";
import type { RunCode } from "./run-code";

/**
 * Call it after a frame has failed at a place. The function that it returns says whether the code at that place has
 * run again since, and all edited code that ran before it too. Only then can a typo be ruled out.
 */
export function watchFailedCode(old: RunCode, next: RunCode, place: Place | undefined): () => boolean {
  const known = new Set(old.all("branches").map(({ text }) => text));
  const wanted = next.homes.map((home) => {
    const { file, facts, module } = home.script;
    const ran = home.whatRan();
    const { branches } = facts;
    const indexes = [...branches.keys()].filter((index) => ran[index] && !known.has(branches[index]!.text));
    if (place?.file === file) {
      const at = new Lines(module.source).offsetOf(place);
      const around = [...branches.entries()].filter(([, { from, to }]) => from <= at && at <= to);
      const [innermost] = around.sort(([, one], [, other]) => one.to - one.from - (other.to - other.from));
      indexes.push(innermost?.[0] ?? 0);
    }
    return { home, indexes };
  });
  return () =>
    place !== undefined &&
    wanted.every(({ home, indexes }) => {
      const ran = home.whatRan();
      return indexes.every((index) => ran[index]);
    });
}
