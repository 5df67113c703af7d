import type { NodeGroup } from "./node-group";
import { sidesOf } from "./stereo";

/** Sound that peaks below this passes unchanged; louder sound is turned down to it. */
export const LIMITER_THRESHOLD = 0.95;
/** The limiter's latency. */
export const LOOK_AHEAD_FRAMES = 128;

/** The level at which sound is clipped if it is too loud for the limiter to measure. */
const CEILING = 0.99;
const LOUDEST_DETECTED = 256;
/** Half a cycle of the lowest bass, so that the gain does not follow the waveform. */
const HOLD_SECONDS = 0.02;
/** So overdamped that it acts as one pole at 2 Hz. A cutoff that low would drift with rounding errors. */
const RELEASE_FILTER = { frequency: 1000, Q: -54 };

/**
 * Puts a look-ahead limiter after a stereo node and returns its output.
 *
 * It is made of plain nodes because DynamicsCompressorNode adds make-up gain, fades in when it starts and
 * overshoots, and worklets are missing on plain http.
 */
export function limit(nodes: NodeGroup, source: AudioNode): AudioNode {
  const { context } = nodes;
  const input = finite(nodes, source);
  const reduction = input.connect(nodes.gain(1 / LOUDEST_DETECTED)).connect(shaper(nodes, reductionCurve()));

  // Each round doubles the span over which the greatest reduction is held.
  let held = greater(nodes, ...sidesOf(nodes, reduction));
  const holdFrames = Math.max(HOLD_SECONDS * context.sampleRate, 2 * LOOK_AHEAD_FRAMES);
  for (let frames = 1; frames < holdFrames; frames *= 2) {
    held = greater(nodes, held, held.connect(delay(nodes, frames)));
  }

  // A moving average as long as the look-ahead is fully down just as the peak arrives.
  const buffer = new AudioBuffer({ length: LOOK_AHEAD_FRAMES, sampleRate: context.sampleRate });
  buffer.getChannelData(0).fill(1 / LOOK_AHEAD_FRAMES);
  const attack = held.connect(nodes.add(new ConvolverNode(context, { buffer, disableNormalization: true })));
  const release = held.connect(nodes.add(new BiquadFilterNode(context, RELEASE_FILTER)));

  const reduced = nodes.gain();
  greater(nodes, attack, release).connect(nodes.gain(-1)).connect(reduced.gain);
  input.connect(delay(nodes, LOOK_AHEAD_FRAMES)).connect(reduced);
  return reduced.connect(nodes.gain(1 / CEILING)).connect(shaper(nodes, [-CEILING, 0, CEILING]));
}

/** Maps a sample's level to the share by which it must be turned down. */
function reductionCurve(): Float32Array {
  const middle = 2 ** 15;
  const curve = new Float32Array(2 * middle + 1);
  // A threshold on a point of the curve is not blurred by interpolation.
  const threshold = Math.ceil((LIMITER_THRESHOLD / LOUDEST_DETECTED) * middle);
  return curve.map((_, index) => Math.max(0, 1 - threshold / Math.abs(index - middle)));
}

/** The greater of two signals from 0 to 1, computed as first + max(0, second - first). */
function greater(nodes: NodeGroup, first: AudioNode, second: AudioNode): AudioNode {
  const excess = shaper(nodes, [0, 0, 1]);
  second.connect(excess);
  first.connect(nodes.gain(-1)).connect(excess);
  const sum = nodes.gain();
  first.connect(sum);
  return excess.connect(sum);
}

/**
 * Turns NaN into silence, and infinity into a number. It uses the fact that an audio parameter replaces NaN with its
 * default. The signal drives two parameters in opposite phase, so their defaults cancel and all other values add up.
 */
function finite(nodes: NodeGroup, input: AudioNode): AudioNode {
  const merger = nodes.add(new ChannelMergerNode(nodes.context, { numberOfInputs: 2 }));
  sidesOf(nodes, input).forEach((side, index) => {
    for (const sign of [1, -1]) {
      const follower = nodes.add(new ConstantSourceNode(nodes.context, { offset: 0 }));
      side.connect(nodes.gain(sign)).connect(follower.offset);
      follower.connect(nodes.gain(sign / 2)).connect(merger, 0, index);
      follower.start();
    }
  });
  return merger;
}

function shaper(nodes: NodeGroup, curve: number[] | Float32Array): AudioNode {
  const node = nodes.add(new WaveShaperNode(nodes.context));
  node.curve = new Float32Array(curve);
  return node;
}

function delay(nodes: NodeGroup, frames: number): AudioNode {
  const delayTime = frames / nodes.context.sampleRate;
  return nodes.add(new DelayNode(nodes.context, { delayTime, maxDelayTime: 2 * delayTime }));
}
