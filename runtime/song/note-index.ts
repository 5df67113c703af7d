interface Timed {
  readonly time: number;
  readonly duration: number;
}

/** Finds the notes in a window of time. The cost depends on how many it finds, and hardly on the song's size. */
export class NoteIndex {
  /** A binary tree in an array, with the notes as its leaves. Each node holds the latest end of the notes below it. */
  readonly #ends: Float64Array;
  readonly #leaves: number;

  /** The notes are sorted by time. */
  constructor(private readonly notes: readonly Timed[]) {
    const leaves = 2 ** Math.ceil(Math.log2(Math.max(1, notes.length)));
    this.#leaves = leaves;
    const ends = new Float64Array(2 * leaves).fill(-Infinity);
    this.#ends = ends;
    notes.forEach(({ time, duration }, index) => (ends[leaves + index] = time + duration));
    for (let node = leaves - 1; node > 0; node--) ends[node] = Math.max(ends[2 * node]!, ends[2 * node + 1]!);
  }

  /**
   * The indices, in order, of the notes that sound at some moment from `from` up to `to`. If the two are equal, those
   * that sound at that moment.
   */
  between(from: number, to: number): number[] {
    const found: number[] = [];
    const visit = (node: number, first: number, count: number): void => {
      const note = this.notes[first];
      if (!note || !(this.#ends[node]! >= from) || !(note.time < to || (note.time === to && to === from)))
        return;
      if (count === 1) {
        if (this.#ends[node]! > from || note.time === from) found.push(first);
        return;
      }
      visit(2 * node, first, count / 2);
      visit(2 * node + 1, first + count / 2, count / 2);
    };
    if (from <= to) visit(1, 0, this.#leaves);
    return found;
  }
}
