import { musicalTimeAt, type MusicalTime } from "../scheduler/musical-time";
import { checkRange } from "../errors/range";
import { received } from "../errors/received";
import type { SongPlayer } from "./song-player";
import type { SongControl, SongDelay, Song, SongNote, SongTrack } from "./song-types";
import type { SongSettings } from "./song-settings";
import { transformByTrack } from "./transform";

function checkSeconds(what: string, seconds: unknown): number {
  if (typeof seconds === "number" && !Number.isNaN(seconds)) return seconds;
  throw new TypeError(`${what} takes seconds, such as 12.5, not ${received(seconds)}.`);
}

/** `pause` may be a handler itself, and is then given an event. */
function secondsOf(delay: SongDelay | undefined): number | undefined {
  return delay?.after === undefined
    ? undefined
    : checkRange("A song's delay, in seconds,", delay.after, 0, 86_400);
}

/** The `Song` that one run gets. Its methods are bound, so that they can be destructured. */
export class SongHandle implements Song {
  readonly name = "Song";
  readonly tracks: readonly SongTrack[];
  readonly #player: SongPlayer;
  readonly #settings: SongSettings;

  constructor(player: SongPlayer, settings: SongSettings) {
    this.#player = player;
    this.#settings = settings;
    this.tracks = player.file.data.tracks.map(({ name, channels, noteCount }, index) => ({
      index,
      name,
      channels: [...channels],
      noteCount,
      get muted() {
        return settings.get(index) as boolean;
      },
      set muted(muted) {
        settings.set(index, Boolean(muted));
      },
    }));
  }

  get position(): number {
    return this.#settings.expected.position;
  }

  get playing(): boolean {
    return this.#settings.expected.playing;
  }

  get duration(): number {
    return this.#player.duration;
  }

  get notes(): readonly SongNote[] {
    return this.#player.file.notes;
  }

  get lowest(): number {
    return this.#player.file.lowest;
  }

  get highest(): number {
    return this.#player.file.highest;
  }

  get loop(): boolean {
    return this.#settings.get("loop") as boolean;
  }

  set loop(loop: boolean) {
    this.#settings.set("loop", Boolean(loop));
  }

  get speed(): number {
    return this.#settings.get("speed") as number;
  }

  set speed(speed: number) {
    this.#settings.set("speed", checkRange("A song's speed", speed, 0.05, 16));
  }

  readonly play = (fromSeconds?: number, delay?: SongDelay): void =>
    this.#settings.move({
      play: true,
      afterSeconds: secondsOf(delay),
      to: fromSeconds === undefined ? undefined : checkSeconds("play", fromSeconds),
    });

  readonly pause = (delay?: SongDelay): void =>
    this.#settings.move({ play: false, afterSeconds: secondsOf(delay) });

  readonly stop = (): void => this.#settings.move({ play: false, to: 0 });

  readonly restart = (seconds = 0): void =>
    this.#settings.move({ play: true, to: checkSeconds("restart", seconds) });

  readonly seek = (seconds: number): void => this.#settings.move({ to: checkSeconds("seek", seconds) });

  readonly notesBetween = (fromSeconds: number, toSeconds: number): SongNote[] =>
    this.#player.file.index
      .between(checkSeconds("A window", fromSeconds), checkSeconds("A window", toSeconds))
      .map((index) => this.notes[index]!);

  readonly transform: Song["transform"] = (transforms) =>
    transformByTrack<never, SongNote>(this, this.notesBetween, transforms);

  readonly controlsBetween: Song["controlsBetween"] = (fromSeconds, toSeconds) =>
    this.#player.file.controlsBetween(
      checkSeconds("A window", fromSeconds),
      checkSeconds("A window", toSeconds),
    );

  readonly transformControls: Song["transformControls"] = (transforms) =>
    transformByTrack<never, SongControl>(this, this.controlsBetween, transforms);

  readonly musicalTime = (seconds = this.position): MusicalTime => {
    const { tempoMap } = this.#player.file;
    const at = Math.max(0, checkSeconds("musicalTime", seconds));
    return musicalTimeAt(tempoMap, tempoMap.barsAt(at), at);
  };
}
