import type { SoundOwner } from "../sound/sound-owner";
import { holdOf } from "./messages";

/** Tracks the notes and pedals that sketches press with raw MIDI messages, and releases them when their owner ends. */
export class RawNotes {
  readonly #held = new Map<string, (() => void)[]>();

  /** Records a message. `place` identifies its port. `send` must send to that port, no earlier than this message. */
  see(
    owner: SoundOwner,
    place: string | number,
    bytes: ArrayLike<number>,
    send: (bytes: number[]) => void,
  ): void {
    const hold = holdOf(bytes);
    if (!hold) return;
    const id = `${place} ${hold.id}`;
    const disowners = this.#held.get(id) ?? [];
    if (!hold.down) {
      this.#held.delete(id);
      return disowners.forEach((disown) => disown());
    }
    const { system } = owner.sound;
    const key = system.claimKey();
    const release = (): void => {
      if (this.#held.get(id) !== disowners) return;
      this.#held.delete(id);
      disowners.forEach(() => send(hold.release));
    };
    this.#held.set(id, disowners);
    // A key that is held across a swap keeps its note.
    disowners.push(owner.own(() => system.onceReleased(key, release)));
  }
}
