import { received } from "../errors/received";
import { currentRun } from "./current-run";

/**
 * Keeps something alive from run to run. `create` is called once, and later runs get the same value. It is made anew
 * when you edit the code of `create`, and it ends when a run no longer asks for it. Sounds, timers, listeners and
 * elements that `create` makes last as long as the value does.
 *
 * @param name - A name that no other kept value of the sketch has.
 * @param create - Makes the value.
 * @example
 * ```ts
 * import { keep, showScope } from "attacca";
 * import * as Tone from "tone";
 *
 * // This drone plays on without a seam, however often you run.
 * const drone = keep("drone", () =>
 *   new Tone.Oscillator({ frequency: 110, volume: -18 }).toDestination().start(),
 * );
 * drone.frequency.rampTo(82.5, 2);
 * showScope({ gain: 4 });
 * ```
 */
export function keep<Value>(name: string, create: () => Value): Value {
  if (typeof name !== "string" || typeof create !== "function") {
    throw new TypeError(
      `keep takes a name and a function, but got ${received(name)} and ${received(create)}. ` +
        `Write keep("synth", () => new Tone.Synth()).`,
    );
  }
  return currentRun().keep(name, create);
}
