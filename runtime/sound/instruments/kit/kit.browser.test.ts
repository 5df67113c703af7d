import { expect, it } from "vitest";
import { DRUM_NOTES } from "../../../notes/drums";
import * as analysis from "../../testing/analysis";
import { describePlayer, FULL, renderPlayer } from "../../testing/player-suite";
import { RATE } from "../../testing/render";
import { createKit } from "./kit";

const { bandShare, difference, endOfSound, mean, onsets, peak, pitch, rms, slice } = analysis;
const create = (context) => createKit(context, 1);
const hits = async (seconds, ...notes) =>
  (await renderPlayer(create, seconds, (kit) => notes.forEach(([note, at]) => kit.play(note, at, FULL))))
    .left;
const hit = (note, seconds = 0.3) => hits(seconds, [note, 0]);
/** In the middle, where the analysis window is open. */
const centred = (note) => hits(1, [note, 0.5]);

describePlayer("the kit", create, "bd");

it.each(Object.keys(DRUM_NOTES))("%s has four different variants, each sharp and clean", async (name) => {
  const variants = await Promise.all([0, 1, 2, 3, 4].map((variant) => hit(`${name}:${variant}`, 3.5)));
  for (const samples of variants) {
    const sound = slice(samples, RATE, 0, endOfSound(samples, RATE, 0));
    expect(peak(slice(sound, RATE, 0, 0.001))).toBeGreaterThan(0.25 * peak(sound));
    expect(peak(sound.subarray(-48))).toBeLessThan(1e-4);
    expect(Math.abs(mean(sound))).toBeLessThan(0.001);
  }
  expect(new Set(variants.map(rms)).size).toBe(4);
  expect(peak(difference(variants[4], variants[0]))).toBe(0);
});

it.each([
  ["bd", 35, 150, 0.3, 0.6],
  ["sn", 140, 9000, 0.2, 0.45],
  ["hh", 6000, 16_000, 0.05, 0.15],
  ["oh", 6000, 16_000, 0.4, 0.8],
  ["cp", 700, 5000, 0.2, 0.45],
  ["rim", 350, 2500, 0.03, 0.1],
  ["cr", 2500, 14_000, 1.5, 2.6],
])("%s lies between %i and %i Hz, and lasts %f to %f s", async (name, low, high, shortest, longest) => {
  expect(bandShare(await centred(name), RATE, low, high)).toBeGreaterThan(0.7);
  const seconds = endOfSound(await hit(name, 3), RATE, 0.001);
  expect(seconds).toBeGreaterThan(shortest);
  expect(seconds).toBeLessThan(longest);
});

it("has a kick that falls to 50 Hz and carries on small speakers", async () => {
  const kick = await hit("bd");
  expect(pitch(slice(kick, RATE, 0, 0.04), RATE)).toBeGreaterThan(85);
  expect(pitch(slice(kick, RATE, 0.12), RATE)).toBeCloseTo(50, 0);
  expect(bandShare(await centred("bd"), RATE, 150, 20_000)).toBeGreaterThan(0.15);
});

it("has a snare of both tone and noise", async () => {
  const snare = await centred("sn");
  expect(bandShare(snare, RATE, 140, 400)).toBeGreaterThan(0.25);
  expect(bandShare(snare, RATE, 1000, 12_000)).toBeGreaterThan(0.25);
});

it("has a clap of four bursts", async () => {
  const clap = await hit("cp");
  for (const start of [0.01, 0.02, 0.03]) {
    const [before, after] = [
      slice(clap, RATE, start - 0.002, start),
      slice(clap, RATE, start, start + 0.002),
    ];
    expect(rms(after)).toBeGreaterThan(4 * rms(before));
  }
});

it("has toms that rise in pitch", async () => {
  const hertz = async (name) => Math.round(pitch(slice(await hit(name, 0.5), RATE, 0.25), RATE));
  expect([await hertz("lt"), await hertz("mt"), await hertz("ht")]).toEqual([87, 123, 165]);
});

it("chokes the open hat with the closed one, in whichever order they are scheduled", async () => {
  const inOrder = await hits(1, ["oh", 0], ["hh", 0.1]);
  expect(endOfSound(inOrder, RATE)).toBeLessThan(0.25);
  expect(peak(difference(inOrder, await hits(1, ["hh", 0.1], ["oh", 0])))).toBeLessThan(1e-6);
  expect(endOfSound(await hits(1, ["oh", 0], ["hh", 0]), RATE)).toBeGreaterThan(0.5);
});

it("plays the same samples on every hit, on a grid that falls between samples", async () => {
  const times = [0, 1, 2, 3].map((step) => 0.01 + step * 0.212345);
  const samples = await hits(1, ...times.map((time) => ["hh", time]));
  const single = await hit("hh");
  for (const time of times) {
    expect(peak(difference(slice(samples, RATE, time, time + 0.2), single))).toBeLessThan(1e-5);
  }
  expect(onsets(samples, RATE)).toEqual(times.map((time) => expect.closeTo(time, 4)));
});

it("plays by General MIDI number and note name, on every key", async () => {
  const same = [...Object.entries(DRUM_NOTES), ["bd", "c2"], ["bd", "C4"], ["sn", "SD"], ["hh:1", "42:1"]];
  for (const [name, other] of same) expect(peak(difference(await hit(name), await hit(other)))).toBe(0);
  for (let key = 23; key <= 72; key++) expect(peak(await hit(key, 0.05))).toBeGreaterThan(0.1);
});

it("suggests the nearest drum", () => {
  const kit = create(new OfflineAudioContext(2, 128, RATE));
  expect(() => kit.play("rym:2", 0, FULL)).toThrow('There is no drum named "rym". Did you mean "rim"?');
});
