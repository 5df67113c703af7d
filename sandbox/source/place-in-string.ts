import type { Place, Script } from "./scripts";
import { literalsOf, occurrencesOf } from "./script-literals";

/** Where a character of a string stands in the sketch, if that string is written there. `near` uses it. */
export function placeInString(
  text: string,
  index: number,
  scripts: Iterable<Script>,
  near?: Place,
): Place | undefined {
  const [found] = occurrencesOf(text, scripts, near);
  // A character that a substitution gave is put down to that substitution.
  const offset = found?.offsets.slice(0, index + 1).findLast((each) => each !== undefined);
  if (!found || offset === undefined) return undefined;
  return { file: found.script.file, ...literalsOf(found.script).lines.positionOf(offset) };
}
