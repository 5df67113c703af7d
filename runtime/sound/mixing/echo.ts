import { Automation, STEP_SECONDS } from "./automation";
import type { NodeGroup } from "./node-group";
import { STEREO } from "./stereo";

export const LONGEST_DELAY_SECONDS = 4;

const DAMPING_HERTZ = 5000;
/** Chromium takes one render quantum to go round a cycle of nodes, which would make each repeat later. */
const CYCLE_FRAMES = 128;

/** A delay whose repeats grow darker. */
export class Echo {
  readonly input: AudioNode;
  readonly #context: BaseAudioContext;
  readonly #level: Automation;

  constructor(nodes: NodeGroup, destination: AudioNode, time: Automation, feedback: Automation) {
    const { context } = nodes;
    const first = nodes.add(new DelayNode(context, { maxDelayTime: LONGEST_DELAY_SECONDS, ...STEREO }));
    const again = nodes.add(new DelayNode(context, { maxDelayTime: LONGEST_DELAY_SECONDS, ...STEREO }));
    const frequency = Math.min(DAMPING_HERTZ, context.sampleRate / 2);
    const damping = nodes.add(new BiquadFilterNode(context, { frequency, Q: -3, ...STEREO }));
    const output = nodes.gain();
    const returned = nodes.gain();
    first.connect(output).connect(destination);
    output.connect(damping).connect(returned).connect(again).connect(output);

    time.drive(first.delayTime);
    time.drive(again.delayTime, (seconds) => seconds - CYCLE_FRAMES / context.sampleRate);
    feedback.drive(returned.gain);
    this.input = first;
    this.#context = context;
    this.#level = new Automation(context, 1);
    this.#level.drive(output.gain);
  }

  /** Briefly fades the echo out, because a jump of the delay time would chirp. Returns the time at which to jump. */
  hideJump(seconds: number): number {
    const landing = Math.max(seconds, this.#context.currentTime + 2 * STEP_SECONDS);
    this.#level.set(0, landing - STEP_SECONDS);
    this.#level.set(1, landing + STEP_SECONDS);
    return landing;
  }
}
