interface Timed {
  readonly time: number;
  readonly duration: number;
}

/** Finds the notes of a window at the cost of those notes, however many there are and however long. */
export class NoteIndex {
  /** A binary tree in an array, whose leaves are the notes: the latest end below each node. */
  readonly #ends: Float64Array;
  readonly #leaves: number;

  /** The notes are sorted by time. */
  constructor(private readonly notes: readonly Timed[]) {
    const leaves = (this.#leaves = 2 ** Math.ceil(Math.log2(Math.max(1, notes.length))));
    const ends = (this.#ends = new Float64Array(2 * leaves).fill(-Infinity));
    notes.forEach(({ time, duration }, index) => (ends[leaves + index] = time + duration));
    for (let node = leaves - 1; node > 0; node--) ends[node] = Math.max(ends[2 * node]!, ends[2 * node + 1]!);
  }

  /** The indices, in order, of the notes that sound at some moment from `from` up to `to`, or at `from` if those are one. */
  between(from: number, to: number): number[] {
    const found: number[] = [];
    const visit = (node: number, first: number, count: number): void => {
      const note = this.notes[first];
      if (!note || !(this.#ends[node]! >= from) || !(note.time < to || (note.time === to && to === from)))
        return;
      if (count === 1) return void ((this.#ends[node]! > from || note.time === from) && found.push(first));
      visit(2 * node, first, count / 2);
      visit(2 * node + 1, first + count / 2, count / 2);
    };
    if (from <= to) visit(1, 0, this.#leaves);
    return found;
  }
}
