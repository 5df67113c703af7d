import * as Tone from "./core";
import { Instrument } from "tone/build/esm/instrument/Instrument.js";
import { Source } from "tone/build/esm/source/Source.js";
import type { Tempo } from "../../clock/tempo-map";
import type { Caller } from "../../run/caller";
import type { AudioPosition } from "../../scheduler/audio-position";
import { OwnedContext } from "./context";
import { DeadEnds } from "./dead-ends";
import { HeldNotes, type Triggerable, type Voicing } from "./held-notes";
import { intercept } from "./intercept";
import { checkNotes } from "./note-checks";
import { keepPlaceInPhrase } from "./pattern-place";
import { playInOrder } from "./poly-synth";
import { OwnedTransport } from "./transport";
import { Wiring, wiringOf } from "./wiring";

export interface ToneHost {
  readonly context: AudioContext;
  leadSeconds(): number;
  positionBars(): number;
  claimKey(): object | undefined;
  isDown(key: object): boolean;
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

function voicingOf(object: object): Voicing | undefined {
  if (object instanceof Tone.NoiseSynth || object instanceof Tone.Envelope) return "unpitched";
  if (object instanceof Tone.PolySynth || object instanceof Tone.Sampler) return "polyphonic";
  return object instanceof Instrument ? "monophonic" : undefined;
}

/** The Tone objects of one owner: it ticks their context, winds them down, and disposes them. */
export class OwnedTone {
  readonly context: OwnedContext;
  readonly transport: OwnedTransport;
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
    private readonly host: ToneHost,
    private readonly caller: Caller,
    tempo: Tempo,
  ) {
    this.context = new OwnedContext(host.context, () => host.leadSeconds());
    owners.set(this.context, this);
    this.deadEnds = new DeadEnds(caller);

    this.transport = new OwnedTransport(this.context.transport, caller, tempo, () => host.positionBars());

    // Tone's own drawing loop would call the sketch unguarded, and stop at its first error.
    intercept(this.context.draw, "schedule", (original, [callback, time]) =>
      original(() => caller.call(callback as () => void, undefined), time),
    );
  }

  /** The input of `Tone.getDestination()`, as a Web Audio node. */
  get input(): AudioNode {
    return this.context.destination.input.input.input as AudioNode;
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
    const reverbs = [...this.#objects].filter((object) => object instanceof Tone.Reverb);
    return Promise.allSettled([
      this.context.workletsAreReady(),
      Tone.ToneAudioBuffer.loaded(),
      ...reverbs.map(({ ready }) => ready),
    ]);
  }

  adopt(object: Disposable, voicing = voicingOf(object)): void {
    if (++this.#adopted % SWEEP_EVERY === 0) this.#sweep();
    this.#objects.add(object);
    if (object instanceof Tone.PolySynth) playInOrder(object, this.context);
    if (voicing)
      this.#held.set(
        object,
        new HeldNotes(object as Triggerable, voicing, this.context, () => this.host.claimKey()),
      );
    if (object instanceof Instrument && voicing !== "unpitched")
      checkNotes(object as Triggerable, this.caller);
    if (object instanceof Instrument) {
      const node = object as Triggerable;
      intercept(node, "triggerAttack", (original, args) => {
        this.deadEnds.played(node);
        return original(...args);
      });
    }
    // Only set-up has a lead. A pattern that is made later begins with its first step, as in plain Tone.
    if (object instanceof Tone.Pattern && this.host.leadSeconds() > 0)
      keepPlaceInPhrase(object, (seconds) => this.context.transport.getTicksAtTime(seconds));
    if (object instanceof Source) this.#watchSource(object as Source<never>);
    if (object instanceof Tone.ToneAudioNode) {
      new Wiring(object, (target) => {
        const owner = toneOwnerOf(target);
        if (owner && owner !== this) owner.#inbound.push(() => wiringOf(object)?.forget(target));
      });
    }
  }

  tick(horizonSeconds: number, audioPosition: AudioPosition | undefined): void {
    this.context.reaching(horizonSeconds, () => {
      if (!this.#ticking) {
        this.#ticking = true;
        this.caller.call(this.#emitTick, undefined);
        this.#ticking = false;
      }
      this.transport.deliver();
      this.transport.follow(audioPosition, horizonSeconds);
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

  /** Releases every held note, whatever holds it. */
  releaseNotes(seconds: number): void {
    this.#sweep();
    for (const notes of this.#held.values()) notes.release(seconds, () => false);
  }

  /**
   * Disconnects other owners' nodes. A kept source that went on feeding this owner's effects would stop them from
   * ringing out.
   */
  dropInbound(): void {
    for (const drop of this.#inbound.splice(0)) drop();
  }

  dispose(): void {
    const { context } = this;
    this.dropInbound();
    for (const object of this.#objects)
      if (!object.disposed) this.caller.call(() => object.dispose(), undefined);
    for (const part of [context.transport, context.draw, context.destination, context]) part.dispose();
    context.stopSources();
    for (const each of [this.#objects, this.#held, this.#endless]) each.clear();
  }

  readonly #emitTick = (): void => void this.context.emit("tick");

  #watchSource(source: Source<never>): void {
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

  #sweep(): void {
    for (const object of this.#objects) {
      if (!object.disposed) continue;
      this.#objects.delete(object);
      this.#held.delete(object);
      this.#endless.delete(object as Source<never>);
    }
  }
}
