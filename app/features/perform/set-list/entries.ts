import * as v from "valibot";

const entry = v.object({
  /** The entry's own id, since a sketch can be in the list more than once. */
  id: v.string(),
  sketchId: v.string(),
  /** The sketch's title when it was added. It is shown if the sketch has been deleted. */
  title: v.string(),
});
export type SetListEntry = v.InferOutput<typeof entry>;

/** A set list as it is stored. */
export const storedEntries = v.pipe(
  v.array(entry),
  v.check((all) => new Set(all.map(({ id }) => id)).size === all.length),
);

/** The list with the entry at that index, or at the nearer end. */
export function moved(entries: SetListEntry[], entry: SetListEntry, index: number): SetListEntry[] {
  return entries.filter(({ id }) => id !== entry.id).toSpliced(Math.max(0, index), 0, entry);
}

/** Where the set stands. `lastId` is the entry that was last moved to, which counts while another sketch is open. */
export function placeIn(
  entries: SetListEntry[],
  openId: string,
  lastId?: string,
): { index: number; isOpen: boolean } {
  const last = entries.findIndex(({ id }) => id === lastId);
  const open =
    entries[last]?.sketchId === openId ? last : entries.findIndex(({ sketchId }) => sketchId === openId);
  return { index: open >= 0 ? open : last, isOpen: open >= 0 };
}

/** The entries that lie in a direction from that place, the nearest first. */
export function onwards(
  entries: SetListEntry[],
  { index, isOpen }: ReturnType<typeof placeIn>,
  direction: 1 | -1,
): SetListEntry[] {
  return direction > 0 ? entries.slice(index + 1) : entries.slice(0, isOpen ? index : index + 1).reverse();
}
