/** Gives the left and the right side of up to 1,024 frames, those just before the frame that was last rendered to. */
export type Tap = (frames: number) => Float32Array[];

/** The audio context on which a file is made. It looks like a live one to all that play on it. */
export interface ExportContext {
  /** While false it seems to be withheld by the browser: nothing is computed, and music follows the wall clock. */
  sounds: boolean;
  readonly context: AudioContext;
  /** How much further than usual the music must be scheduled ahead. */
  readonly spareSeconds: number;
  /** Call it before the first `renderTo`. The tap lasts as long as the context. */
  listenTo(source: AudioNode): Promise<Tap>;
  /** `frame` is a whole number of quanta. */
  renderTo(frame: number): Promise<void>;
}
