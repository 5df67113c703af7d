import type * as Tone from "tone";
import type { OwnedContext } from "./context";
import { intercept, type Method } from "./intercept";

/** How a Tone object's trigger methods take their arguments. */
export type Voicing = "polyphonic" | "monophonic" | "unpitched";

export interface Triggerable extends Tone.ToneAudioNode {
  triggerAttack(...args: unknown[]): unknown;
  triggerRelease(...args: unknown[]): unknown;
}

/** Tone refuses two attacks of one voice at one instant, so the second comes this much later. */
export const NUDGE_SECONDS = 1e-4;

/** The notes of one instrument or envelope that were attacked and have no release yet. */
export class HeldNotes {
  /** The latest time at which one of its notes is known to end. */
  endSeconds = 0;
  #lastAttackSeconds = -Infinity;
  #held: { note: unknown; pitch: unknown; key?: object }[] = [];

  /** `pressedKey` gives the key whose note-down handlers are being called, if any. */
  constructor(
    private readonly instrument: Triggerable,
    private readonly voicing: Voicing,
    context: OwnedContext,
    pressedKey: () => object | undefined,
  ) {
    const polyphonic = voicing === "polyphonic";
    const timeIndex = voicing === "unpitched" ? 0 : 1;

    // Tone moves a start that is in the past up to the present. If the clock moved on between our look at it and
    // Tone's, this attack would start later than we know, and the next one could fall on the same instant.
    const attackAfterLast = (attack: Method, args: unknown[]): unknown =>
      context.atOneInstant(() => {
        const wanted = Math.max(instrument.toSeconds(args[timeIndex] as number), instrument.immediate());
        this.#lastAttackSeconds = Math.max(wanted, this.#lastAttackSeconds + NUDGE_SECONDS);
        args[timeIndex] = this.#lastAttackSeconds;
        this.#held = [];
        return attack(...args);
      });

    intercept(instrument, "triggerAttack", (original, args) => {
      const result = polyphonic ? original(...args) : attackAfterLast(original, args);
      for (const note of polyphonic ? [args[0]].flat() : [undefined]) {
        this.#held.push({ note, pitch: this.#pitchOf(note), key: pressedKey() });
      }
      return result;
    });

    intercept(instrument, "triggerRelease", (original, args) => {
      let seconds = instrument.toSeconds(args[polyphonic ? 1 : 0] as number);
      if (!polyphonic) args[0] = seconds = Math.max(seconds, this.#lastAttackSeconds + NUDGE_SECONDS / 2);
      this.endSeconds = Math.max(this.endSeconds, seconds);
      for (const note of polyphonic ? [args[0]].flat() : [undefined]) {
        const pitch = this.#pitchOf(note);
        const index = this.#held.findLastIndex((held) => held.pitch === pitch);
        if (note === undefined) this.#held = [];
        else if (index >= 0) this.#held.splice(index, 1);
      }
      return original(...args);
    });

    if ("releaseAll" in instrument) {
      intercept(instrument, "releaseAll", (original, args) => {
        this.#held = [];
        return original(...args);
      });
    }
  }

  get any(): boolean {
    return this.#held.length > 0;
  }

  /** Forgets the attacks that were to come, once they have been called off. */
  dropQueued(seconds: number): void {
    this.#lastAttackSeconds = Math.min(this.#lastAttackSeconds, seconds);
    this.endSeconds = Math.min(this.endSeconds, seconds);
  }

  /** Releases the notes, except those started by a key that is still down. */
  release(seconds: number, isDown: (key: object) => boolean): void {
    for (const { note, key } of [...this.#held]) {
      if (key && isDown(key)) continue;
      if (this.voicing === "polyphonic") this.instrument.triggerRelease(note, seconds);
      else this.instrument.triggerRelease(seconds);
    }
  }

  #pitchOf(note: unknown): unknown {
    return (note !== undefined && Math.round(this.instrument.toFrequency(note as number) * 100)) || note;
  }
}
