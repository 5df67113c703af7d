import { received } from "../errors/received";
import { hitsOf, peekAtHits, type PatternSource, toPattern } from "../patterns/playing";
import { currentScore } from "../scheduler/score";
import { currentSoundOwner } from "../sound/sound-owner";
import type { LoopOptions } from "./loop-options";
import { LoopTrack } from "./loop-track";
import type { Cue, Span } from "../scheduler/track";

/**
 * Plays a pattern over and over, until you remove the call and run again. It keeps its place in the bar when you edit
 * it. Its notes reach `onNoteDown` and `onNoteUp` as they are heard, with the loop's name as their `track`.
 *
 * @param name - The loop's name. The mixer shows it, and the next run knows the loop by it.
 * @param source - What to play, such as `"bd sn"`.
 * @example
 * ```ts
 * import { loop, showStepGrid } from "attacca";
 *
 * loop("beat", "bd [~ bd] sn ~, hh*8");
 * loop("bass", "<c2 eb2> [~ g2]", { instrument: "bass", filter: 900 });
 * loop("stab", "~ [c4,eb4,g4]", { instrument: "pluck", delay: 0.4, reverb: 0.5 });
 * showStepGrid();
 * ```
 */
export function loop(name: string, source: PatternSource, options: LoopOptions = {}): void {
  if (typeof name !== "string" || source === undefined) {
    throw new TypeError(
      `loop takes a name and then a pattern, but got ${received(name)} and ${received(source)}. Write loop("beat", "bd sn").`,
    );
  }
  const pattern = toPattern(source);
  const cuesIn = ({ from, to, tempoMap, seed, peeking }: Span): Cue[] =>
    (peeking ? peekAtHits : hitsOf)(pattern, from, to, seed).map(
      ({ value, time, duration, controls, origins }) => {
        const { velocity, pan, instrument, legato = 1 } = controls;
        const endBars = time.valueOf() + duration.valueOf() * legato;
        const seconds = tempoMap.secondsAt(time.valueOf());
        return {
          value,
          seconds,
          endSeconds: () => tempoMap.secondsAt(endBars),
          velocity,
          pan,
          instrument,
          origins,
        };
      },
    );
  const { sound } = currentSoundOwner().run;
  currentScore().add(name, new LoopTrack(name, sound, options, cuesIn, "loop"));
}
