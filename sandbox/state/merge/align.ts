/** Lists up to this long are searched for elements that have changed places. */
const MOST_SEARCHED = 200;

export interface Comparison {
  /** Whether the elements at an index of the old list and of the new one are equal. */
  isAlike(old: number, next: number): boolean;
  /** Whether they are called the same, by a field such as `name`. */
  isNamesake(old: number, next: number): boolean;
}

type Pair = [old: number, next: number];

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from }, (_, index) => from + index);

/** Pairs all of the shorter list with the longer one in order, if that can be done. */
function asSubsequence(olds: number[], nexts: number[], { isAlike }: Comparison): Pair[] | undefined {
  const pairs: Pair[] = [];
  for (let [old, next] = [0, 0]; old < olds.length && next < nexts.length;) {
    if (isAlike(olds[old]!, nexts[next]!)) pairs.push([olds[old++]!, nexts[next++]!]);
    else if (olds.length > nexts.length) old++;
    else next++;
  }
  return pairs.length === Math.min(olds.length, nexts.length) ? pairs : undefined;
}

function search(olds: number[], nexts: number[], matches: (old: number, next: number) => boolean): Pair[] {
  const left = [...nexts];
  return olds.flatMap((old): Pair[] => {
    const place = left.findIndex((next) => matches(old, next));
    return place < 0 ? [] : [[old, left.splice(place, 1)[0]!]];
  });
}

function inOrder(olds: number[], nexts: number[]): Pair[] {
  return olds.slice(0, nexts.length).map((old, place) => [old, nexts[place]!]);
}

/** Pairs the part of two lists in which they differ. */
function alignMiddle(olds: number[], nexts: number[], comparison: Comparison): Pair[] {
  const kept = olds.length === nexts.length ? undefined : asSubsequence(olds, nexts, comparison);
  if (kept) return kept;
  if (Math.max(olds.length, nexts.length) > MOST_SEARCHED) return inOrder(olds, nexts);
  const moved = search(olds, nexts, comparison.isAlike);
  if (moved.length === Math.min(olds.length, nexts.length)) return moved;
  const named = search(olds, nexts, comparison.isNamesake);
  const rest = (indexes: number[], side: 0 | 1): number[] =>
    indexes.filter((index) => !named.some((pair) => pair[side] === index));
  return [...named, ...inOrder(rest(olds, 0), rest(nexts, 1))];
}

/** Calls `pair` with the indexes of the elements that are the same one in two versions of a list. */
export function align(
  oldLength: number,
  nextLength: number,
  comparison: Comparison,
  pair: (...indexes: Pair) => void,
): void {
  const shorter = Math.min(oldLength, nextLength);
  let [head, tail] = [0, 0];
  for (; head < shorter && comparison.isAlike(head, head); head++) pair(head, head);
  while (head + tail < shorter && comparison.isAlike(oldLength - 1 - tail, nextLength - 1 - tail)) tail++;
  for (const [old, next] of alignMiddle(
    range(head, oldLength - tail),
    range(head, nextLength - tail),
    comparison,
  ))
    pair(old, next);
  for (; tail > 0; tail--) pair(oldLength - tail, nextLength - tail);
}
