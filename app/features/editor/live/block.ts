import { diffArrays } from "diff";
import { distance } from "fastest-levenshtein";
import type { TextEdit } from "../../../document/sketch/edits";

/** The indexes of its first and its last line. */
export type Block = [first: number, last: number];

const IMPORT = /^import\b.*["'][^"']+["'];?\s*$/;
/** A line is taken for an edit of another if less than this share of it differs. */
const MOST_CHANGED = 0.6;

/** The lines around one that have no blank line between them, unless that lies inside something indented. */
export function blockAt(lines: string[], index: number): Block {
  const isGap = (at: number): boolean =>
    lines[at]!.trim() === "" && !/^[\s)\]}.]/.test(lines.slice(at).find((line) => line.trim() !== "") ?? "");
  let [first, last] = [index, index];
  while (first > 0 && !isGap(first - 1)) first--;
  while (last < lines.length - 1 && !isGap(last + 1)) last++;
  return [first, last];
}

/**
 * The edits that undo, in the lines that are shown, all that was changed outside a block since `played` ran. A line that
 * is left out stays as a blank one, so that errors keep their numbers. Finished imports count as part of every block.
 */
export function undoneOutside(played: string[], shown: string[], [first, last]: Block): TextEdit[] {
  const starts = [0];
  for (const line of shown) starts.push(starts.at(-1)! + line.length + 1);
  const isTaken = (index: number): boolean => (index >= first && index <= last) || IMPORT.test(shown[index]!);
  const edits: TextEdit[] = [];

  /** `old` were replaced by `count` lines at `at`. */
  function undo(old: string[], at: number, count: number): void {
    const added = Array.from({ length: count }, (_, offset) => at + offset).filter((index) =>
      shown[index]!.trim(),
    );
    const left = added.filter((index) => !isTaken(index));
    if (added.length === 0 && at + count >= first && at <= last + 1) return;
    if (added.length > 0 && left.length === 0) return;

    // Each old line comes back where the line that is most like it now stands, unless the block has that one.
    const restored = new Map<number, string[]>(left.map((index) => [index, []]));
    let place = added[0];
    for (const line of old) {
      const changedTo = (index: number): number =>
        distance(line, shown[index]!) / Math.max(line.length, shown[index]!.length);
      const [best] = added.filter((index) => index >= place!).sort((a, b) => changedTo(a) - changedTo(b));
      if (best !== undefined && changedTo(best) < MOST_CHANGED) place = best;
      restored.get(place!)?.push(line);
    }
    if (added.length === 0 && old.length > 0) {
      const from = Math.min(starts[at]!, starts.at(-1)! - 1);
      edits.push({ from, to: from, text: at < shown.length ? `${old.join("\n")}\n` : `\n${old.join("\n")}` });
    }
    for (const [index, lines] of restored)
      edits.push({ from: starts[index]!, to: starts[index + 1]! - 1, text: lines.join("\n") });
  }

  let [old, at, count] = [[] as string[], 0, 0];
  for (const { value, added, removed } of [
    ...diffArrays(played, shown),
    { value: [], added: false, removed: false },
  ]) {
    if (removed) old.push(...value);
    else if (added) count += value.length;
    else {
      undo(old, at, count);
      [old, at, count] = [[], at + count + value.length, 0];
    }
  }
  return edits;
}
