import { distance } from "fastest-levenshtein";

/** The name nearest to a misspelt one, if one is within `mostEdits`. Letter case does not count. */
export function nearest(wrong: string, names: Iterable<string>, mostEdits: number): string | undefined {
  let found: string | undefined;
  let least = mostEdits + 1;
  for (const name of names) {
    const edits = distance(wrong.toLowerCase(), name.toLowerCase());
    if (edits < least) {
      found = name;
      least = edits;
    }
  }
  return found;
}

/** Gives ` Did you mean "…"?` with the name nearest to a misspelt one, or an empty string if none is near. */
export function didYouMean(wrong: string, names: Iterable<string>): string {
  const name = nearest(wrong, names, Math.max(2, Math.ceil(wrong.length / 3)));
  return name ? ` Did you mean "${name}"?` : "";
}
