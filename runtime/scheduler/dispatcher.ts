import type { Clock } from "../clock/clock";
import { withOrigin } from "../errors/origin";
import type { NoteStream, UntimedNote } from "../notes/note-stream";
import type { Origin } from "../patterns/playing";
import type { Caller } from "../run/caller";
import { type Cue, hasNotes, type NoteTrack, type Span, type Track } from "./track";

/** Is called when a note is heard, with the note's run, where its loop was declared, and where it was written. */
export type StepListener = (
  caller: Caller,
  declared: Error,
  origins: readonly Origin[],
  durationMs: number,
) => void;

/** Is called with each note when it is scheduled. */
export type NoteWatcher = (note: UntimedNote, cue: Cue) => void;

/**
 * Calls one track's code under the guard. It always passes the guard the same callback, so that the guard can suspend
 * a track that hangs.
 */
interface TrackCaller {
  readonly caller: Caller;
  busy: boolean;
  /** Does `work` under the guard. */
  call(work: () => void): void;
}

interface Job {
  trackCaller: TrackCaller;
  seconds: number;
  work(): void;
}

/**
 * Reads tracks and plays their notes in order of time. The guard may call it again while a track's own code hangs
 * inside it. That track's work then waits, and the other tracks go on.
 */
export class Dispatcher {
  watcher: NoteWatcher | undefined;
  readonly #trackCallers = new WeakMap<Track, TrackCaller>();
  #readings: Job[] = [];
  #sounds: Job[] = [];

  constructor(
    private readonly clock: Clock,
    private readonly notes: NoteStream,
    private readonly heard?: StepListener,
  ) {}

  add(track: Track, span: Span, caller: Caller): void {
    const trackCaller = this.#trackCallerOf(track, caller);
    const work = (): void => {
      const cues = track.advance(span, (seconds) => this.clock.audioSecondsAt(seconds));
      if (hasNotes(track) && !track.muted) for (const cue of cues) this.#cue(track, cue, trackCaller);
    };
    this.#readings.push({ trackCaller, seconds: 0, work });
  }

  /**
   * Reads the added spans, and plays their notes. While there is no sound the notes wait, in case it starts in time
   * for them.
   */
  drain(): void {
    this.#work(this.#readings);
    const sounds = this.#sounds.sort((a, b) => a.seconds - b.seconds);
    while (sounds[0] && this.clock.isTooLateFor(sounds[0].seconds))
      this.clock.countIfLate(sounds.shift()!.seconds);
    if (this.clock.audioSecondsAt(0) !== undefined) this.#work(sounds);
  }

  clear(): void {
    this.#readings.length = this.#sounds.length = 0;
  }

  #work(jobs: Job[]): void {
    for (;;) {
      const index = jobs.findIndex(({ trackCaller }) => !trackCaller.busy);
      if (index < 0) return;
      const [{ trackCaller, work }] = jobs.splice(index, 1) as [Job];
      trackCaller.call(work);
    }
  }

  #cue(track: NoteTrack, cue: Cue, trackCaller: TrackCaller): void {
    const { seconds } = cue;
    if (this.clock.isTooLateFor(seconds)) return this.clock.countIfLate(seconds);
    const note = track.noteOf(cue);
    const play = track.prepare(cue, note);
    this.watcher?.(note, cue);
    this.notes.schedule(note, seconds, cue.endSeconds, {
      heard: () => this.heard?.(trackCaller.caller, track.origin, cue.origins, note.duration),
    });

    const work = (): void => {
      this.clock.countIfLate(seconds);
      const at = this.clock.audioSecondsAt(seconds);
      if (at !== undefined) play(at);
    };
    this.#sounds.push({ trackCaller, seconds, work });
  }

  #trackCallerOf(track: Track, caller: Caller): TrackCaller {
    const known = this.#trackCallers.get(track);
    if (known) return known;
    const callback = (work: () => void): void => {
      try {
        work();
      } catch (error) {
        throw withOrigin(error, track.origin);
      }
    };
    const trackCaller: TrackCaller = {
      caller,
      busy: false,
      call(work) {
        trackCaller.busy = true;
        caller.call(callback, work);
        trackCaller.busy = false;
      },
    };
    this.#trackCallers.set(track, trackCaller);
    return trackCaller;
  }
}
