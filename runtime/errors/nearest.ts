import { distance } from "fastest-levenshtein";

/** ` Did you mean "…"?` for the name nearest to a misspelt one, or nothing when none is near. */
export function didYouMean(wrong: string, names: Iterable<string>): string {
  let nearest = "";
  let least = Math.max(2, Math.ceil(wrong.length / 3)) + 1;
  for (const name of names) {
    const edits = distance(wrong.toLowerCase(), name.toLowerCase());
    if (edits < least) [nearest, least] = [name, edits];
  }
  return nearest && ` Did you mean "${nearest}"?`;
}
