import { received } from "../errors/received";
import { CONTENT_KEYS } from "../patterns/objects/flatten";
import { hitsOf, peekAtHits, type PatternSource, toPattern } from "../patterns/playing";
import { currentScore } from "../scheduler/score";
import { currentSoundOwner } from "../sound/sound-owner";
import type { LoopOptions } from "./loop-options";
import { LoopTrack } from "./loop-track";
import { addNameless } from "./nameless-loops";
import type { Cue, Span } from "../scheduler/track";

/**
 * Plays a pattern over and over, until you remove the call and run again. It keeps its place in the bar when you edit
 * it. Its notes reach `onNoteDown` and `onNoteUp` as they are heard, with the loop's name as their `track`.
 *
 * @param name - The loop's name. The mixer shows it, and the next run knows the loop by it. You may leave it
 * out, as in `loop("bd*4")`.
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
export function loop(name: string, source: PatternSource, options?: LoopOptions): void;
/**
 * Plays a pattern over and over, under a name such as `"loop 1"`, which it keeps through your edits.
 *
 * @param source - What to play, such as `"bd sn"`.
 * @example
 * ```ts
 * loop("bd*4");
 * loop("<c2 eb2> [~ g2]", { instrument: "bass" });
 * showStepGrid();
 * ```
 */
export function loop(source: PatternSource, options?: LoopOptions): void;
export function loop(...given: unknown[]): void {
  const isNamed = given.length > 2 || (given.length === 2 && !isOptions(given[1]));
  const [name, source, options = {}] = (isNamed ? given : ["", ...given]) as [
    string,
    PatternSource,
    LoopOptions?,
  ];
  if (typeof name !== "string" || source === undefined) {
    const got = given.slice(0, 2).map((each) => received(each));
    throw new TypeError(
      `loop takes a pattern, with a name before it if you like, but got ${got.join(" and ") || "nothing"}. ` +
        'Write loop("bd sn") or loop("beat", "bd sn").',
    );
  }
  const pattern = toPattern(source);
  const cuesIn = ({ from, to, tempoMap, seed, peeking }: Span): Cue[] =>
    (peeking ? peekAtHits : hitsOf)(pattern, from, to, seed).map(
      ({ value, time, duration, controls, origins }) => {
        const { velocity, pan, instrument, legato = 1 } = controls;
        const step = { time: time.valueOf(), duration: duration.valueOf() };
        const endBars = step.time + step.duration * legato;
        const seconds = tempoMap.secondsAt(step.time);
        return {
          value,
          step,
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
  const track = new LoopTrack(name, sound, options, cuesIn, "loop");
  if (isNamed) return currentScore().add(name, track);
  addNameless(track, () => likenessOf(source, options));
}

/** Its instrument, and its notation or else the values of its first bar. */
function likenessOf(source: PatternSource, { instrument }: LoopOptions): string {
  const events = typeof source === "string" ? [{ value: source }] : toPattern(source).query(0, 1);
  return [typeof instrument === "string" ? instrument : "", ...events.map(({ value }) => value)].join(" ");
}

/** Tells the options of a nameless loop from the rhythm object of a named one. */
function isOptions(given: unknown): boolean {
  const isPlain = typeof given === "object" && given && Object.getPrototypeOf(given) === Object.prototype;
  return Boolean(isPlain) && !CONTENT_KEYS.some((key) => key in (given as object));
}
