import type { Tempo } from "../clock/tempo-map";

/** A position of the music, on the audio clock. */
export interface AudioPosition {
  bars: number;
  audioSeconds: number;
  tempo: Tempo;
}
