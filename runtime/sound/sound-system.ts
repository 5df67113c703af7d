import * as Tone from "./tone/core";
import { LOOK_AHEAD_SECONDS } from "../clock/clock";
import type { Caller } from "../run/caller";
import type { AudioPosition } from "../scheduler/audio-position";
import { Mixer } from "./mixer";
import { Master } from "./mixing/master";
import { OwnedSound } from "./owned-sound";
import type { ToneHost } from "./tone/owned-tone";

/** At most this many runs ring out at once. Beyond that, the one that has been quiet the longest fades early. */
const MOST_RINGING = 12;
/** Keeps the horizon from landing exactly on one of Tone's ticks, where rounding would drop or double that tick. */
const OFF_TICK_SECONDS = 5e-5;

export interface SoundHost {
  /** How far ahead to play a note of this owner that has no time. It depends on which code is executing. */
  leadSeconds(owner: Caller): number;
  /** How far the music is scheduled, or where it will begin. */
  upcoming(): Pick<AudioPosition, "bars" | "audioSeconds">;
  hasLoops(): boolean;
  isKept(owner: Caller): boolean;
}

/** The audio context, the master, and the sound of every owner that is alive or ringing out. */
export class SoundSystem {
  readonly master: Master;
  readonly mixer: Mixer;
  /** What the picture listens to: all that is played, and a microphone that it follows. */
  readonly listened: GainNode;
  readonly toneHost: ToneHost;

  /** On the audio clock: how far the music has been scheduled. */
  horizonSeconds = 0;
  /** While this is set, the audio context's `destination` returns it. */
  givenDestination: AudioNode | undefined;
  readonly #sounds = new Set<OwnedSound>();
  readonly #idleTone = Tone.getContext();
  /** Maps each key that is down to the tasks that wait for its release. */
  readonly #keysDown = new WeakMap<object, (() => void)[]>();
  #pressedKey: object | undefined;
  #isClaimed = false;
  /** The sound of the last owner that has Tone objects and whose code ran. */
  #current: OwnedSound | undefined;
  #announcedState: AudioContextState | undefined;
  #isRestoring = false;

  constructor(
    readonly context: AudioContext,
    host: SoundHost,
  ) {
    this.master = new Master(context, context.destination);
    this.mixer = new Mixer(context);
    this.listened = new GainNode(context);
    this.master.input.connect(this.listened);
    this.toneHost = {
      ...host,
      context,
      claimKey: () => this.claimKey(),
      isDown: (key) => this.isDown(key),
      restoreTone: () => this.#restoreTone(),
      restoreToneSoon: () => {
        if (!this.#isRestoring) void Promise.resolve().then(() => this.#restoreTone());
        this.#isRestoring = true;
      },
    };
    context.addEventListener("statechange", () => this.#announceState());
  }

  /**
   * Call it before notes are scheduled. Tone starts its signals only when it hears that the context runs, and WebKit
   * says so up to 0.3 seconds after the context has begun to.
   */
  followState(): void {
    if (this.context.state !== this.#announcedState) this.#announceState();
  }

  #announceState(): void {
    const state = (this.#announcedState = this.context.state);
    for (const { toneIfAny, caller } of this.#sounds)
      caller.call(() => toneIfAny?.context.emit("statechange", state), undefined);
  }

  /** The owner disposes it, with `retire` or `end`. */
  createSound(caller: Caller): OwnedSound {
    const ringing = [...this.#sounds].filter(({ ringsOut }) => ringsOut);
    if (ringing.length > MOST_RINGING)
      ringing.reduce((a, b) => (b.loudSeconds < a.loudSeconds ? b : a)).end(0.1);
    const sound = new OwnedSound(this, caller);
    this.#sounds.add(sound);
    return sound;
  }

  forget(sound: OwnedSound): boolean {
    if (this.#current === sound) this.#current = undefined;
    this.#restoreTone();
    return this.#sounds.delete(sound);
  }

  /** Tone objects that are made from now on are this owner's. */
  makeCurrent(sound: OwnedSound): void {
    if (sound.toneIfAny && this.#sounds.has(sound)) this.#current = sound;
    this.#restoreTone();
  }

  withDestination<Result>(destination: AudioNode, body: () => Result): Result {
    this.givenDestination = destination;
    try {
      return body();
    } finally {
      this.givenDestination = undefined;
    }
  }

  /** `audioPosition` is how far the scheduler has come. It is undefined while there is no sound. */
  tick(audioPosition: AudioPosition | undefined): void {
    this.horizonSeconds =
      (audioPosition?.audioSeconds ?? this.context.currentTime + LOOK_AHEAD_SECONDS / 2) - OFF_TICK_SECONDS;
    for (const sound of this.#sounds) sound.tick(audioPosition);
  }

  /** Settles when Tone's objects have finished loading and computing. An offline render must wait for this. */
  settled(): Promise<unknown> {
    return Promise.all([...this.#sounds].map(({ toneIfAny }) => toneIfAny?.settled()));
  }

  /** `inCharge` is the sound of the run in charge. */
  silence(inCharge: OwnedSound | undefined): void {
    this.mixer.clear(inCharge);
    for (const sound of this.#sounds) sound.silence();
  }

  releaseNotes(): void {
    for (const sound of this.#sounds) sound.toneIfAny?.releaseNotes(this.context.currentTime);
  }

  /**
   * Calls a key's handlers. Notes that they start are held by this key, even across a swap. Returns whether they
   * started any.
   */
  press(key: object, handle: () => void): boolean {
    this.#keysDown.set(key, []);
    this.#pressedKey = key;
    this.#isClaimed = false;
    handle();
    this.#pressedKey = undefined;
    return this.#isClaimed;
  }

  release(key: object): void {
    const waiting = this.#keysDown.get(key) ?? [];
    this.#keysDown.delete(key);
    for (const task of waiting) task();
    for (const sound of this.#sounds) sound.keyReleased();
  }

  /** Runs the task when the key is released, or now if it is not down. */
  onceReleased(key: object | undefined, task: () => void): void {
    const waiting = key && this.#keysDown.get(key);
    if (waiting) waiting.push(task);
    else task();
  }

  /** Records that a sound is being started. Returns the key whose handlers are starting it, if any. */
  claimKey(): object | undefined {
    this.#isClaimed = true;
    return this.#pressedKey;
  }

  isDown(key: object): boolean {
    return this.#keysDown.has(key);
  }

  #restoreTone(): void {
    this.#isRestoring = false;
    Tone.setContext(this.#current?.toneIfAny?.current ?? this.#idleTone);
  }
}
