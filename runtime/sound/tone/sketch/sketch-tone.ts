import * as Tone from "tone";
import { Instrument } from "tone/build/esm/instrument/Instrument.js";
import { Source } from "tone/build/esm/source/Source.js";
import type { AudioPosition } from "../../../scheduler/audio-position";
import type { Triggerable, Voicing } from "../held-notes";
import { intercept } from "../intercept";
import type { OwnedTone, ToneAddition } from "../owned-tone";
import { Buses } from "./buses";
import { checkNotes } from "./note-checks";
import { playInOrder, stealVoices } from "./poly-synth";
import { QueuedNotes } from "./queued-notes";
import type { SyncedSource } from "./transport/arrangement";
import { OwnedTransport } from "./transport/owned-transport";
import { keepPlaceInPhrase } from "./transport/pattern-place";
import { openForOwner } from "./user-media";

type ToneObject = Tone.ToneAudioNode | Tone.ToneEvent | Tone.Loop;

function voicingOf(object: object): Voicing | undefined {
  if (object instanceof Tone.NoiseSynth || object instanceof Tone.Envelope) return "unpitched";
  if (object instanceof Tone.PolySynth || object instanceof Tone.Sampler) return "polyphonic";
  return object instanceof Instrument ? "monophonic" : undefined;
}

/** What an owner needs once its code uses Tone itself, and not only the built-in instruments. */
class SketchTone implements ToneAddition {
  readonly #transport: OwnedTransport;
  readonly #buses: Buses;
  readonly #queued = new QueuedNotes();

  constructor(private readonly tone: OwnedTone) {
    const { host, caller, context } = tone;
    this.#buses = new Buses(context, host.isKept(caller));
    this.#transport = new OwnedTransport(context.transport, tone.tempo, caller, {
      upcoming: () => host.upcoming(),
      hasLoops: () => host.hasLoops(),
      isSettingUp: () => host.leadSeconds(caller) > 0,
      sources: () => tone.objects.filter((each) => each instanceof Source) as unknown as SyncedSource[],
    });
  }

  adopt(given: object): void {
    const object = given as ToneObject;
    const { tone } = this;
    const { caller, context } = tone;
    const voicing = voicingOf(object);
    if (object instanceof Tone.PolySynth) {
      stealVoices(object);
      this.#queued.watchPolySynth(object, playInOrder(object, context));
    }
    if (object instanceof Tone.Sampler) this.#queued.watchSampler(object);
    tone.adopt(object, voicing);

    if (object instanceof Instrument) {
      const node = object as Triggerable;
      if (voicing !== "unpitched") checkNotes(node, caller);
      intercept(node, "triggerAttack", (original, args) => {
        tone.deadEnds.played(node);
        return original(...args);
      });
    }
    if (object instanceof Source) tone.watchSource(object as Source<never>);
    if (object instanceof Tone.UserMedia) openForOwner(object, caller);
    if (object instanceof Tone.Channel) this.#buses.watch(object);
    if (object instanceof Tone.ToneEvent || object instanceof Tone.Loop)
      this.#transport.relativeTimes.watch(object);
    // Only set-up has a lead. A pattern that is made later begins with its first step, as in plain Tone.
    if (object instanceof Tone.Pattern && tone.host.leadSeconds(caller) > 0)
      keepPlaceInPhrase(object, (seconds) => context.transport.getTicksAtTime(seconds));
  }

  follow(position: AudioPosition | undefined, seconds: number): void {
    this.#transport.follow(position, seconds);
  }

  succeed(last: ToneAddition | undefined, mayReplay: boolean): void {
    this.#transport.succeed(last && (last as SketchTone).#transport, mayReplay);
  }

  dropQueued(seconds: number): void {
    this.tone.context.dropSourcesAfter(seconds);
    for (const object of this.tone.objects) this.#queued.drop(object, seconds);
  }

  dropInbound(): void {
    this.#buses.leave();
  }

  dispose(): void {
    // Tone lists each context's solos for good, which would keep the run in memory.
    for (const name of ["_allSolos", "_soloed"])
      (Reflect.get(Tone.Solo, name) as Map<object, unknown>).delete(this.tone.context);
  }
}

export const sketchToneOf = (tone: OwnedTone): SketchTone =>
  (tone.addition ??= new SketchTone(tone)) as SketchTone;
