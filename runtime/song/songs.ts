import { keyOf } from "../assets/key";
import { received } from "../errors/received";
import { currentRun } from "../run/current-run";
import { createLookup } from "../run/lookup";
import type { Mixer } from "../sound/mixer";
import type { SoundOwner } from "../sound/sound-owner";
import { MOST_FILE_BYTES, type SongData } from "./file/song-data";
import type { SongOutput } from "./playthrough";
import { SongFile } from "./song-file";
import { SongHandle } from "./song-handle";
import { SongPlayer } from "./song-player";
import type { Song } from "./song-types";
import { SongSettings } from "./song-settings";
import type { SongVoice } from "./voices/voice";

/** One owner's call of `song`. */
interface SongUse {
  owner: SoundOwner;
  player: SongPlayer;
  song: Song;
  settings: SongSettings;
  voices: SongVoice[];
}

/** How long a song that no run declares is left to ring out. */
const RING_OUT_MS = 4000;

/** The songs of all runs. A song plays for as long as the run whose music is playing declares it. */
export class Songs {
  readonly #files = new WeakMap<Blob, Promise<SongFile>>();
  readonly #uses = new Set<SongUse>();
  #playing = new Map<SongPlayer, SongUse>();
  /** Maps each song that ends at a bar line to the time of that line, in the music's seconds. */
  readonly #ending = new Map<SongPlayer, number>();
  #leaving: { player: SongPlayer; untilMs: number }[] = [];

  /** `read` gives the reason as a string if a file cannot be read. */
  constructor(
    private readonly output: SongOutput,
    private readonly mixer: Mixer,
    private readonly read: (file: Blob) => Promise<SongData | string>,
  ) {}

  /** The songs of the run whose code is executing. */
  get all(): Song[] {
    const run = currentRun();
    return [...this.#uses].filter(({ owner }) => owner.run === run).map(({ song }) => song);
  }

  get players(): SongPlayer[] {
    return [...this.#playing.keys()];
  }

  /** A file is read once, however many runs play it. */
  load(blob: Blob, name: string): Promise<SongFile> {
    if (!this.#files.has(blob)) {
      const reading =
        blob.size > MOST_FILE_BYTES ? "is too large: the limit for a MIDI file is 50 MB" : this.read(blob);
      this.#files.set(
        blob,
        Promise.resolve(reading).then((data) => {
          if (typeof data === "string") throw new Error(`${received(name)} ${data}.`);
          return SongFile.of(data);
        }),
      );
    }
    return this.#files.get(blob)!.catch((error) => {
      this.#files.delete(blob);
      return Promise.reject(error);
    });
  }

  /** `voicesFor` is given the name of the song's channel on the mixer. */
  declare(owner: SoundOwner, asset: string, file: SongFile, voicesFor: (name: string) => SongVoice[]): Song {
    const taken = [...this.#uses]
      .filter((use) => use.owner.run === owner.run)
      .map(({ player }) => keyOf(player.name));
    let name = asset;
    for (let count = 2; taken.includes(keyOf(name)); count++) name = `${asset} ${count}`;
    const player =
      this.players.find((each) => each.file === file && keyOf(each.name) === keyOf(name)) ??
      new SongPlayer(name, file, this.output, () => this.mixer.channel(name).muted);
    const settings = new SongSettings(player);
    const use = {
      owner,
      player,
      settings,
      song: new SongHandle(player, settings),
      voices: voicesFor(player.name),
    };
    this.#uses.add(use);
    owner.own(() => this.#uses.delete(use));
    if (owner.sound.hasMusic) this.handOver(-Infinity);
    return use.song;
  }

  /**
   * Call it when a new run's music takes over at `seconds`. A song that is no longer declared ends now, or at
   * `seconds` if `onBar` is set.
   */
  handOver(seconds: number, onBar = false): void {
    const before = this.#playing;
    const uses = [...this.#uses].filter(({ owner }) => owner.sound.hasMusic);
    this.#playing = new Map(uses.map((use) => [use.player, use]));
    for (const [player, use] of this.#playing) {
      if (before.get(player) !== use) {
        player.setVoices(use.voices);
        use.settings.apply();
      }
      player.holdUntil(seconds);
      this.#ending.delete(player);
    }
    for (const player of before.keys()) {
      if (this.#playing.has(player)) continue;
      if (onBar) this.#ending.set(player, seconds);
      else player.interrupt();
      this.#leaving.push({ player, untilMs: this.output.clock.timeMs() + RING_OUT_MS });
    }
  }

  advance(untilSeconds: number): void {
    // When a kept resource ends, there is no hand-over to stop its song, so that is done here.
    if ([...this.#playing.values()].some((use) => !this.#uses.has(use))) this.handOver(-Infinity);
    for (const player of this.#playing.keys()) player.advance(untilSeconds);
    this.#endUpTo(this.output.clock.seconds());
    this.#letGo(this.output.clock.timeMs());
  }

  /** Call it just before the music's clock stops or jumps. */
  interrupt(): void {
    for (const player of this.#playing.keys()) player.interrupt();
    this.#endUpTo(Infinity);
  }

  clear(): void {
    this.handOver(-Infinity);
    this.#letGo(Infinity);
  }

  #endUpTo(nowSeconds: number): void {
    for (const [player, seconds] of this.#ending) {
      if (seconds > nowSeconds) continue;
      this.#ending.delete(player);
      // A new song of the same name already has notes on the channel, and they must not be cut.
      if (this.players.some(({ name }) => name === player.name))
        player.voices = player.voices.filter(({ cutsChannel }) => !cutsChannel);
      player.interrupt();
    }
  }

  #letGo(nowMs: number): void {
    const gone = this.#leaving.filter(({ untilMs }) => untilMs <= nowMs);
    this.#leaving = this.#leaving.filter((each) => !gone.includes(each));
    for (const { player } of gone) if (!this.#playing.has(player)) player.setVoices([]);
  }
}

export const currentSongs = createLookup<Songs>();
