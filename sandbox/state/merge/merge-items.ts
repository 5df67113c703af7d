// The three-way merge of a list's elements. All three lists are given in the new run's values.

/**
 * Applies to `live` what the edit did between `old` and `next`. What the edit removed goes, what it added comes after
 * its neighbour, and what was spawned or removed while playing stays so.
 */
export function mergeItems(old: unknown[], live: unknown[], next: unknown[]): unknown[] {
  const [inOld, inNext] = [new Set(old), new Set(next)];
  const kept = live.filter((item) => inNext.has(item) || !inOld.has(item));
  const inKept = new Set(kept);

  // If playing has not changed the order of the old elements, they take the edit's.
  const survivors = kept.filter((item) => inOld.has(item));
  const inOldOrder = old.filter((item) => inKept.has(item));
  const inNewOrder = next.filter((item) => inKept.has(item) && inOld.has(item));
  const takesOrder =
    survivors.length === inNewOrder.length &&
    survivors.every((item, index) => Object.is(item, inOldOrder[index]));
  let place = 0;
  const ordered = takesOrder ? kept.map((item) => (inOld.has(item) ? inNewOrder[place++] : item)) : kept;

  const first: unknown[] = [];
  const after = new Map<unknown, unknown[]>();
  let added = first;
  for (const item of next) {
    if (inKept.has(item)) after.set(item, (added = after.get(item) ?? []));
    else if (!inOld.has(item)) added.push(item);
  }
  const merged = first;
  for (const item of ordered) {
    merged.push(item);
    for (const each of after.get(item)?.splice(0) ?? []) merged.push(each);
  }
  return merged;
}
