import { afterEach, expect, it, vi } from "vitest";
import * as analysis from "../testing/analysis";
import { feed, RATE, render, sine, watchConnections } from "../testing/render";
import { seededNoise } from "./noise";
import { Strip, STRIP_DEFAULTS } from "./strip";

const { centroid, decibels, difference, endOfSound, largestStep, mean, onsets, peak, rms, slice } = analysis;
const impulse = (t) => Number(t === 0);
const EVERYTHING = { filter: 900, highpass: 90, delay: 0.5, reverb: 0.5 };

async function through(wave, seconds, controls, act?) {
  let strip;
  const sides = await render(seconds, (context, at) => {
    strip = new Strip(context, context.destination);
    for (const [control, value] of Object.entries(controls)) strip.set(control, value, 0, false);
    feed(strip.input, seconds, wave);
    act?.(strip, at);
  });
  return { ...sides, strip };
}

afterEach(() => void vi.restoreAllMocks());

it("is transparent at its defaults, and has no effect nodes or tail", async () => {
  const connected = watchConnections();
  const { left, right, strip } = await through(sine(9000), 0.1, STRIP_DEFAULTS);
  const input = left.map((_, frame) => sine(9000)(frame / RATE));
  for (const side of [left, right]) expect(peak(difference(side, input))).toBeLessThan(1e-6);
  const kinds = new Set(connected().map((node) => node.constructor.name));
  expect(kinds).toEqual(new Set(["GainNode", "StereoPannerNode", "AudioBufferSourceNode"]));
  expect(strip.tailSeconds).toBe(0);
});

it.each([
  [{ gain: 0.5 }, 1000, -6],
  [{ gain: 100 }, 1000, 12],
  [{ gain: NaN }, 1000, 0],
  [{ pan: -7 }, 1000, 3],
  [{ filter: 500 }, 100, 0],
  [{ filter: 500 }, 500, -3],
  [{ filter: 500 }, 2000, -24],
  [{ resonance: 1, filter: 500 }, 500, 15],
  [{ highpass: 800 }, 200, -24],
  [{ highpass: 800 }, 5000, 0],
])("with %j changes %i Hz by %i dB on the left", async (controls, hertz, change) => {
  const { left } = await through(sine(hertz), 0.3, controls);
  expect(decibels(Math.SQRT2 * rms(slice(left, RATE, 0.1)))).toBeCloseTo(change, 0);
});

it.each([
  ["gain", 0.2],
  ["pan", 1],
  ["filter", 300],
  ["highpass", 3000],
  ["delay", 1],
  ["reverb", 1],
])("has %s in force for a note at that time", async (control, value) => {
  const note = (t) => (t >= 0.1 && t < 0.15 ? sine(1000)(t) : 0);
  const always = await through(note, 0.6, { [control]: value });
  const justInTime = await through(note, 0.6, {}, (strip, at) =>
    at(0.05, () => strip.set(control, value, 0.1, false)),
  );
  expect(peak(difference(justInTime.left, always.left))).toBeLessThan(1e-3);
  expect(peak(difference(always.left, (await through(note, 0.6, {})).left))).toBeGreaterThan(0.05);
});

it.each([
  ["gain", 0, {}],
  ["pan", 1, {}],
  ["filter", 200, {}],
  ["highpass", 2000, {}],
  ["resonance", 1, { filter: 400 }],
  ["delay", 1, { delayTime: 0.05 }],
  ["delayTime", 0.0625, { delay: 0.5 }],
])("moves %s there and back without a click", async (control, value, controls) => {
  const { left } = await through(sine(60, 0.5), 1, controls, (strip, at) => {
    at(0.504, () => strip.set(control, value, 0, false));
    at(0.7, () => strip.set(control, STRIP_DEFAULTS[control], 0.7543, false));
  });
  // The sine's own steps are 0.004, and a jump would be up to 0.5.
  expect(largestStep(slice(left, RATE, 0.45))).toBeLessThan(0.02);
});

it("glides along a signal's points", async () => {
  const { left } = await through(
    () => 1,
    1,
    { gain: 0 },
    (strip) => {
      for (let step = 1; step <= 100; step++) strip.set("gain", step / 100, step / 100, true);
    },
  );
  expect(peak(left.map((sample, frame) => sample - frame / RATE))).toBeLessThan(1e-4);
});

