import { expect, it } from "vitest";
import { amplitudeAt, difference, largestStep, peak, rms, slice } from "../testing/analysis";
import { bufferOf, feed, RATE, render, sine } from "../testing/render";
import { LIMITER_THRESHOLD } from "./limiter";
import { Master } from "./master";
import { seededNoise } from "./noise";

async function through(wave, { rate = RATE, seconds = 1.5, act = undefined } = {}) {
  let input, latency;
  const { left } = await render(
    seconds,
    (context, at) => {
      const master = new Master(context, context.destination);
      feed(master.input, seconds, wave);
      input = bufferOf(context, seconds, wave).getChannelData(0);
      latency = master.latencySeconds;
      act?.(master, at);
    },
    rate,
  );
  return { output: left, error: difference(slice(left, rate, latency), input), latency };
}

it.each([22_050, 44_100, 48_000, 96_000])(
  "only delays normal levels, from the first sample, at %i Hz",
  async (rate) => {
    const noise = seededNoise(1);
    const samples = Array.from({ length: rate }, () => LIMITER_THRESHOLD * noise());
    const { error, latency } = await through((t) => samples[Math.round(t * rate)], { rate, seconds: 0.5 });
    expect(peak(error)).toBeLessThan(1e-4);
    expect(latency).toBeLessThan(0.006);
  },
);

const noise = seededNoise(2);
it.each([
  ["a sine at +40 dB", sine(50, 100)],
  ["a square wave", (t) => 10 * Math.sign(sine(110)(t))],
  ["DC", () => -5],
  ["noise", () => 30 * noise()],
  ["single samples", (t) => (Math.round(t * RATE) % 9001 === 0 ? 50 : 0)],
  ["sudden bursts", (t) => sine(3000, t % 0.5 > 0.45 ? 20 : 0.1)(t)],
])("turns %s down to the threshold, short of the clipper", async (_, wave) => {
  const { output } = await through(wave);
  expect(peak(output)).toBeLessThan(LIMITER_THRESHOLD + 0.015);
  expect(peak(output)).toBeGreaterThan(0.9);
});

it("clips what is beyond its range, under full scale", async () => {
  expect(peak((await through(sine(100, 1e30))).output)).toBeCloseTo(0.99, 5);
});

it.each([2, 100])("does not distort a bass at %i times full scale, and lets go afterwards", async (level) => {
  const { output, error } = await through((t) => sine(40, t < 1 ? level : 0.5)(t), { seconds: 2 });
  const limited = slice(output, RATE, 0.5, 1);
  expect(amplitudeAt(limited, RATE, 40) / (Math.SQRT2 * rms(limited))).toBeGreaterThan(0.9999);
  expect(rms(limited)).toBeGreaterThan(0.65);
  expect(peak(slice(error, RATE, 1.5))).toBeLessThan(0.005);
});

it.each([NaN, Infinity, -Infinity])("lets no %f out, and recovers", async (bad) => {
  const { output, error } = await through((t) => (t > 0.1 && t < 0.2 ? bad : sine(100, 0.5)(t)));
  expect(peak(output)).toBeLessThan(1);
  expect(peak(slice(error, RATE, 0.8))).toBeLessThan(0.001);
  if (Number.isNaN(bad)) expect(peak(slice(output, RATE, 0.11, 0.2))).toBe(0);
});

it("limits and meters one side alone", async () => {
  let master;
  const { left, right } = await render(0.3, (context) => {
    master = new Master(context, context.destination);
    const panner = new StereoPannerNode(context, { pan: 1 });
    panner.connect(master.input);
    feed(panner, 0.3, sine(200, 4));
  });
  expect(peak(left)).toBeLessThan(1e-6);
  expect([peak(right), master.peak()]).toEqual([expect.closeTo(0.953, 2), expect.closeTo(0.953, 2)]);
});

it("sets the volume after the limiter, without a click", async () => {
  const peaks = [];
  const { output } = await through(sine(50, 10), {
    act(master, at) {
      at(0.506, () => master.setVolume(0.5));
      at(0.8, () => master.setVolume(0));
      for (const seconds of [0.7, 0.9]) at(seconds, () => peaks.push(master.peak()));
    },
  });
  expect(peaks).toEqual([expect.closeTo(0.476, 2), 0]);
  expect(largestStep(slice(output, RATE, 0.1))).toBeLessThan(0.012);
});
