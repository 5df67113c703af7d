import type { Place, Script } from "./scripts";
import { literalsOf, occurrencesOf } from "./script-literals";

/** Finds a character of a string in the sketch's text, if the string is written there. `near` is where it is used. */
export function placeInString(
  text: string,
  index: number,
  scripts: Iterable<Script>,
  near?: Place,
): Place | undefined {
  const [found] = occurrencesOf(text, scripts, near);
  // A character that came from a template's `${…}` is placed at the start of that.
  const offset = found?.offsets.slice(0, index + 1).findLast((each) => each !== undefined);
  if (!found || offset === undefined) return undefined;
  return { file: found.script.file, ...literalsOf(found.script).lines.positionOf(offset) };
}
