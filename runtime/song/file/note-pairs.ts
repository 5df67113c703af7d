import { DRUM_PART } from "./song-data";

interface Paired {
  seconds: number;
  endSeconds?: number;
  /** When the pedal lets it go. */
  quietSeconds?: number;
  number: number;
  velocity: number;
  part: number;
  track: number;
  /** When its key is next struck. */
  againSeconds?: number;
}

/** A note that is struck at the very end of a track, and never released, still lasts this long. */
const LAST_NOTE_SECONDS = 0.25;

/** A channel of one port, whether or not it plays drums. */
const lineOf = (part: number): number => part % DRUM_PART;

/** Pairs note-ons with their note-offs. Give it the events in order. */
export class NotePairs {
  readonly #notes: Paired[] = [];
  /** The notes that are down, by channel and key. */
  readonly #down = new Map<number, Paired[]>();
  readonly #latest = new Map<number, Paired>();
  /** The notes that the pedal holds, for each channel whose pedal is down. */
  readonly #sustained = new Map<number, Paired[]>();

  on(seconds: number, track: number, part: number, number: number, velocity: number): void {
    const key = lineOf(part) * 128 + number;
    const note = { seconds, number, velocity, part, track };
    const latest = this.#latest.get(key);
    if (latest) latest.againSeconds = seconds;
    this.#latest.set(key, note);
    const down = this.#down.get(key);
    if (down) down.push(note);
    else this.#down.set(key, [note]);
    this.#notes.push(note);
  }

  /** Ends the oldest note of that key, preferring one from the same track. */
  off(seconds: number, track: number, part: number, number: number): void {
    const down = this.#down.get(lineOf(part) * 128 + number) ?? [];
    const [note] = down.splice(
      Math.max(
        0,
        down.findIndex((each) => each.track === track),
      ),
      1,
    );
    if (note) this.#end(note, seconds);
  }

  allOff(seconds: number, part: number): void {
    for (let number = 0; number < 128; number++)
      for (const note of this.#down.get(lineOf(part) * 128 + number)?.splice(0) ?? [])
        this.#end(note, seconds);
  }

  /** Ends all of a part's notes, even under the pedal. */
  silence(seconds: number, part: number): void {
    this.allOff(seconds, part);
    for (const note of this.#sustained.get(lineOf(part))?.splice(0) ?? []) note.quietSeconds = seconds;
  }

  pedal(seconds: number, part: number, isDown: boolean): void {
    const channel = lineOf(part);
    const sustained = this.#sustained.get(channel);
    if (isDown) return void this.#sustained.set(channel, sustained ?? []);
    for (const note of sustained ?? []) note.quietSeconds = seconds;
    this.#sustained.delete(channel);
  }

  /**
   * Gives the notes as rows for `SongData`. A note that is never released ends when its key is struck again, or with
   * its track.
   */
  finish(trackEnds: number[], endSeconds: number): number[][] {
    for (const channel of [...this.#sustained.keys()]) this.pedal(endSeconds, channel, false);
    return this.#notes.map((note) => {
      const { seconds, number, velocity, part, track, againSeconds = Infinity } = note;
      const unreleased = Math.max(trackEnds[track]!, seconds + LAST_NOTE_SECONDS);
      const end =
        note.endSeconds ?? (againSeconds > seconds ? Math.min(againSeconds, unreleased) : unreleased);
      const quiet = Math.max(end, Math.min(note.quietSeconds ?? end, againSeconds));
      return [seconds, end - seconds, quiet - seconds, number, velocity, part, track];
    });
  }

  #end(note: Paired, seconds: number): void {
    note.endSeconds = seconds;
    this.#sustained.get(lineOf(note.part))?.push(note);
  }
}
