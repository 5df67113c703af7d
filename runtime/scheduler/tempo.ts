import { isBpm, LEAST_BPM, MOST_BPM } from "../clock/tempo-range";
import { checkOptions } from "../errors/options";
import { received } from "../errors/received";
import { DEFAULT_TEMPO, type Tempo } from "../clock/tempo-map";
import { currentScore } from "./score";

/**
 * A time signature: 7/8 is `{ beatsPerBar: 7, beatUnit: 8 }`.
 *
 * @example
 * ```ts
 * import { loop, type Metre, tempo } from "attacca";
 *
 * const waltz: Metre = { beatsPerBar: 3 };
 * tempo(150, waltz);
 * loop("beat", "bd hh hh");
 * ```
 */
export interface Metre {
  /** The beats in a bar: a whole number from 1 to 64. The default is 4. */
  beatsPerBar?: number;
  /**
   * The note value of one beat: 1, 2, 4, 8, 16 or 32. The default is 4. It sets how long Tone's note values, such as
   * `"8n"`, last.
   */
  beatUnit?: number;
}

/**
 * Sets the beats per minute, and the time signature. Without it a sketch plays at 120 in 4/4.
 * The music keeps its place when the tempo changes.
 *
 * @param bpm - Beats per minute, from 1 to 2000.
 * @example
 * ```ts
 * import { loop, showStepGrid, tempo } from "attacca";
 *
 * tempo(160, { beatsPerBar: 3 }); // A quick waltz.
 * loop("bass", "<c2 g1> ~ ~", { instrument: "bass" });
 * loop("chords", "~ [e3,g3,c4] [e3,g3,c4]", { instrument: "keys" });
 * showStepGrid();
 * ```
 */
export function tempo(bpm: number, metre: Metre = {}): void {
  currentScore().setTempo(checkedTempo("tempo", bpm, metre));
}

/** @internal */
export function checkedTempo(what: string, bpm: number, metre: Metre): Tempo {
  if (!isBpm(bpm)) {
    throw new RangeError(
      `${what} takes beats per minute from ${LEAST_BPM} to ${MOST_BPM}, not ${received(bpm)}. Write ${what}(120).`,
    );
  }
  checkOptions(what, metre, ["beatsPerBar", "beatUnit"]);
  const { beatsPerBar = DEFAULT_TEMPO.beatsPerBar, beatUnit = DEFAULT_TEMPO.beatUnit } = metre;
  if (!Number.isInteger(beatsPerBar) || beatsPerBar < 1 || beatsPerBar > 64) {
    throw new RangeError(`beatsPerBar must be a whole number from 1 to 64, not ${received(beatsPerBar)}.`);
  }
  if (![1, 2, 4, 8, 16, 32].includes(beatUnit)) {
    throw new RangeError(`beatUnit must be 1, 2, 4, 8, 16 or 32, not ${received(beatUnit)}.`);
  }
  return { bpm, beatsPerBar, beatUnit };
}
