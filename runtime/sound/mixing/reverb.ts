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

interface Impulse {
  buffer: AudioBuffer;
  /** Each adds a band that the buffer still lacks. */
  missing: (() => void)[];
}

const impulses = new Cache<Impulse>();
const reverbs = new Cache<ConvolverNode>();

/** The input of the reverb that feeds a destination. Each destination has one, which is freed with it. */
export function reverbInto(destination: AudioNode): AudioNode {
  const { context } = destination;
  return reverbs.get(destination, "hall", () => {
    const { buffer, missing } = impulseFor(context);
    for (const add of missing.splice(0)) add();
    const reverb = new ConvolverNode(context, { buffer, disableNormalization: true });
    reverb.connect(destination);
    return reverb;
  });
}

/** Splits the work of the first `reverbInto` call into small tasks that can be done ahead of it. */
export function reverbWarmUpTasks(destination: AudioNode): (() => void)[] {
  const { missing } = impulseFor(destination.context);
  return [...missing.map(() => () => missing.shift()?.()), () => void reverbInto(destination)];
}

function impulseFor(context: BaseAudioContext): Impulse {
  const { sampleRate } = context;
  return impulses.get(context, "hall", () => {
    const length = Math.round(REVERB_SECONDS * sampleRate);
    const buffer = new AudioBuffer({ length, sampleRate, numberOfChannels: 2 });
    const missing = [0, 1].flatMap((side) => {
      const samples = buffer.getChannelData(side).subarray(Math.round(PRE_DELAY_SECONDS * sampleRate));
      return BANDS.map((band) => () => addBand(samples, band, seededNoise(band.hertz + side), sampleRate));
    });
    return { buffer, missing };
  });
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
