import type { NumberSource } from "../patterns/playing";
import type { Instrument } from "../sound/instrument";
import type { InstrumentName } from "../sound/instruments/built-ins";

/**
 * The instrument that plays a loop, and the loop's own effects. Each effect takes a number, notation such as `"<400
 * 2000>"`, a pattern or a signal.
 *
 * @example
 * ```ts
 * import { loop, type LoopOptions, sine } from "attacca";
 *
 * const dub: LoopOptions = { instrument: "keys", filter: sine.range(500, 4000).slow(4), delay: 0.5, reverb: 0.3 };
 * loop("stab", "~ [c4,eb4,g4] ~ ~", dub);
 * ```
 */
export interface LoopOptions {
  /**
   * What plays the notes: an instrument, or the name of a built-in one. By default, drum names go to `"drums"` and
   * pitches to `"synth"`.
   */
  instrument?: InstrumentName | Instrument;
  /**
   * Several instruments, each under a name. An event picks one with its `instrument` property. An event that picks
   * none gets the loop's `instrument`, or else the first of these.
   */
  instruments?: Record<string, InstrumentName | Instrument>;
  /** Multiplies the level, from 0 to 4. The default is 1. */
  gain?: NumberSource;
  /** The position from -1 (left) to 1 (right). The default is 0. */
  pan?: NumberSource;
  /** The cutoff of a low-pass filter, from 20 to 20000 hertz. Lower is more muffled. By default it is off. */
  filter?: NumberSource;
  /** How much the low-pass filter rings at its cutoff, from 0 to 1. The default is 0. */
  resonance?: NumberSource;
  /** The cutoff of a high-pass filter, from 0 to 20000 hertz. Higher is thinner. By default it is off. */
  highpass?: NumberSource;
  /** The level of the echoes, from 0 to 1. The default is 0. */
  delay?: NumberSource;
  /** The time between echoes, in bars. The default is 3/16. The echo must come between 0.02 and 4 seconds later. */
  delayTime?: NumberSource;
  /** How loud each echo is compared with the one before, from 0 to 0.95. The default is 0.4. */
  delayFeedback?: NumberSource;
  /** The level of the reverb, from 0 to 1. The default is 0. */
  reverb?: NumberSource;
}
