/** Measurements of recorded sound. All are pure, and times are seconds from the first sample. */

export function slice(samples: Float32Array, sampleRate: number, fromSeconds: number, toSeconds?: number) {
  const end = toSeconds === undefined ? undefined : Math.round(toSeconds * sampleRate);
  return samples.subarray(Math.round(fromSeconds * sampleRate), end);
}

/** NaN if any sample is. */
export function peak(samples: Float32Array): number {
  return samples.reduce((highest, sample) => Math.max(highest, Math.abs(sample)), 0);
}

export function rms(samples: Float32Array): number {
  return Math.sqrt(samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length);
}

/** The DC offset. */
export function mean(samples: Float32Array): number {
  return samples.reduce((sum, sample) => sum + sample, 0) / samples.length;
}

export function decibels(ratio: number): number {
  return 20 * Math.log10(ratio);
}

export function cents(hertz: number, referenceHertz: number): number {
  return 1200 * Math.log2(hertz / referenceHertz);
}

export function difference(samples: Float32Array, others: Float32Array): Float32Array {
  return samples.map((sample, index) => sample - (others[index] ?? 0));
}

/** The largest change between neighbouring samples: a click shows as one that the sound itself never makes. */
export function largestStep(samples: Float32Array): number {
  return peak(difference(samples.subarray(1), samples));
}

/**
 * When sounds start: each first sample that is above `threshold` and `rise` times the peak of the 25 ms before it.
 * Starts less than `gapSeconds` apart count as one. A hit much quieter than what rings under it is missed.
 */
export function onsets(
  samples: Float32Array,
  sampleRate: number,
  { threshold = 0.005, rise = 2, gapSeconds = 0.05 } = {},
): number[] {
  // The last millisecond or two is left out of the comparison, since an attack takes that long.
  const block = Math.round(sampleRate / 1000);
  const peaks: number[] = [];
  const found: number[] = [];
  for (let start = 0; start < samples.length; start += block) {
    const part = samples.subarray(start, start + block);
    const level = Math.max(threshold, rise * Math.max(0, ...peaks.slice(-26, -1)));
    const index = part.findIndex((sample) => Math.abs(sample) > level);
    const seconds = (start + index) / sampleRate;
    if (index >= 0 && seconds - (found.at(-1) ?? -Infinity) >= gapSeconds) found.push(seconds);
    peaks.push(peak(part));
  }
  return found;
}

/** When the last sample above the threshold is; 0 for silence. */
export function endOfSound(samples: Float32Array, sampleRate: number, threshold = 1e-4): number {
  return (samples.findLastIndex((sample) => Math.abs(sample) > threshold) + 1) / sampleRate;
}

/** The amplitude of the sine at one frequency. */
export function amplitudeAt(samples: Float32Array, sampleRate: number, hertz: number): number {
  let [real, imaginary] = [0, 0];
  hann(samples).forEach((sample, index) => {
    const angle = (2 * Math.PI * hertz * index) / sampleRate;
    real += sample * Math.cos(angle);
    imaginary += sample * Math.sin(angle);
  });
  return (4 * Math.hypot(real, imaginary)) / samples.length;
}

/** The frequency of the lowest partial that is within 12 dB of the strongest; NaN for silence. */
export function pitch(samples: Float32Array, sampleRate: number): number {
  const bins = spectrum(samples, 4);
  const floor = peak(bins) / 4;
  const top = bins.findIndex((bin, index) => bin > floor && bin >= bins[index - 1] && bin > bins[index + 1]);
  if (top < 0) return NaN;
  const [before, at, after] = bins.slice(top - 1, top + 2).map(Math.log);
  return ((top + (before - after) / (2 * (before - 2 * at + after))) * sampleRate) / (2 * bins.length);
}

/** The spectrum's centre of gravity in hertz, weighted by amplitude: how bright a sound is. */
export function centroid(samples: Float32Array, sampleRate: number): number {
  const bins = spectrum(samples);
  return ((mean(bins.map((bin, index) => bin * index)) / mean(bins)) * sampleRate) / (2 * bins.length);
}

/** The share of the power that lies between two frequencies. */
export function bandShare(
  samples: Float32Array,
  sampleRate: number,
  fromHertz: number,
  toHertz: number,
): number {
  const bins = spectrum(samples);
  const binOf = (hertz: number) => Math.round((hertz / sampleRate) * 2 * bins.length);
  const power = (part: Float32Array) => rms(part) ** 2 * part.length;
  return power(bins.subarray(binOf(fromHertz), binOf(toHertz))) / power(bins);
}

/** Magnitudes from 0 Hz to half the sample rate, under a Hann window: centre a hit in its samples. */
export function spectrum(samples: Float32Array, padding = 1): Float32Array {
  const size = 2 ** Math.ceil(Math.log2(samples.length * padding));
  const [real, imaginary] = [new Float64Array(size), new Float64Array(size)];
  real.set(hann(samples));
  // Decimation in frequency, which leaves the bins in bit-reversed order.
  for (let half = size / 2; half >= 1; half /= 2) {
    for (let offset = 0; offset < half; offset++) {
      const [cos, sin] = [Math.cos((Math.PI * offset) / half), -Math.sin((Math.PI * offset) / half)];
      for (let a = offset; a < size; a += 2 * half) {
        const b = a + half;
        const x = real[a] - real[b];
        const y = imaginary[a] - imaginary[b];
        real[a] += real[b];
        imaginary[a] += imaginary[b];
        real[b] = x * cos - y * sin;
        imaginary[b] = x * sin + y * cos;
      }
    }
  }
  return new Float32Array(size / 2).map((_, bin) => {
    let reversed = 0;
    for (let bit = 1; bit < size; bit *= 2) reversed = 2 * reversed + (bin & bit ? 1 : 0);
    return Math.hypot(real[reversed], imaginary[reversed]);
  });
}

function hann(samples: Float32Array): Float32Array {
  return samples.map((sample, index) => sample * Math.sin((Math.PI * index) / samples.length) ** 2);
}
