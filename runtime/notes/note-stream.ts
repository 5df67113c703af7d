import type { Note } from "./note";

export type UntimedNote = Omit<Note, "time">;

interface NoteListener {
  /** `key` identifies the note: it is the same object when the note goes down and when it comes up. */
  down(note: Note, key: object): void;
  up(note: Note, key: object): void;
}

/** Something that is scheduled to happen when it is heard. */
interface Coming {
  /** A function, because a change of tempo moves the time. */
  seconds: () => number;
  /** The source that scheduled it, so that `cut` can find it. */
  by?: object;
  /** `time` is when it was heard, in milliseconds since the start. */
  happen(time: number): void;
  /** Is called instead of `happen` if it is cut. */
  cut?(): void;
  isOver?: boolean;
}

/** Two times that stand for the same instant may differ by this much, from rounding. */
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

  /** Schedules a note's start and end, in the music's seconds. `heard` is called when the note starts. */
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

  /** Schedules a callback, in order with the notes. */
  whenHeard(seconds: number, by: object | undefined, happen: (time: number) => void): void {
    this.#coming.push({ by, seconds: () => seconds, happen });
  }

  /**
   * Delivers what is scheduled before `untilSeconds`. `heardSeconds` is the present, from which each event's `time`
   * is worked out.
   */
  deliver(heardSeconds: number, untilSeconds = heardSeconds): void {
    const due = this.#coming.filter((coming) => coming.seconds() < untilSeconds);
    if (due.length === 0) return;
    const nowMs = this.timeMs();
    for (const coming of due.sort((a, b) => a.seconds() - b.seconds())) {
      // A handler may have cut the later ones, for example by pausing a song.
      if (coming.isOver) continue;
      coming.isOver = true;
      coming.happen(Math.max(0, nowMs - (heardSeconds - coming.seconds()) * 1000));
    }
    this.#coming = this.#coming.filter(({ isOver }) => !isOver);
  }

  /**
   * Ends the scheduled notes that are down, and drops those still to come. With `by`, it does so only for that
   * source.
   */
  cut(by?: object): void {
    const cut = this.#coming.filter((coming) => !coming.isOver && (!by || coming.by === by));
    for (const coming of cut) coming.isOver = true;
    this.#coming = this.#coming.filter(({ isOver }) => !isOver);
    for (const coming of cut) coming.cut?.();
  }
}
