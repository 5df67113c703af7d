import * as v from "valibot";
import { LEAST_BPM, MOST_BPM } from "../../runtime/clock/tempo-range";
import { MOST_BARS, NAME_CHARACTERS } from "./limits";

const between = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.finite(), v.minValue(min), v.maxValue(max));
const bars = between(0, MOST_BARS);

const loopNote = v.object({
  loop: v.pipe(v.string(), v.maxLength(NAME_CHARACTERS)),
  noteNumber: v.pipe(v.number(), v.integer()),
  isDrum: v.boolean(),
  velocity: between(0, 1),
  bars,
  endBars: between(0, 2 * MOST_BARS),
});
export type LoopNote = v.InferOutput<typeof loopNote>;

const tempoChange = v.object({
  bars,
  bpm: between(LEAST_BPM, MOST_BPM),
  beatsPerBar: between(0, 255),
  beatUnit: v.pipe(v.number(), v.values([1, 2, 4, 8, 16, 32])),
});
export type TempoChange = v.InferOutput<typeof tempoChange>;

export const passage = v.object({
  /** Left and right by turns, at `SAMPLE_RATE`. */
  samples: v.instance(Int16Array),
  notes: v.array(loopNote),
  tempos: v.array(tempoChange),
  /** How far the music has come. */
  bars: v.pipe(v.number(), v.finite()),
  seconds: v.pipe(v.number(), v.finite()),
  isLast: v.boolean(),
});
/** What was played since the page last asked. */
export type Passage = v.InferOutput<typeof passage>;
