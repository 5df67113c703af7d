import { distance } from "fastest-levenshtein";
import type { NamelessLoop } from "../scheduler/score";

/** Two loops in different places are the same one only if less than this share of their texts differs. */
const MOST_CHANGED = 0.5;

/**
 * Names a run's nameless loops. Each gets the name of the loop before that it is, or is an edit of, so that its mute and
 * its echoes go on. Any other gets a name that neither run has.
 */
export function namesFor(likenesses: string[], before: NamelessLoop[], taken: string[]): string[] {
  const free = new Set(before.filter(({ name }) => !taken.includes(name)));
  const matches = likenesses.map((text) => {
    const same = [...free].find(({ likeness }) => likeness === text);
    return same && free.delete(same) ? same : undefined;
  });

  // A loop's place is how many unchanged loops come before it.
  const placeOf = (index: number): number => matches.slice(0, index).filter(Boolean).length;
  const pairs = likenesses.flatMap((text, index) =>
    [...(matches[index] ? [] : free)].map((old) => ({
      index,
      old,
      changed: distance(text, old.likeness) / Math.max(text.length, old.likeness.length),
      isInPlace:
        placeOf(index) === before.slice(0, before.indexOf(old)).filter((each) => !free.has(each)).length,
    })),
  );
  for (const { index, old, changed, isInPlace } of pairs.sort((a, b) => a.changed - b.changed))
    if (!matches[index] && (isInPlace || changed < MOST_CHANGED) && free.delete(old)) matches[index] = old;

  const used = new Set([...taken, ...before.map(({ name }) => name)]);
  let count = 0;
  return matches.map((old) => {
    if (old) return old.name;
    do count++;
    while (used.has(`loop ${count}`));
    return `loop ${count}`;
  });
}
