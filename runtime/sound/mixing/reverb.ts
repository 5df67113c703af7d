import { Cache } from "./cache";
import { seededNoise } from "./noise";
import { sampleFilter } from "./sample-filter";

/** The length of the hall's impulse, by the end of which it has fallen by 60 dB. */
export const REVERB_SECONDS = 2.4;

/** A gap before the first reflection keeps the dry attack clear. */
const PRE_DELAY_SECONDS = 0.015;
const BUILD_UP_SECONDS = 0.012;
/** As in a real hall, highs die first. The lowest band starts above the kick and bass, which would turn to mud. */
const BANDS = [
  { hertz: 350, q: 0.8, level: 1, decaySeconds: REVERB_SECONDS },
  { hertz: 1200, q: 0.8, level: 0.8, decaySeconds: 2.1 },
  { hertz: 3500, q: 1, level: 0.55, decaySeconds: 1.5 },
  { hertz: 8000, q: 1.4, level: 0.4, decaySeconds: 0.8 },
];
/** At this level a full send is about as loud as the dry sound in the middle range. */
const LEVEL = 0.8;

const impulses = new Cache<AudioBuffer>();
const reverbs = new Cache<ConvolverNode>();

/** The input of the one reverb that feeds a destination. It goes when the destination goes. */
export function reverbInto(destination: AudioNode): AudioNode {
  const { context } = destination;
  return reverbs.get(destination, "hall", () => {
    const buffer = impulses.get(context, "hall", () => hallImpulse(context.sampleRate));
    const reverb = new ConvolverNode(context, { buffer, disableNormalization: true });
    reverb.connect(destination);
    return reverb;
  });
}

function hallImpulse(sampleRate: number): AudioBuffer {
  const length = Math.round(REVERB_SECONDS * sampleRate);
  const impulse = new AudioBuffer({ length, sampleRate, numberOfChannels: 2 });
  for (const side of [0, 1]) {
    const samples = impulse.getChannelData(side).subarray(Math.round(PRE_DELAY_SECONDS * sampleRate));
    for (const band of BANDS) addBand(samples, band, seededNoise(band.hertz + side), sampleRate);
  }
  return impulse;
}

function addBand(
  samples: Float32Array,
  { hertz, q, level, decaySeconds }: (typeof BANDS)[number],
  noise: () => number,
  sampleRate: number,
): void {
  const filter = sampleFilter("bandpass", hertz, q, sampleRate);
  const frames = Math.min(samples.length, decaySeconds * 1.2 * sampleRate);
  const fall = 0.001 ** (1 / (decaySeconds * sampleRate));
  // Noise has a third of unit power, and the decay's square sums to 1 / (1 - fall²).
  let envelope = LEVEL * level * Math.sqrt(3 * (1 - fall * fall));
  for (let frame = 0; frame < frames; frame++) {
    const buildUp = Math.min(1, frame / (BUILD_UP_SECONDS * sampleRate));
    samples[frame] = (samples[frame] ?? 0) + filter(noise()) * envelope * buildUp;
    envelope *= fall;
  }
}
