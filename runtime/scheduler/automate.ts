import { received } from "../errors/received";
import { type NumberSource, toCurve } from "../patterns/playing";
import { pointsOf } from "./curve-points";
import { currentScore } from "./score";

/**
 * A parameter that can be set ahead of time: any Tone signal or parameter, and any Web Audio one.
 *
 * @example
 * ```ts
 * import { automate, showScope, type Automatable } from "attacca";
 * import * as Tone from "tone";
 *
 * const pitch: Automatable = new Tone.Oscillator({ volume: -18 })
 *   .toDestination()
 *   .start().frequency;
 * automate(pitch, "220 330 440 330");
 * showScope({ gain: 4 });
 * ```
 */
export interface Automatable {
  /** Jumps to a value at a time of the audio clock. */
  setValueAtTime(value: number, seconds: number): unknown;
  /** Glides to a value, and reaches it at a time of the audio clock. */
  linearRampToValueAtTime(value: number, seconds: number): unknown;
}

/**
 * Makes a parameter follow a pattern of numbers or a signal, in time with the loops. It does so until you remove the
 * call and run again.
 *
 * @param parameter - What to move, such as `filter.frequency`.
 * @param values - The values to follow: a number, notation, a pattern or a signal.
 * @example
 * ```ts
 * import { automate, instrument, loop, showSpectrum, sine } from "attacca";
 * import * as Tone from "tone";
 *
 * const filter = new Tone.Filter({ Q: 6 }).toDestination();
 * const lead = instrument("synth").connect(filter);
 * loop("lead", "[c3 g3 eb4 g3]*2", { instrument: lead });
 * automate(filter.frequency, sine.range(300, 3000).slow(2));
 * showSpectrum();
 * ```
 */
export function automate(parameter: Automatable, values: NumberSource): void {
  if (typeof parameter?.setValueAtTime !== "function") {
    throw new TypeError(
      `automate takes a parameter such as filter.frequency (without .value), not ${received(parameter)}.`,
    );
  }
  const curve = toCurve(values, "automate");
  let fresh = true;
  currentScore().add(parameter, {
    origin: new Error(),
    rehearse: (span) => void pointsOf(curve, span, true),
    advance(span, toAudio) {
      for (const { seconds, value, ramp } of pointsOf(curve, span, fresh)) {
        const at = toAudio(seconds);
        fresh = at === undefined;
        if (at !== undefined) parameter[ramp ? "linearRampToValueAtTime" : "setValueAtTime"](value, at);
      }
      return [];
    },
  });
}
