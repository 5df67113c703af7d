import type * as Tone from "./core";
import type { Caller } from "../../run/caller";
import { type Wiring, wiringOf } from "./wiring";

/** Long enough for a sketch to connect what it has just started, and for a loop to take its instrument. */
const PATIENCE_SECONDS = 0.25;

const LISTENERS = ["Analyser", "Meter", "DCMeter", "FFT", "Waveform", "Recorder"];

/** The unconnected nodes at which a node's sound ends. The list is empty unless the sound certainly reaches nothing. */
function deadEndsOf(start: object): Wiring[] {
  const reached = new Set([start]);
  const ends: Wiring[] = [];
  for (const node of reached) {
    const wiring = wiringOf(node);
    // The speakers, parameters and plain Web Audio nodes have no wiring.
    if (!wiring || LISTENERS.includes(wiring.node.name)) return [];
    const { targets, detouredBy, hasHiddenWires } = wiring;
    if (detouredBy ? targets.length === 0 : hasHiddenWires) return [];
    if (targets.length === 0) ends.push(wiring);
    for (const target of targets) reached.add(target);
  }
  return ends;
}

/** Warns of instruments and sources that are played, and whose sound reaches nothing. */
export class DeadEnds {
  /** Maps each node that seems unconnected to the time at which it was first checked. */
  readonly #suspects = new Map<Tone.ToneAudioNode, number | undefined>();
  readonly #seen = new WeakSet<object>();

  constructor(private readonly caller: Caller) {}

  played(node: Tone.ToneAudioNode): void {
    if (this.#seen.has(node)) return;
    this.#seen.add(node);
    if (deadEndsOf(node).length > 0) this.#suspects.set(node, undefined);
  }

  /** To be called from time to time, once the owner can be heard. */
  look(seconds: number): void {
    for (const [node, since = seconds] of this.#suspects) {
      this.#suspects.set(node, since);
      if (seconds < since + PATIENCE_SECONDS) continue;
      this.#suspects.delete(node);
      const [end] = node.disposed ? [] : deadEndsOf(node);
      if (!end) continue;
      const { name } = end.node;
      const problem =
        end.node === node
          ? `This ${name} is played, but it is connected to nothing, so it is not heard.`
          : `This ${name} is connected to nothing, so the ${node.name} that plays into it is not heard.`;
      const remedy = name === "Instrument" ? "instrument(…)" : `new Tone.${name}(…)`;
      this.caller.warn(`${problem} Write ${remedy}.toDestination()`, end.origin);
    }
  }
}
