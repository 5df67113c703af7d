import type * as Tone from "tone";
import { LOOK_AHEAD_SECONDS } from "../../../clock/clock";
import { firstIndex } from "../../../numbers/first-index";
import type { OwnedContext } from "../context";
import { intercept } from "../intercept";

/** The end of one note and the start of the next may differ by this much, from rounding alone. */
const SAME_SECONDS = 1e-7;
const STEAL_SECONDS = 0.01;

/**
 * Gives a PolySynth its attacks and releases in order of time, each as soon as the look-ahead reaches it.
 *
 * Tone leaves events later than `now()` to a timer. Without the look-ahead, that timer is too late, and a loop's next
 * note can overtake the last one's release. If both have the same pitch, the release then silences the new note.
 * Returns a function that drops what still waits.
 */
export function playInOrder(synth: Tone.PolySynth, context: OwnedContext): () => void {
  const waiting: { seconds: number; play(): void }[] = [];
  const dueBy = (seconds: number): number =>
    firstIndex(waiting.length, (index) => waiting[index]!.seconds > seconds + SAME_SECONDS);
  const playUntil = (seconds: number): void => {
    while (dueBy(seconds) > 0 && !synth.disposed) waiting.shift()!.play();
  };
  // During a tick, `now()` is how far the scheduler has come, which under a heavy picture is further than usual.
  context.on("tick", function playDue() {
    if (synth.disposed) context.off("tick", playDue);
    else playUntil(context.now());
  });

  for (const name of ["triggerAttack", "triggerRelease"]) {
    intercept(synth, name, (original, [notes, time, velocity]) => {
      const seconds = synth.toSeconds(time as number);
      const play = (): void =>
        void context.reaching(seconds + SAME_SECONDS, () => original(notes, seconds, velocity));
      const horizonSeconds = synth.immediate() + LOOK_AHEAD_SECONDS;
      playUntil(horizonSeconds);
      if (seconds <= horizonSeconds || synth.disposed) play();
      else waiting.splice(dueBy(seconds), 0, { seconds, play });
      return synth;
    });
  }
  return () => void waiting.splice(0);
}

interface ActiveVoice {
  voice: Tone.Synth;
  released: boolean;
}

/** The oldest comes first. */
export const activeVoicesOf = (synth: Tone.PolySynth): ActiveVoice[] =>
  Reflect.get(synth, "_activeVoices") as ActiveVoice[];

/** Lets a full PolySynth end its oldest note for a new one, and a released note before a held one. */
export function stealVoices(synth: Tone.PolySynth): void {
  const list = (name: string): Tone.Synth[] => Reflect.get(synth, name) as Tone.Synth[];

  // The voice is replaced, since it may still report the end of its old note.
  function steal(seconds: number): void {
    const active = activeVoicesOf(synth);
    const index = active.findIndex(({ released }) => released);
    const { voice } = active.splice(Math.max(0, index), 1)[0]!;
    list("_voices").splice(list("_voices").indexOf(voice), 1);
    voice.onsilence = () => {};
    voice.volume.linearRampTo(-Infinity, STEAL_SECONDS, seconds);
    const waitSeconds = seconds - synth.immediate() + STEAL_SECONDS + LOOK_AHEAD_SECONDS;
    synth.context.setTimeout(() => voice.dispose(), waitSeconds);
  }

  intercept(synth, "_triggerAttack", (original, [notes, seconds, velocity]) => {
    for (const note of notes as unknown[]) {
      const isFull = list("_availableVoices").length === 0 && list("_voices").length >= synth.maxPolyphony;
      if (isFull && activeVoicesOf(synth).length > 0) steal(Math.max(seconds as number, synth.immediate()));
      original([note], seconds, velocity);
    }
  });
}
