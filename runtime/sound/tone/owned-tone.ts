import * as Tone from "./core";
import type { Source } from "tone/build/esm/source/Source.js";
import type { Tempo } from "../../clock/tempo-map";
import type { Caller } from "../../run/caller";
import type { AudioPosition } from "../../scheduler/audio-position";
import { OwnedContext } from "./context";
import { DeadEnds } from "./dead-ends";
import { HeldNotes, type Triggerable, type Voicing } from "./held-notes";
import { intercept } from "./intercept";
import { TransportTempo } from "./transport-tempo";
import { Wiring, wiringOf } from "./wiring";

export interface ToneHost {
  readonly context: AudioContext;
  leadSeconds(owner: Caller): number;
  upcoming(): Pick<AudioPosition, "bars" | "audioSeconds">;
  hasLoops(): boolean;
  isKept(owner: Caller): boolean;
  /** Makes Tone's current context that of the owner whose code ran last. */
  restoreTone(): void;
  /** Does so once the code that is executing has returned. */
  restoreToneSoon(): void;
  claimKey(): object | undefined;
  isDown(key: object): boolean;
}

/** What is added when a sketch imports Tone. It is loaded with the rest of Tone. */
export interface ToneAddition {
  /** Plays the transport up to a position. Without one, the owner's music has paused or ended at `seconds`. */
  follow(position: AudioPosition | undefined, seconds: number): void;
  succeed(last: ToneAddition | undefined, mayReplay: boolean): void;
  dropQueued(seconds: number): void;
  dropInbound(): void;
  dispose(): void;
}

interface Disposable {
  readonly disposed?: boolean;
  dispose(): unknown;
}

const FADE_SECONDS = 0.06;
/** Disposed objects are dropped from the lists each time that this many more have been adopted. */
const SWEEP_EVERY = 256;

const owners = new WeakMap<object, OwnedTone>();

/** Who owns a Tone object, or a part of one. */
export const toneOwnerOf = (object: object): OwnedTone | undefined =>
  owners.get((object as { context?: object }).context ?? object);

/** The Tone objects of one owner: it ticks their context, winds them down, and disposes them. */
export class OwnedTone {
  readonly context: OwnedContext;
  readonly tempo: TransportTempo;
  /** The context in which its code makes Tone objects: its own, or an offline one. */
  current: Tone.BaseContext;
  addition: ToneAddition | undefined;
  readonly deadEnds: DeadEnds;
  readonly #objects = new Set<Disposable>();
  readonly #held = new Map<Disposable, HeldNotes>();
  /** Maps each source that was started without an end to the key that started it, if any. */
  readonly #endless = new Map<Source<never>, object | undefined>();
  /** Each removes a connection from another owner's node into one of this owner's. */
  readonly #inbound: (() => void)[] = [];
  #adopted = 0;
  #ticking = false;

  constructor(
    readonly host: ToneHost,
    readonly caller: Caller,
    tempo: Tempo,
  ) {
    this.current = this.context = new OwnedContext(host.context, () => host.leadSeconds(caller));
    owners.set(this.context, this);
    this.deadEnds = new DeadEnds(caller);

    this.tempo = new TransportTempo(this.context.transport, tempo);

    // Tone's own drawing loop would call the sketch unguarded, and stop at its first error.
    intercept(this.context.draw, "schedule", (original, [callback, time]) =>
      original(() => caller.call(callback as () => void, undefined), time),
    );
  }

  /** The input of `Tone.getDestination()`, as a Web Audio node. */
  get input(): AudioNode {
    return this.context.destination.input.input.input as AudioNode;
  }

