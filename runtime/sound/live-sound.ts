import { createBuiltIn } from "./instruments/built-ins";
import type { Player } from "./instruments/player";
import type { SoundSystem } from "./sound-system";
import type { Note, NoteSource } from "../notes/note";

/** Plays the live notes to which the sketch gives no sound of its own. */
export class LiveSound {
  sources: readonly NoteSource[] = [];
  #player: Player | undefined;
  readonly #sounding = new WeakSet<object>();

  constructor(private readonly system: SoundSystem) {}

  down({ source, noteNumber, attack }: Note, key: object): void {
    const { context, master } = this.system;
    if (!this.sources.includes(source) || context.state !== "running") return;
    if (!this.#player) {
      this.#player = createBuiltIn(context, "keys");
      this.#player.output.connect(master.input);
    }
    this.#sounding.add(key);
    this.#player.play(noteNumber, 0, { velocity: attack });
  }

  up({ noteNumber }: Note, key: object): void {
    if (this.#sounding.delete(key)) this.#player?.release(noteNumber, 0);
  }

  silence(): void {
    this.#player?.silence();
  }
}
