import type * as Tone from "tone";
import { LOOK_AHEAD_SECONDS } from "../../clock/clock";
import { firstIndex } from "../../numbers/first-index";
import type { OwnedContext } from "./context";
import { intercept } from "./intercept";

/** The end of one note and the start of the next may differ by this much, from rounding alone. */
const SAME_SECONDS = 1e-7;

/**
 * Gives a PolySynth its attacks and releases in order of time, each as soon as the look-ahead reaches it.
 *
 * Tone leaves events later than `now()` to a timer. Without the look-ahead, that timer is too late, and a loop's next
 * note can overtake the last one's release. If both have the same pitch, the release then silences the new note.
 */
export function playInOrder(synth: Tone.PolySynth, context: OwnedContext): void {
  const waiting: { seconds: number; play(): void }[] = [];
  const dueBy = (seconds: number): number =>
    firstIndex(waiting.length, (index) => waiting[index]!.seconds > seconds + SAME_SECONDS);
  const playUntil = (seconds: number): void => {
    while (dueBy(seconds) > 0 && !synth.disposed) waiting.shift()!.play();
  };

  for (const name of ["triggerAttack", "triggerRelease"]) {
    intercept(synth, name, (original, [notes, time, velocity]) => {
      const seconds = synth.toSeconds(time as number);
      const play = (): void =>
        context.reaching(seconds + SAME_SECONDS, () => original(notes, seconds, velocity));
      const horizonSeconds = synth.immediate() + LOOK_AHEAD_SECONDS;
      playUntil(horizonSeconds);
      if (seconds <= horizonSeconds || synth.disposed) play();
      else {
        waiting.splice(dueBy(seconds), 0, { seconds, play });
        context.reaching(horizonSeconds, () =>
          context.setTimeout(() => playUntil(seconds), seconds - horizonSeconds),
        );
      }
      return synth;
    });
  }
}