  get objects(): object[] {
    return [...this.#objects].filter(({ disposed }) => !disposed);
  }

  /** Whether a key still holds one of its notes. */
  get holding(): boolean {
    return this.#endless.size > 0 || [...this.#held.values()].some((notes) => notes.any);
  }

  get endSeconds(): number {
    return Math.max(0, ...[...this.#held.values()].map((notes) => notes.endSeconds));
  }

  /** The longest silence that may come between two echoes of its delays. */
  get gapSeconds(): number {
    const delays = [...this.#objects].flatMap((object) => {
      const { delayTime } = object as { delayTime?: { value?: number } };
      return delayTime?.value === undefined || object.disposed
        ? []
        : [this.context.transport.toSeconds(delayTime.value)];
    });
    return 2 * Math.max(0, ...delays);
  }

  /** Settles when its worklets and buffers have loaded and its reverbs are computed, or have failed. */
  settled(): Promise<unknown> {
    const reverbs = this.objects as { ready?: Promise<void> }[];
    return Promise.allSettled([
      this.context.workletsAreReady(),
      Tone.ToneAudioBuffer.loaded(),
      ...reverbs.map(({ ready }) => ready),
    ]);
  }

  use(context: Tone.BaseContext): void {
    this.current = context;
    this.host.restoreTone();
  }

  adopt(object: Disposable, voicing: Voicing | undefined): void {
    if (++this.#adopted % SWEEP_EVERY === 0) this.#sweep();
    this.#objects.add(object);

    if (voicing)
      this.#held.set(
        object,
        new HeldNotes(object as Triggerable, voicing, this.context, () => this.host.claimKey()),
      );
    if (object instanceof Tone.ToneAudioNode) {
      new Wiring(object, (target) => {
        const owner = toneOwnerOf(target);
        if (owner && owner !== this) owner.#inbound.push(() => wiringOf(object)?.forget(target));
      });
    }
  }

  /** Notes when a source is started without an end, so that it can be faded at a swap. */
  watchSource(source: Source<never>): void {
    intercept(source, "start", (original, args) => {
      const result = original(...args);
      this.deadEnds.played(source);
      const endsByItself = args[2] !== undefined || (source as { loop?: boolean }).loop === false;
      if (!endsByItself) this.#endless.set(source, this.host.claimKey());
      return result;
    });
    intercept(source, "stop", (original, args) => {
      // A source that stops much later must still fade at a swap.
      if (source.toSeconds(args[0] as number) < source.now() + 2) this.#endless.delete(source);
      return original(...args);
    });
  }

  tick(horizonSeconds: number, audioPosition: AudioPosition | undefined): void {
    this.context.reaching(horizonSeconds, () => {
      if (!this.#ticking) {
        this.#ticking = true;
        this.caller.call(this.#emitTick, undefined);
        this.#ticking = false;
      }
      if (audioPosition) this.tempo.follow(audioPosition);
      this.addition?.follow(audioPosition, horizonSeconds);
    });
  }

  /**
   * Ends the notes and sources that would sound for ever, except those that a key still holds. Sources fade at
   * `fadeSeconds`.
   */
  release(seconds: number, fadeSeconds = seconds): void {
    this.#sweep();
    const isDown = (key: object): boolean => this.host.isDown(key);
    for (const notes of this.#held.values()) notes.release(seconds, isDown);

    // A source behind an envelope is a voice: it lasts as long as the envelope's notes do.
    const envelopes = [...this.#held].filter(([object]) => object instanceof Tone.Envelope);
    if (envelopes.some(([, notes]) => notes.any)) return;
    const ends = envelopes.map(
      ([envelope, notes]) =>
        notes.endSeconds + this.context.transport.toSeconds((envelope as Tone.Envelope).release),
    );
    const at = Math.max(fadeSeconds, ...ends);
    for (const [source, key] of this.#endless) {
      if (key && isDown(key)) continue;
      source.volume.cancelAndHoldAtTime(at).linearRampToValueAtTime(-Infinity, at + FADE_SECONDS);
      this.#endless.delete(source);
    }
  }

  /** Releases every note, whatever holds it, and calls off those that are to come. */
  releaseNotes(seconds: number): void {
    this.#sweep();
    this.context.atOneInstant(() => this.addition?.dropQueued(seconds));
    for (const notes of this.#held.values()) {
      notes.dropQueued(seconds);
      notes.release(seconds, () => false);
    }
  }

  /**
   * Disconnects other owners' nodes. A kept source that went on feeding this owner's effects would stop them from
   * ringing out.
   */
  dropInbound(): void {
    for (const drop of this.#inbound.splice(0)) drop();
    this.addition?.dropInbound();
  }

  dispose(): void {
    const { context } = this;
    this.dropInbound();
    for (const object of this.#objects) if (!object.disposed) this.caller.call(disposeQuietly, object);
    for (const part of [context.transport, context.draw, context.destination]) part.dispose();
    context.end();
    this.addition?.dispose();
    for (const each of [this.#objects, this.#held, this.#endless]) each.clear();
  }

  readonly #emitTick = (): void => void this.context.emit("tick");

  #sweep(): void {
    for (const object of this.#objects) {
      if (!object.disposed) continue;
      this.#objects.delete(object);
      this.#held.delete(object);
      this.#endless.delete(object as Source<never>);
    }
  }
}

/** An object that failed while it played may fail again now, when its run is over and another's console is shown. */
function disposeQuietly(object: Disposable): void {
  try {
    object.dispose();
  } catch {
    // Its sources are stopped and its output is disconnected all the same.
  }
}
