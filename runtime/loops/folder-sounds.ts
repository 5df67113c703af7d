import type { Assets } from "../assets/assets";
import { keyOf } from "../assets/key";
import { decodeAsset } from "../sound/files/decode";
import { createOneShotPlayer } from "../sound/instruments/one-shot-player";
import { splitVariant } from "../sound/instruments/variant";
import { PlayerNode } from "../sound/player-node";
import type { SoundOwner } from "../sound/sound-owner";

/** Lets one loop play the sketch's folders of samples by their names: `kick/` gives `kick:0`, `kick:1` and so on. */
export class FolderSounds {
  /** Maps a folder's key to its sounds, each a buffer or the reason why it has none. */
  readonly #loaded = new Map<string, (AudioBuffer | Error)[] | undefined>();
  readonly #assets: Assets;
  #instrument: PlayerNode | undefined;

  /** The folders that the code names are loaded before the swap. Any other is loaded when it is first played. */
  constructor(private readonly run: SoundOwner["run"]) {
    this.#assets = run.assets;
    const named = this.#assets.soundFolders.filter((folder) => run.hasWord(folder));
    if (named.length > 0) run.waitFor(Promise.all(named.map((folder) => this.#load(folder))));
  }

  /** The instrument for a note that names a folder. */
  instrumentFor(value: string | number): PlayerNode | undefined {
    if (this.#assets.soundsIn(splitVariant(value).name).length === 0) return undefined;
    const { context } = this.run.sound.system;
    const find = (note: string | number): { buffer: AudioBuffer } => ({ buffer: this.#bufferOf(note) });
    return (this.#instrument ??= new PlayerNode(createOneShotPlayer(context, 1, find), this.run));
  }

  #bufferOf(note: string | number): AudioBuffer {
    const { name, variant } = splitVariant(note);
    if (!this.#loaded.has(keyOf(name))) void this.#load(keyOf(name));
    const sounds = this.#loaded.get(keyOf(name));
    const sound =
      sounds?.[variant % sounds.length] ?? new Error(`The folder "${name}" is still being loaded.`);
    if (sound instanceof Error) throw sound;
    return sound;
  }

  async #load(folder: string): Promise<void> {
    const { context } = this.run.sound.system;
    this.#loaded.set(folder, undefined);
    const decoding = this.#assets
      .soundsIn(folder)
      .map(({ blob, name }) => decodeAsset(context, blob, name).catch((error: Error) => error));
    this.#loaded.set(folder, await Promise.all(decoding));
  }
}
