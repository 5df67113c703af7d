import type { TempoMap } from "../clock/tempo-map";
import { wholeBeatsIn } from "../clock/tempo-map";
import { currentScheduler } from "./scheduler";

/**
 * A moment of the music, as a musician counts it.
 *
 * @example
 * ```ts
 * import { musicalTime, type MusicalTime } from "attacca";
 *
 * const { measure, beat }: MusicalTime = musicalTime();
 * console.log(`${measure}.${beat}`);
 * ```
 */
export interface MusicalTime {
  /** The time signature, such as `"6/8"`. */
  timeSignature: string;
  /** The time signature's upper number. */
  beatsPerBar: number;
  /** The time signature's lower number. */
  beatUnit: number;
  /** The tempo, in beats per minute. One beat is a `beatUnit`. */
  bpm: number;
  /** The number of the bar, counted from 1. */
  measure: number;
  /** The beat within the bar, counted from 1. */
  beat: number;
  /** How many whole beats have gone by since the start. */
  beatsCompleted: number;
  /** The seconds of music since the start. */
  elapsedSeconds: number;
}

/** @internal */
export function musicalTimeAt(tempoMap: TempoMap, bars: number, elapsedSeconds: number): MusicalTime {
  const tempo = tempoMap.tempoAt(bars);
  const beats = wholeBeatsIn(bars, tempo);
  return {
    ...tempo,
    timeSignature: `${tempo.beatsPerBar}/${tempo.beatUnit}`,
    measure: Math.floor(beats / tempo.beatsPerBar) + 1,
    beat: (beats % tempo.beatsPerBar) + 1,
    beatsCompleted: tempoMap.beatsCompletedAt(bars),
    elapsedSeconds,
  };
}

/**
 * The bar and beat of the loops that is being heard now. A song has its own `musicalTime()`.
 *
 * @example
 * ```ts
 * import { createVisualisation, loop, musicalTime } from "attacca";
 *
 * loop("click", "bd rim rim rim");
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ text, center }) => {
 *       const { measure, beat } = musicalTime();
 *       text({
 *         text: `${measure}.${beat}`,
 *         ...center,
 *         fontSize: 80,
 *         align: "center",
 *       });
 *     });
 *   })
 *   .render();
 * ```
 */
export function musicalTime(): MusicalTime {
  const { tempoMap, heardBars } = currentScheduler();
  return musicalTimeAt(tempoMap, heardBars, tempoMap.secondsAt(heardBars));
}
