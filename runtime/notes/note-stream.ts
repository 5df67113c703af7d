import type { Note } from "./note";

export type UntimedNote = Omit<Note, "time">;

interface NoteListener {
  /** `key` is the same object for a note's down and its up. */
  down(note: Note, key: object): void;
  up(note: Note, key: object): void;
}

interface Coming {
  /** A function, since a change of tempo moves it. */
  seconds: () => number;
  /** Whose it is, for `cut`. */
  by?: object;
  /** `time` is when it was heard. */
  happen(time: number): void;
  /** What happens in its place when it is cut. */
  cut?(): void;
  isOver?: boolean;
}

/** Sums of floats that mean one instant may differ by this much. */
const SAME_INSTANT_SECONDS = 1e-6;

/** The notes of all sources, in order. Scheduled ones wait here until they are heard. */
export class NoteStream {
  #coming: Coming[] = [];

  constructor(
    private readonly listener: NoteListener,
    private readonly timeMs: () => number,
  ) {}

  down(note: UntimedNote, key: object): void {
    this.listener.down({ ...note, time: this.timeMs() }, key);
  }

  up(note: UntimedNote, key: object): void {
    this.listener.up({ ...note, time: this.timeMs() }, key);
  }

  /** Times are the music's. `heard` is called as the note goes down. */
  schedule(
    note: UntimedNote,
    downSeconds: number,
    upSeconds: () => number,
    { by, heard }: { by?: object; heard?(): void } = {},
  ): void {
    let isDown = false;
    this.whenHeard(downSeconds, by, (time) => {
      isDown = true;
      heard?.();
      this.listener.down({ ...note, time }, note);
    });
    this.#coming.push({
      by,
      // A note that ends as the next of its pitch begins must end first, and no note ends before it begins.
      seconds: () => Math.max(upSeconds() - SAME_INSTANT_SECONDS, downSeconds),
      happen: (time) => this.listener.up({ ...note, time }, note),
      cut: () => isDown && this.up(note, note),
    });
  }

  /** Does something in its order among the notes. */
  whenHeard(seconds: number, by: object | undefined, happen: (time: number) => void): void {
    this.#coming.push({ by, seconds: () => seconds, happen });
  }

  /** Delivers what is scheduled before `untilSeconds`. `heardSeconds` is the present, to date it by. */
  deliver(heardSeconds: number, untilSeconds = heardSeconds): void {
    const due = this.#coming.filter((coming) => coming.seconds() < untilSeconds);
    if (due.length === 0) return;
    const nowMs = this.timeMs();
    for (const coming of due.sort((a, b) => a.seconds() - b.seconds())) {
      // A handler may have cut the rest, as by pausing a song.
      if (coming.isOver) continue;
      coming.isOver = true;
      coming.happen(Math.max(0, nowMs - (heardSeconds - coming.seconds()) * 1000));
    }
    this.#coming = this.#coming.filter(({ isOver }) => !isOver);
  }

  /** Ends the scheduled notes that are down, and drops those still to come: all, or those of one source. */
  cut(by?: object): void {
    const cut = this.#coming.filter((coming) => !coming.isOver && (!by || coming.by === by));
    for (const coming of cut) coming.isOver = true;
    this.#coming = this.#coming.filter(({ isOver }) => !isOver);
    for (const coming of cut) coming.cut?.();
  }
}
