import type { NumberSource } from "../patterns/playing";
import type { Instrument } from "../sound/instrument";
import type { InstrumentName } from "../sound/instruments/built-ins";

/**
 * What plays a loop, and its own effects. Each effect takes a number, a notation such as `"<400 2000>"`,
 * a pattern or a signal.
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
  /** A built-in's name, or an instrument. Without one, drum names go to the kit and pitches to the synth. */
  instrument?: InstrumentName | Instrument;
  /** Instruments by the names that events give as their `instrument`. An event that names none takes the first. */
  instruments?: Record<string, InstrumentName | Instrument>;
  /** Multiplies the level, from 0 to 4. */
  gain?: NumberSource;
  /** From -1 (left) to 1 (right). */
  pan?: NumberSource;
  /** A low-pass filter's cutoff in hertz, from 20 to 20000. */
  filter?: NumberSource;
  /** How much the filter rings at its cutoff, from 0 to 1. */
  resonance?: NumberSource;
  /** A high-pass filter's cutoff in hertz. */
  highpass?: NumberSource;
  /** The level of the echoes, from 0 to 1. */
  delay?: NumberSource;
  /** The bars from one echo to the next. The default is 3/16. */
  delayTime?: NumberSource;
  /** How much of each echo comes again, from 0 to 0.95. The default is 0.4. */
  delayFeedback?: NumberSource;
  /** The level of the reverb, from 0 to 1. */
  reverb?: NumberSource;
}
