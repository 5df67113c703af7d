import { didYouMean } from "../errors/nearest";
import { received } from "../errors/received";
import type { Instrument } from "./instrument";
import { INSTRUMENT_NAMES, type InstrumentName } from "./instruments/built-ins";

/** Throws unless it is an instrument or a built-in's name. `names` are further names for the error to suggest. */
export function checkInstrument(
  instrument: unknown,
  names: readonly string[] = [],
): InstrumentName | Instrument {
  if (INSTRUMENT_NAMES.includes(instrument as InstrumentName)) return instrument as InstrumentName;
  if (typeof (instrument as Instrument | null)?.triggerAttackRelease === "function")
    return instrument as Instrument;
  const known = [...new Set([...names, ...INSTRUMENT_NAMES])];
  throw new Error(
    typeof instrument === "string"
      ? `There is no instrument named ${received(instrument)}.${didYouMean(instrument, known)} There are: ${known.join(", ")}.`
      : `An instrument is a built-in's name or has triggerAttackRelease, like new Tone.Synth(), but this is ${received(instrument)}.`,
  );
}
