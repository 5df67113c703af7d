/** How far ahead of the audio clock notes are scheduled. */
export const LOOK_AHEAD_SECONDS = 0.18;
/** When the scheduler is further behind than this, as after the computer slept, it skips ahead. */
export const CATCH_UP_SECONDS = 2;
/** A note that is later than this would sound wrong, so it is left out. */
const LATEST_SECONDS = 0.05;

/** What the clock reads of an audio context. */
interface AudioTime {
  readonly state: string;
  readonly currentTime: number;
  readonly baseLatency?: number;
  readonly outputLatency?: number;
}

/**
 * Keeps the stage's time and the music's time. The music follows the audio clock while that runs. While the browser
 * withholds sound it follows the wall clock, so that the picture never waits. It changes between the two without a
 * jump.
 */
export class Clock {
  /** How many notes were played late or left out since the last rewind. */
  lateNotes = 0;
  #startMs: number | undefined;
  /** The music's seconds minus those of the clock that it follows. Undefined while paused. */
  #offset: number | undefined;
  #onAudio = false;
  #seconds = 0;
  #heardSeconds = 0;

  constructor(
    private readonly audio: AudioTime,
    private readonly wallMs: () => number,
    private readonly mixLatencySeconds: number,
  ) {}

  get playing(): boolean {
    return this.#offset !== undefined;
  }

  /** Milliseconds since the first run took over. Stop does not pause it. */
  readonly timeMs = (): number => (this.#startMs === undefined ? 0 : this.wallMs() - this.#startMs);

  /** The moment of the music that the audio thread is computing. */
  seconds(): number {
    if (this.#offset === undefined) return this.#seconds;
    if (!this.#onAudio) this.#seconds = this.wallMs() / 1000 + this.#offset;
    else this.#seconds = this.audio.currentTime + this.#offset;

    if (this.#onAudio !== (this.audio.state === "running")) this.#anchor(this.#seconds);
    return this.#seconds;
  }

  /** The moment of the music that comes out of the speakers. It never goes back. */
  heardSeconds(): number {
    const seconds = this.seconds();
    if (!this.playing) return this.#heardSeconds;
    const { baseLatency = 0, outputLatency = 0 } = this.audio;
    const latency = this.#onAudio ? baseLatency + outputLatency + this.mixLatencySeconds : 0;
    this.#heardSeconds = Math.max(this.#heardSeconds, seconds - latency);
    return this.#heardSeconds;
  }

  /** Converts the music's seconds to the audio context's. Undefined while there is no sound. */
  audioSecondsAt(seconds: number): number | undefined {
    return this.#onAudio && this.#offset !== undefined ? seconds - this.#offset : undefined;
  }

  isTooLateFor(seconds: number): boolean {
    return seconds < this.seconds() - LATEST_SECONDS;
  }

  /** Counts a note as late if its time has passed. While there is no sound, nothing is counted. */
  countIfLate(seconds: number): void {
    if (seconds < this.seconds() && this.#onAudio) this.lateNotes++;
  }

  /**
   * Starts the music so that it reaches `seconds` after `leadSeconds`, which leaves time to schedule the first notes.
   */
  play(seconds: number, leadSeconds = LOOK_AHEAD_SECONDS): void {
    this.#startMs ??= this.wallMs();
    this.#anchor(seconds - leadSeconds);
    this.#heardSeconds = -Infinity;
  }

  pause(): void {
    this.#seconds = this.heardSeconds();
    this.#offset = undefined;
  }

  /** Pauses the music at zero. `timeMs` makes the stage's time go on from where an earlier sandbox left it. */
  rewind(timeMs?: number): void {
    this.#startMs = timeMs === undefined ? undefined : this.wallMs() - timeMs;
    this.#offset = undefined;
    this.#seconds = this.#heardSeconds = this.lateNotes = 0;
  }

  #anchor(seconds: number): void {
    this.#onAudio = this.audio.state === "running";
    this.#seconds = seconds;
    this.#offset = seconds - (this.#onAudio ? this.audio.currentTime : this.wallMs() / 1000);
  }
}
