import { pitchOf } from "../../notes/pitch";
import type { LoopNote } from "../notes/loop-reader";
import type { ShownNote } from "../notes/selection";

/** One row of a step grid: one drum or sample of a loop, or all of its pitches. */
export interface StepRow {
  /** The drum or sample. The row of pitches has none. */
  sound: string | undefined;
  /** Any of its notes, to colour it by. */
  note: ShownNote;
  lowest: number;
  highest: number;
}

export function soundOf({ value }: ShownNote): string | undefined {
  return pitchOf(value) === undefined ? String(value).replace(/:\d+$/, "") : undefined;
}

/** The rows of `before`, plus those that the notes need. Pitches come first, then drums from high to low. */
export function rowsOf(notes: readonly LoopNote[], before: readonly StepRow[] = []): StepRow[] {
  const rows = new Map(before.map((row) => [row.sound, { ...row }]));
  for (const { note } of notes) {
    const sound = soundOf(note);
    const row = rows.get(sound) ?? { sound, note, lowest: Infinity, highest: -Infinity };
    row.lowest = Math.min(row.lowest, note.noteNumber);
    row.highest = Math.max(row.highest, note.noteNumber);
    rows.set(sound, row);
  }
  const rank = ({ sound, lowest }: StepRow): number => (sound === undefined ? 1000 : lowest);
  return [...rows.values()].sort((a, b) => rank(b) - rank(a) || (a.sound! < b.sound! ? -1 : 1));
}
