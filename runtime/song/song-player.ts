import { CATCH_UP_SECONDS } from "../clock/clock";
import { clamp } from "../numbers/clamp";
import { type SongOutput, Playthrough, type PlayedSong } from "./playthrough";
import type { SongFile } from "./song-file";
import type { SongVoice } from "./voices/voice";

/** A song that a handler or the scrub bar starts begins this soon: enough to schedule its first notes. */
const LEAD_SECONDS = 0.03;

/** A song's position and playing state. It outlives runs. */
export class SongPlayer implements PlayedSong {
  voices: SongVoice[] = [];
  loop = false;
  readonly mutedTracks = new Set<number>();
  /** The settings and moves of the last set-up, which `SongSettings` compares the next one's with. */
  lastSetUp = { settings: new Map<unknown, unknown>(), moves: [] as unknown[] };
  #speed = 1;
  #wantsToPlay = false;
  /** The position while there is no playthrough. */
  #position = 0;
  #playthrough: Playthrough | undefined;
  #notBeforeSeconds = -Infinity;
  #fedSeconds = 0;
  /** These count from the next `advance`, when it is known where the run's music begins. */
  #delays: { play?: number; pause?: number } = {};
  /** When a pause that was put off comes, in the music's seconds. */
  #pauseSeconds = Infinity;

  constructor(
    readonly name: string,
    readonly file: SongFile,
    private readonly output: SongOutput,
    private readonly isSilenced: () => boolean,
  ) {}

  get duration(): number {
    return this.file.data.durationSeconds;
  }

  get position(): number {
    return Math.min(
      this.duration,
      this.#playthrough?.positionAt(this.output.clock.heardSeconds()) ?? this.#position,
    );
  }

  get playing(): boolean {
    return this.#wantsToPlay && !this.ended;
  }

  get ended(): boolean {
    return !this.loop && this.position >= this.duration;
  }

  get speed(): number {
    return this.#speed;
  }

  set speed(speed: number) {
    if (speed !== this.#speed) this.#playthrough?.setSpeed(speed);
    this.#speed = speed;
  }

  isMuted(track: number): boolean {
    return this.mutedTracks.has(track) || this.isSilenced();
  }

  play(afterSeconds = 0): void {
    if (this.ended) this.seek(0);
    if (!this.#playthrough) this.#delays.play = afterSeconds;
    this.#delays.pause = undefined;
    this.#pauseSeconds = Infinity;
    this.#wantsToPlay = true;
  }

  pause(afterSeconds = 0): void {
    this.#pauseSeconds = Infinity;
    if (afterSeconds > 0) return void (this.#delays.pause = afterSeconds);
    this.#delays = {};
    this.interrupt();
    this.#wantsToPlay = false;
  }

  seek(seconds: number): void {
    this.#wantsToPlay = this.playing;
    this.interrupt();
    this.#position = clamp(seconds, 0, this.duration);
  }

  /** Call it when the music's clock stops or jumps. The song goes on from the same position at the next `advance`. */
  interrupt(): void {
    this.#position = this.position;
    this.#notBeforeSeconds = -Infinity;
    this.#playthrough?.cut();
    this.#playthrough = undefined;
  }

  /** Keeps a song that has not started yet from starting before `seconds` of the music. */
  holdUntil(seconds: number): void {
    if (!this.#playthrough) this.#notBeforeSeconds = Math.max(this.#notBeforeSeconds, seconds);
  }

  /** Takes a new run's voices. If they have the same identities as the last run's, the song is not interrupted. */
  setVoices(voices: SongVoice[]): void {
    const identitiesOf = (all: SongVoice[]): unknown[] => all.flatMap(({ identity }) => identity);
    const before = identitiesOf(this.voices);
    const after = identitiesOf(voices);
    const isSame = before.length === after.length && before.every((part, index) => part === after[index]);
    if (!isSame) {
      this.interrupt();
      for (const voice of this.voices) voice.dispose?.();
    }
    this.voices = voices.map((voice, index) => (isSame && voice.dispose ? this.voices[index]! : voice));
  }

  advance(untilSeconds: number): void {
    const nowSeconds = this.output.clock.seconds();
    if (nowSeconds - this.#fedSeconds > CATCH_UP_SECONDS && this.#playthrough) this.interrupt();
    this.#fedSeconds = nowSeconds;
    const soonest = Math.max(this.#notBeforeSeconds, nowSeconds + LEAD_SECONDS);
    const { play = 0, pause } = this.#delays;
    this.#delays = {};
    if (pause !== undefined) this.#pauseSeconds = soonest + pause;
    if (!this.#playthrough && this.playing)
      this.#playthrough = new Playthrough(this, this.output, soonest + play, this.#position, this.#speed);
    this.#playthrough?.advance(Math.min(untilSeconds, this.#pauseSeconds));
    if (this.output.clock.heardSeconds() < this.#pauseSeconds) return;
    const position = this.#playthrough?.positionAt(this.#pauseSeconds) ?? this.#position;
    this.pause();
    this.#position = Math.min(position, this.duration);
  }
}
