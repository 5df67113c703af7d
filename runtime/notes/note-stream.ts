import type { Note } from "./note";

export type UntimedNote = Omit<Note, "time">;

export interface NoteListener {
  /** `key` is the same object for a note's down and its up. */
  down(note: Note, key: object): void;
  up(note: Note, key: object): void;
}

interface Coming {
  note: UntimedNote;
  isDown: boolean;
  /** A function, since a change of tempo moves it. */
  seconds: () => number;
  heard?(): void;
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

  /** Times are the music's. */
  schedule(note: UntimedNote, downSeconds: number, upSeconds: () => number, heard?: () => void): void {
    // A note that ends as the next of its pitch begins must end first, and no note ends before it begins.
    const justBefore = (): number => Math.max(upSeconds() - SAME_INSTANT_SECONDS, downSeconds);
    this.#coming.push(
      { note, isDown: true, seconds: () => downSeconds, heard },
      { note, isDown: false, seconds: justBefore },
    );
  }

  /** Delivers the scheduled notes from before `untilSeconds`. `heardSeconds` is the present, to date them by. */
  deliver(heardSeconds: number, untilSeconds = heardSeconds): void {
    const due: (Coming & { at: number })[] = [];
    this.#coming = this.#coming.filter((coming) => {
      const at = coming.seconds();
      if (at < untilSeconds) due.push({ ...coming, at });
      return at >= untilSeconds;
    });
    const nowMs = this.timeMs();
    for (const { note, isDown, at, heard } of due.sort((a, b) => a.at - b.at)) {
      heard?.();
      const time = Math.max(0, nowMs - (heardSeconds - at) * 1000);
      this.listener[isDown ? "down" : "up"]({ ...note, time }, note);
    }
  }

  /** Ends the scheduled notes that are down, and drops those still to come. */
  cut(): void {
    const coming = this.#coming.splice(0);
    const unheard = new Set(coming.filter(({ isDown }) => isDown).map(({ note }) => note));
    for (const { note } of coming) if (!unheard.has(note)) this.up(note, note);
  }
}
