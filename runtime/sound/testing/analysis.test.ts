import { expect, it } from "vitest";
import * as analysis from "./analysis";

const RATE = 48_000;
const record = (wave) => new Float32Array(RATE).map((_, frame) => wave(frame / RATE));
const sine = (hertz, seconds) => Math.sin(2 * Math.PI * hertz * seconds);

it("measures the level of a sine with an offset", () => {
  const samples = record((t) => 0.5 * sine(100, t) - 0.1);
  expect(analysis.peak(samples)).toBeCloseTo(0.6, 5);
  expect(analysis.mean(samples)).toBeCloseTo(-0.1, 5);
  expect(analysis.rms(samples)).toBeCloseTo(Math.sqrt(0.135), 5);
  expect(analysis.amplitudeAt(samples, RATE, 100)).toBeCloseTo(0.5, 4);
  expect(analysis.largestStep(samples)).toBeCloseTo((Math.PI * 100) / RATE, 5);
});

it.each([32.7, 441.3, 4186])("finds a fundamental of %f Hz under a stronger overtone", (hertz) => {
  const samples = record((t) => 0.5 * sine(hertz, t) + sine(2 * hertz, t));
  expect(Math.abs(analysis.cents(analysis.pitch(samples, RATE), hertz))).toBeLessThan(0.1);
});

it("weighs the spectrum", () => {
  const samples = record((t) => 3 * sine(1000, t) + sine(5000, t));
  expect(analysis.centroid(samples, RATE)).toBeCloseTo(2000, -2);
  expect(analysis.bandShare(samples, RATE, 4000, 6000)).toBeCloseTo(0.1, 3);
});

it("finds each hit once, also over the last one's tail", () => {
  const hit = (t) => (t < 0 ? 0 : Math.cos(2 * Math.PI * 50 * t) * Math.exp(-t / 0.08));
  const samples = record((t) => hit(t - 0.1) + hit(t - 0.35) + hit(t - 0.6));
  expect(analysis.onsets(samples, RATE)).toEqual([0.1, 0.35, 0.6]);
});

it("finds where sound ends, and nothing in silence", () => {
  const silence = new Float32Array(RATE);
  expect(analysis.endOfSound(silence.slice().fill(1, 0, RATE / 4), RATE)).toBe(0.25);
  expect([analysis.endOfSound(silence, RATE), analysis.pitch(silence, RATE)]).toEqual([0, NaN]);
  expect(analysis.onsets(silence, RATE)).toEqual([]);
});
