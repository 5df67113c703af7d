import { Automation } from "./automation";
import { clamp } from "../../numbers/clamp";
import { limit, LOOK_AHEAD_FRAMES } from "./limiter";
import { NodeGroup } from "./node-group";
import { createPeakMeter } from "./peak-meter";
import { STEREO } from "./stereo";

/** All sound passes through this last: a limiter, then the volume. It lives as long as its context. */
export class Master {
  readonly input: AudioNode;
  /** All sound before the volume is applied. Exports record this. */
  readonly limited: AudioNode;
  readonly latencySeconds: number;
  /** The highest sample that went out in about the last 40 ms. */
  readonly peak: () => number;
  readonly #volume: Automation;

  constructor(context: BaseAudioContext, destination: AudioNode) {
    const nodes = new NodeGroup(context);
    const output = nodes.gain();
    this.input = nodes.gain(1, STEREO);
    this.latencySeconds = LOOK_AHEAD_FRAMES / context.sampleRate;
    this.peak = createPeakMeter(nodes, output);
    this.#volume = new Automation(context, 1);
    this.#volume.drive(output.gain);
    this.limited = limit(nodes, this.input);
    this.limited.connect(output).connect(destination);
  }

  /** From 0 to 1. */
  setVolume(volume: number): void {
    this.#volume.set(clamp(volume, 0, 1), 0);
  }
}
