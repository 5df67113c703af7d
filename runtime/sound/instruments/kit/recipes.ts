import { seededNoise } from "../../mixing/noise";
import { sampleFilter } from "../../mixing/sample-filter";

/** One drum sound. */
export interface Recipe {
  lengthSeconds: number;
  /** Makes the sound's generator, which is called once per sample with the time since the hit. */
  create(sampleRate: number): (seconds: number) => number;
}

/** A decay has fallen by 60 dB after this many time constants. */
const AUDIBLE = 7;
/** Six square waves at these unrelated frequencies make the TR-808's cymbals. */
const METAL_HERTZ = [205.3, 304.4, 369.6, 522.7, 540, 800];

function decay(seconds: number, timeConstant: number): number {
  // Most of a sound is past its short decays, and a comparison is much cheaper than an exponential.
  return seconds > 2 * AUDIBLE * timeConstant ? 0 : Math.exp(-seconds / timeConstant);
}

function sine(cycles: number): number {
  return Math.sin(2 * Math.PI * cycles);
}

/** The extra phase, in cycles, of a pitch that falls to its resting value from `hertz` above it. */
function sweep(seconds: number, hertz: number, timeConstant: number): number {
  return hertz * timeConstant * (1 - decay(seconds, timeConstant));
}

function metal(seconds: number, tune: number): number {
  let sum = 0;
  for (const hertz of METAL_HERTZ) sum += (hertz * (tune * seconds + 1)) % 1 < 0.5 ? 1 : -1;
  return sum / METAL_HERTZ.length;
}

/** A falling sine, driven so that its overtones carry on small speakers, and a beater's click. */
export function kick(hertz: number, decaySeconds: number, drive: number, click: number): Recipe {
  return {
    lengthSeconds: decaySeconds * 5,
    create(sampleRate) {
      const noise = seededNoise(1);
      const beater = sampleFilter("bandpass", 3200, 0.8, sampleRate);
      const rumble = sampleFilter("highpass", 18, 0.6, sampleRate);
      return (t) => {
        const cycles = hertz * t + sweep(t, hertz * 3, 0.022) + sweep(t, 700 * click, 0.003);
        const body = sine(cycles) * Math.exp(-((t / decaySeconds) ** 1.35));
        const knock = 0.3 * sine(3 * cycles) * decay(t, 0.05);
        const driven = Math.tanh(drive * (body + knock)) / Math.tanh(drive);
        return rumble(driven) + 0.5 * click * beater(noise() + 2 * decay(t, 0.0002)) * decay(t, 0.004);
      };
    },
  };
}

/** Two modes of the head, and the wires as noise. */
export function snare(hertz: number, decaySeconds: number, wires: number): Recipe {
  return {
    lengthSeconds: Math.max(decaySeconds, 0.04) * AUDIBLE,
    create(sampleRate) {
      const noise = seededNoise(2);
      const high = sampleFilter("highpass", 1100, 0.7, sampleRate);
      const low = sampleFilter("lowpass", 8500, 0.7, sampleRate);
      return (t) => {
        const cycles = hertz * t + sweep(t, hertz * 0.7, 0.008);
        const head = sine(cycles) * decay(t, 0.038) + 0.55 * sine(1.78 * cycles) * decay(t, 0.024);
        const rattle = low(high(noise())) * (decay(t, decaySeconds) + 0.6 * decay(t, 0.006));
        return Math.tanh(1.4 * (0.6 * head + 1.2 * wires * rattle));
      };
    },
  };
}

/** Hats: the top of the metal's spectrum, with some noise for air. */
export function hat(tune: number, decaySeconds: number, air: number): Recipe {
  return {
    lengthSeconds: decaySeconds * AUDIBLE,
    create(sampleRate) {
      const noise = seededNoise(3);
      const band = sampleFilter("bandpass", 8500 * Math.sqrt(tune), 1.3, sampleRate);
      const high = sampleFilter("highpass", 6500 * Math.sqrt(tune), 0.9, sampleRate);
      return (t) => {
        const shimmer = Math.tanh(9 * high(band(metal(t, tune) + 0.3 * air * noise())));
        return shimmer * (decay(t, decaySeconds) + 0.5 * decay(t, 0.004));
      };
    },
  };
}

/** Two sets of metal that modulate each other into a dense wash, over a ringing bell. */
export function cymbal(tune: number, decaySeconds: number, wash: number): Recipe {
  return {
    lengthSeconds: decaySeconds * 6,
    create(sampleRate) {
      const noise = seededNoise(4);
      const body = sampleFilter("bandpass", 3600 * tune, 1.6, sampleRate);
      const sizzle = sampleFilter("bandpass", 8000, 1.2, sampleRate);
      const high = sampleFilter("highpass", 2200, 0.7, sampleRate);
      return (t) => {
        const bell = metal(t, 1.3 * tune);
        const source = bell + wash * (2 * bell * metal(t, 3.17 * tune) + 0.5 * noise());
        const ring =
          body(source) * decay(t, decaySeconds) + 1.5 * sizzle(source) * decay(t, 0.7 * decaySeconds);
        return Math.tanh(2 * high(ring)) * (1 + 0.8 * decay(t, 0.025));
      };
    },
  };
}

/** Three quick bursts of noise, then a fourth with a longer decay for the room. */
export function clap(hertz: number, decaySeconds: number, gapSeconds: number): Recipe {
  return {
    lengthSeconds: 3 * gapSeconds + decaySeconds * AUDIBLE,
    create(sampleRate) {
      const noise = seededNoise(5);
      const palm = sampleFilter("bandpass", hertz, 1.7, sampleRate);
      const slap = sampleFilter("bandpass", hertz * 2.6, 1.2, sampleRate);
      const high = sampleFilter("highpass", 500, 0.7, sampleRate);
      return (t) => {
        const last = t - 3 * gapSeconds;
        const level =
          last < 0
            ? decay(t % gapSeconds, 0.003)
            : 0.55 * decay(last, 0.01) + 0.45 * decay(last, decaySeconds);
        const source = noise() + 2 * decay(t, 0.0002);
        return Math.tanh(4 * high(palm(source) + 0.4 * slap(source))) * level;
      };
    },
  };
}

export function tom(hertz: number, decaySeconds: number, bend: number): Recipe {
  return {
    lengthSeconds: decaySeconds * AUDIBLE,
    create(sampleRate) {
      const noise = seededNoise(6);
      const stick = sampleFilter("bandpass", 2200, 0.7, sampleRate);
      const rumble = sampleFilter("highpass", 25, 0.6, sampleRate);
      return (t) => {
        const cycles = hertz * t + sweep(t, hertz * bend, 0.045) + sweep(t, 400, 0.002);
        const head = sine(cycles) * decay(t, decaySeconds) + 0.3 * sine(1.59 * cycles) * decay(t, 0.04);
        return rumble(Math.tanh(1.3 * head)) + 0.4 * stick(noise()) * decay(t, 0.012);
      };
    },
  };
}

/** Two clipped partials: a rim when short, a clave when high, a cowbell when long. */
export function knock(lowHertz: number, highHertz: number, decaySeconds: number, drive: number): Recipe {
  return {
    lengthSeconds: decaySeconds * AUDIBLE,
    create(sampleRate) {
      const high = sampleFilter("highpass", 0.8 * lowHertz, 0.7, sampleRate);
      return (t) => {
        const partials = Math.tanh(drive * sine(lowHertz * t)) + Math.tanh(drive * sine(highHertz * t));
        return high(partials * (decay(t, decaySeconds) + decay(t, 0.004)));
      };
    },
  };
}
