import * as Tone from "tone";
import { Monophonic } from "tone/build/esm/instrument/Monophonic.js";
import { Instrument } from "tone/build/esm/instrument/Instrument.js";
import { Source } from "tone/build/esm/source/Source.js";
import { intercept } from "../intercept";
import { activeVoicesOf } from "./poly-synth";
import { stateOf } from "./starts";

/** A node and all the nodes that it is made of, such as a synth's voices with their envelopes and oscillators. */
function partsOf(node: object): Set<object> {
  const parts = new Set([node]);
  for (const part of parts) {
    const members = Object.values(part).flatMap((value: unknown) =>
      value instanceof Map ? [...value.values()] : value,
    );
    for (const member of members)
      if (member instanceof Tone.ToneAudioNode && !member.disposed) parts.add(member);
  }
  return parts;
}

/** Lets Panic reach the notes that were given a time, which Tone has no way to call off. */
export class QueuedNotes {
  readonly #droppers = new WeakMap<object, (seconds: number) => void>();

  /** `clearQueue` forgets the attacks and releases that the synth has not been given yet. */
  watchPolySynth(synth: Tone.PolySynth, clearQueue: () => void): void {
    this.#droppers.set(synth, () => {
      clearQueue();
      for (const active of activeVoicesOf(synth)) active.released = true;
    });
  }

  /** A sampler forgets a note's source as soon as its release is scheduled. */
  watchSampler(sampler: Tone.Sampler): void {
    const sources = new Set<Tone.ToneBufferSource>();
    intercept(sampler, "triggerAttack", (original, args) => {
      const result = original(...args);
      for (const source of sources) if (source.disposed) sources.delete(source);
      const active = Reflect.get(sampler, "_activeSources") as Map<number, Tone.ToneBufferSource[]>;
      for (const source of [...active.values()].flat()) sources.add(source);
      return result;
    });
    this.#droppers.set(sampler, (seconds) => {
      for (const source of sources) if (source.getStateAtTime(seconds) === "started") source.stop(seconds);
    });
  }

  /** Releases the object's notes, and makes it forget what was to start after `seconds`. */
  drop(object: object, seconds: number): void {
    if (!(object instanceof Tone.ToneAudioNode)) return;
    this.#droppers.get(object)?.(seconds);
    const isInstrument = object instanceof Instrument;
    const parts = [...partsOf(object)];
    for (const part of parts) {
      if (part instanceof Source && !Reflect.get(part, "_synced")) forgetStarts(part, seconds, isInstrument);
      if (part instanceof Monophonic) (part as Tone.Synth).frequency.cancelScheduledValues(seconds);
    }
    for (const part of parts) {
      if (!(part instanceof Tone.Envelope) || !(isInstrument || part === object)) continue;
      signalOf(part).cancelAndHoldAtTime(seconds);
      Tone.Envelope.prototype.triggerRelease.call(part, seconds);
    }
    // A voice is free again only once its oscillator has stopped.
    for (const part of parts) {
      if (!(part instanceof Tone.Synth) || part.oscillator.state !== "started") continue;
      part.oscillator.stop(seconds + part.toSeconds(part.envelope.release));
    }
  }
}

const signalOf = (envelope: Tone.Envelope): Tone.Signal => Reflect.get(envelope, "_sig") as Tone.Signal;

/** An instrument's next note must not take up an oscillator that was dropped, so it counts as stopped from now on. */
function forgetStarts(source: object, seconds: number, isOfInstrument: boolean): void {
  const state = stateOf(source);
  const last = state.getLastState("started", Infinity);
  if (!last || last.time <= seconds) return;
  const next = state.getNextState("started", seconds);
  state.cancel(isOfInstrument || !next || next.time <= seconds ? seconds : next.time);
  if (isOfInstrument) state.setStateAtTime("stopped", seconds);
}
