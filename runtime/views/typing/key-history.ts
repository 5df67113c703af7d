import type { Key } from "../../keys/key";
import type { Owner } from "../../run/run";
import { learn, usLayout } from "./layout";

/** The computer keys that are down, when the others came up, and what they type. */
export class KeyHistory {
  layout = usLayout();
  /** Maps each key's code to when it came up, or to `Infinity` while it is down. */
  readonly upMs = new Map<string, number>();
  readonly #listeners = new Set<(key: Key) => void>();

  add(key: Key, nowMs: number): void {
    if (key.repeat) return;
    const isDown = key.type === "keydown";
    // Only a key going down is learned from. When it comes up, Shift may be up already while `key` is still the
    // shifted character.
    if (isDown) this.layout = learn(this.layout, key);
    this.upMs.set(key.code, isDown ? Infinity : nowMs);
    for (const listener of [...this.#listeners]) listener(key);
  }

  /** Calls the listener for each key, from when the owner takes over until it ends. */
  listen(owner: Owner, listener: (key: Key) => void): void {
    owner.onceInCharge(() => this.#listeners.add(listener));
    owner.own(() => this.#listeners.delete(listener));
  }

  /** Time goes back to zero. A key that is held stays held. */
  rewind(): void {
    for (const [code, upMs] of this.upMs) if (upMs !== Infinity) this.upMs.delete(code);
  }
}
