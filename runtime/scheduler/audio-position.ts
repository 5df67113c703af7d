import type { Tempo } from "../clock/tempo-map";

/** A position in the music, with its time on the audio clock. */
export interface AudioPosition {
  bars: number;
  audioSeconds: number;
  tempo: Tempo;
  /** These convert between bars and the audio clock, for the music up to this position. */
  barsAt(audioSeconds: number): number;
  secondsAt(bars: number): number;
}
