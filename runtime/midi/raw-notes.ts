import type { SoundOwner } from "../sound/sound-owner";
import { holdOf } from "./messages";

/** Notes and pedals that sketches have put down with raw messages. They are let go when their owner ends. */
export class RawNotes {
  readonly #held = new Map<string, (() => void)[]>();

  /** `place` tells ports apart, and `send` sends to the same place, no earlier than this message. */
  see(owner: SoundOwner, place: string | number, bytes: ArrayLike<number>, send: (bytes: number[]) => void): void {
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
