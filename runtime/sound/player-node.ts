import { DEFAULT_VELOCITY } from "../notes/velocity";
import * as Tone from "./tone/core";
import { received } from "../errors/received";
import type { Player } from "./instruments/player";
import type { SoundOwner } from "./sound-owner";
import { toneOwnerOf } from "./tone/owned-tone";

type Notes = string | number | readonly (string | number)[];

/** Wraps a `Player` as a Tone instrument. It starts out connected to the speakers. */
export class PlayerNode extends Tone.ToneAudioNode {
  override readonly name = "Instrument";
  readonly input = undefined;
  readonly output: AudioNode;
  readonly #player: Player;
  readonly #owner: SoundOwner;
  #connectedByDefault = false;

  /** The owner disposes it. */
  constructor(player: Player, owner: SoundOwner) {
    const { tone } = owner.sound;
    super({ context: tone.context });
    this.#player = player;
    this.#owner = owner;
    this.output = player.output;
    tone.adopt(this, "polyphonic");
    this.toDestination();
    this.#connectedByDefault = true;
  }

  static playerOf(instrument: object): Player | undefined {
    return #player in instrument ? instrument.#player : undefined;
  }

  triggerAttack(notes: Notes, time?: Tone.Unit.Time, velocity = DEFAULT_VELOCITY): this {
    return this.#play(notes, this.toSeconds(time), velocity);
  }

  triggerRelease(notes?: Notes, time?: Tone.Unit.Time): this {
    for (const note of [notes].flat()) this.#player.release(note, this.toSeconds(time));
    return this;
  }

  triggerAttackRelease(
    notes: Notes,
    duration: Tone.Unit.Time,
    time?: Tone.Unit.Time,
    velocity = DEFAULT_VELOCITY,
  ): this {
    const durationSeconds = duration === undefined ? NaN : this.toSeconds(duration);
    if (!(durationSeconds >= 0)) {
      throw new RangeError(
        `A note's duration is seconds or a note value such as "8n", not ${received(duration)}.`,
      );
    }
    this.#owner.sound.soundsUntil(this.toSeconds(time) + durationSeconds);
    return this.#play(notes, this.toSeconds(time), velocity, durationSeconds);
  }

  /** The first connection that the sketch makes replaces the one to the speakers. */
  override connect(destination: Tone.InputNode, output = 0, input = 0): this {
    if (this.#connectedByDefault) this.disconnect();
    return super.connect(destination, output, input);
  }

  override disconnect(destination?: Tone.InputNode, output = 0, input = 0): this {
    this.#connectedByDefault = false;
    return super.disconnect(destination, output, input);
  }

  /** Tone's own `toMaster` would warn that it is deprecated. */
  override toMaster(): this {
    return this.toDestination();
  }

  override dispose(): this {
    this.#player.dispose();
    return super.dispose();
  }

  #play(notes: Notes, seconds: number, velocity: number, durationSeconds?: number): this {
    this.#owner.sound.system.claimKey();
    toneOwnerOf(this)?.deadEnds.played(this);
    // Notes played before the browser allows sound would all come at once when it does.
    if (this.context.state !== "running") return this;
    for (const note of [notes].flat()) {
      try {
        this.#player.play(note, seconds, { velocity, durationSeconds });
      } catch (error) {
        this.#owner.warn((error as Error).message);
      }
    }
    return this;
  }
}
