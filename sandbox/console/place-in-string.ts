import type { Place } from "../linking/scripts";

interface Source {
  file: string;
  module: { source: string };
}

/** Where a character of a string stands in the sketch, if that string is written there, nearest to `near`. */
export function placeInString(
  text: string,
  offset: number,
  files: Iterable<Source>,
  near?: Place,
): Place | undefined {
  let best: { place: Place; distance: number } | undefined;
  for (const { file, module } of files) {
    // A template literal's value has \n where the file may have \r\n.
    const source = module.source.replace(/\r\n?/g, "\n");
    const placeAt = (index: number): Place => {
      const lines = source.slice(0, index).split("\n");
      return { file, line: lines.length, column: lines.at(-1)!.length + 1 };
    };
    for (const quote of "\"'`") {
      const literal = quote + text + quote;
      for (let at = source.indexOf(literal); at >= 0; at = source.indexOf(literal, at + 1)) {
        const distance = file === near?.file ? Math.abs(placeAt(at).line - near.line) : Number.MAX_VALUE;
        if (!best || distance < best.distance) best = { place: placeAt(at + 1 + offset), distance };
      }
    }
  }
  return best?.place;
}
