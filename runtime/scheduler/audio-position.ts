import type { Tempo } from "../clock/tempo-map";

/** A position in the music, with its time on the audio clock. */
export interface AudioPosition {
  bars: number;
  audioSeconds: number;
  tempo: Tempo;
}
