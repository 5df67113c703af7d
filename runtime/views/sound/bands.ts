import type { AudioAnalysis } from "../../stage/inputs/audio-analysis";

/** The strength of `count` bands that each span the same musical interval. */
export function bandsOf(
  { spectrum, hertzPerBin }: Pick<AudioAnalysis, "spectrum" | "hertzPerBin">,
  count: number,
  lowestHertz: number,
  highestHertz: number,
): number[] {
  const binAt = (band: number): number =>
    (lowestHertz * (highestHertz / lowestHertz) ** (band / count)) / hertzPerBin;
  return Array.from({ length: count }, (_, band) => {
    // A low band is narrower than a bin, and takes the value between the bins on either side.
    const middle = binAt(band + 0.5);
    const [below = 0, above = 0] = spectrum.subarray(Math.floor(middle), Math.floor(middle) + 2);
    const inside = spectrum.subarray(Math.ceil(binAt(band)), Math.ceil(binAt(band + 1)));
    return Math.max(below + (above - below) * (middle % 1), ...inside);
  });
}

/** A band's recent highest level. It hangs, and then falls ever faster. */
export interface Peak {
  level: number;
  atMs: number;
}

const FALL_MS = 1400;

export function peakLevel({ level, atMs }: Peak, nowMs: number): number {
  return Math.max(0, level - ((nowMs - atMs) / FALL_MS) ** 2);
}