it("repeats on the grid, ever quieter, within its tail", async () => {
  const { left, strip } = await through(impulse, 3, { delay: 0.8, delayTime: 0.2, delayFeedback: 0.5 });
  const times = [0, 0.2, 0.4, 0.6, 0.8];
  expect(onsets(left, RATE).slice(0, 5)).toEqual(times.map((time) => expect.closeTo(time, 3)));
  const levels = times.map(
    (time) => mean(slice(left, RATE, Math.max(0, time - 0.05)).subarray(0, 4800)) * 4800,
  );
  expect(levels).toEqual([1, 0.8, 0.4, 0.2, 0.1].map((level) => expect.closeTo(level, 2)));
  expect(endOfSound(left, RATE, 0.001)).toBeLessThan(strip.tailSeconds);
  expect(strip.tailSeconds).toBeLessThan(2.5);
});

it("lets its tails ring after what fed it is gone", async () => {
  const { left } = await render(1.5, (context, at) => {
    const strip = new Strip(context, context.destination);
    strip.set("delay", 1, 0, false);
    const source = context.createGain();
    source.connect(strip.input);
    feed(source, 0.01, impulse);
    at(0.1, () => source.disconnect());
  });
  expect(onsets(left, RATE)).toEqual([0, 0.375, 0.75, 1.125].map((time) => expect.closeTo(time, 3)));
});

it("dies away at any feedback", async () => {
  const { left } = await through(impulse, 4, { delay: 1, delayTime: 0, delayFeedback: 5 });
  expect(peak(slice(left, RATE, 3))).toBeLessThan(1e-4);
});

it("has a wide reverb that decays smoothly and darkens, within its tail", async () => {
  const { left, right, strip } = await through(impulse, 3, { reverb: 1 });
  const parts = [0.1, 0.5, 0.9, 1.3, 1.7].map((from) => slice(left, RATE, from, from + 0.4));
  parts.slice(1).forEach((part, index) => {
    expect(decibels(rms(part) / rms(parts[index]))).toSatisfy((fall) => fall < -8 && fall > -16);
    expect(centroid(part, RATE)).toBeLessThan(centroid(parts[index], RATE));
  });
  const [wetLeft, wetRight] = [slice(left, RATE, 0.01), slice(right, RATE, 0.01)];
  expect(rms(difference(wetLeft, wetRight)) / rms(wetLeft)).toBeCloseTo(Math.SQRT2, 0);
  expect(endOfSound(left, RATE, 1e-6)).toBeLessThanOrEqual(strip.tailSeconds);
});

it("shares one reverb per destination", () => {
  const connected = watchConnections();
  const context = new OfflineAudioContext(2, 128, RATE);
  const [first, second] = [context.createGain(), context.createGain()];
  for (const destination of [first, first, first, second])
    new Strip(context, destination).set("reverb", 1, 0, false);
  expect(connected().filter((node) => node instanceof ConvolverNode)).toHaveLength(2);
});

it("mutes its echoes and its reverb send too", async () => {
  const { left } = await through(seededNoise(1), 1, EVERYTHING, (strip) => strip.setMuted(true));
  expect(peak(left)).toBe(0);
});

it("meters what it passes on, through mute and unmute", async () => {
  const peaks = [];
  await through(sine(200), 0.7, { gain: 0.5 }, (strip, at) => {
    strip.peak();
    at(0.2, () => strip.setMuted(true));
    at(0.4, () => strip.setMuted(false));
    for (const seconds of [0.1, 0.3, 0.5]) at(seconds, () => peaks.push(strip.peak()));
  });
  expect(peaks).toEqual([expect.closeTo(0.5, 3), 0, expect.closeTo(0.5, 3)]);
});

it("leaves only the shared reverb when disposed, whatever is called later", () => {
  const connected = watchConnections();
  const context = new OfflineAudioContext(2, 128, RATE);
  const [used, unused] = [new Strip(context, context.destination), new Strip(context, context.destination)];
  unused.dispose();
  for (const strip of [unused, used]) {
    for (const [control, value] of Object.entries(EVERYTHING)) strip.set(control, value, 0, false);
    strip.peak();
  }
  used.dispose();
  expect(connected()).toEqual([expect.any(ConvolverNode)]);
});

it("takes a change that falls due while nothing is connected to it", async () => {
  const { left } = await render(0.4, (context, at) => {
    const strip = new Strip(context, context.destination);
    const source = new ConstantSourceNode(context);
    source.connect(strip.input);
    source.start();
    strip.set("gain", 0.25, 0.2, false);
    at(0.1, () => source.disconnect());
    at(0.3, () => source.connect(strip.input));
  });
  expect([left[0.05 * RATE], left.at(-1)]).toEqual([expect.closeTo(1), expect.closeTo(0.25)]);
});
