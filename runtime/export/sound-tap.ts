import { NodeGroup } from "../sound/mixing/node-group";
import { sidesOf } from "../sound/mixing/stereo";

const KEPT_FRAMES = 1024;
const FULL_SCALE = 32_767;

/** Reads a stereo node of an offline context, each time that the context is suspended. */
export class SoundTap {
  readonly #sides: AnalyserNode[];
  readonly #latest = new Float32Array(KEPT_FRAMES);

  /** It lives as long as the context. */
  constructor(source: AudioNode) {
    this.#sides = sidesOf(new NodeGroup(source.context), source).map((side) => {
      const analyser = new AnalyserNode(source.context, { fftSize: KEPT_FRAMES });
      side.connect(analyser);
      return analyser;
    });
  }

  /**
   * Reads up to 1,024 of the latest frames, as interleaved 16-bit stereo. `gainAt` gives the gain for each frame's
   * index.
   */
  read(frames: number, gainAt: (index: number) => number): Int16Array {
    const samples = new Int16Array(2 * frames);
    this.#sides.forEach((analyser, side) => {
      analyser.getFloatTimeDomainData(this.#latest);
      this.#latest.subarray(KEPT_FRAMES - frames).forEach((sample, index) => {
        samples[2 * index + side] = Math.round(sample * gainAt(index) * FULL_SCALE);
      });
    });
    return samples;
  }
}
