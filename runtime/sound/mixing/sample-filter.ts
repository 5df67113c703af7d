/** A two-pole state-variable filter for sound that is computed ahead: call it with each sample in turn. */
export function sampleFilter(
  type: "lowpass" | "bandpass" | "highpass",
  hertz: number,
  q: number,
  sampleRate: number,
): (sample: number) => number {
  const slope = Math.tan(Math.PI * Math.min(hertz / sampleRate, 0.45));
  const damping = 1 / q;
  const scale = 1 / (1 + slope * (slope + damping));
  let bandState = 0;
  let lowState = 0;
  return (sample) => {
    const high = (sample - (damping + slope) * bandState - lowState) * scale;
    const band = slope * high + bandState;
    const low = slope * band + lowState;
    bandState = band + slope * high;
    lowState = low + slope * band;
    return type === "lowpass" ? low : type === "highpass" ? high : band * damping;
  };
}
