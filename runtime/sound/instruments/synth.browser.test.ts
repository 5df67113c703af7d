import { describe, expect, it } from "vitest";
import { hertzOfPitch } from "../../notes/pitch";
import * as analysis from "../testing/analysis";
import { describePlayer, FULL, renderPlayer } from "../testing/player-suite";
import { RATE } from "../testing/render";
import { createBuiltIn } from "./built-ins";
import { PRESETS } from "./presets";

const { amplitudeAt, cents, centroid, difference, endOfSound, largestStep, mean, peak, pitch, rms, slice } =
  analysis;
const play = async (name, options, seconds, notes) =>
  (await renderPlayer((context) => createBuiltIn(context, name, options), seconds, notes)).left;

describe.each(Object.keys(PRESETS))("%s", (name) => {
  describePlayer(name, (context) => createBuiltIn(context, name), "c3");

  it.each([24, 36, 48, 60.5, 72, 84, 96, 108])(
    "plays %f in tune, on its fundamental, without DC",
    async (note) => {
      const samples = await play(name, {}, 1, (player) => player.play(note, 0, FULL));
      const hertz = hertzOfPitch(note);
      expect(Math.abs(cents(pitch(samples, RATE), hertz))).toBeLessThan(2);
      const [fundamental, ...overtones] = [1, 2, 3].map((n) => amplitudeAt(samples, RATE, n * hertz));
      expect(fundamental).toBeGreaterThan(Math.max(...overtones));
      expect(Math.abs(mean(samples))).toBeLessThan(0.001);
    },
  );

  it("is brighter when played harder, or told to be", async () => {
    const brightness = async (velocity, options = {}) =>
      centroid(await play(name, options, 0.3, (player) => player.play(60, 0, { velocity })), RATE);
    const normal = await brightness(1);
    expect(normal).toBeGreaterThan(1.2 * (await brightness(0.3)));
    expect(normal).toBeGreaterThan(1.1 * (await brightness(1, { brightness: 0 })));
  });

  it.each([0.0005, 0.1234])("starts and ends a note of %f s without a click", async (durationSeconds) => {
    const options = { attack: 0, release: 0, brightness: 0 };
    const samples = await play(name, options, 0.3, (p) => p.play(36, 0.01, { velocity: 1, durationSeconds }));
    const held = await play(name, options, 0.3, (p) => p.play(36, 0, FULL));
    expect(largestStep(samples)).toBeLessThan(1.5 * largestStep(slice(held, RATE, 0.01)));
    expect(endOfSound(samples, RATE, 0)).toBeCloseTo(0.025 + durationSeconds, 3);
  });
});

describe("held notes", () => {
  const dry = { release: 0.02 };
  const level = (samples, note, from, to) =>
    amplitudeAt(slice(samples, RATE, from, to), RATE, hertzOfPitch(note));

  it("sound the same whether they end by duration or by release, also during the attack", async () => {
    const timed = await play("pad", {}, 1, (p) => p.play("a4", 0, { velocity: 1, durationSeconds: 0.128 }));
    const held = await play("pad", {}, 1, (player, at) => {
      player.play(69, 0, FULL);
      at(0.128, () => player.release("440hz", 0));
    });
    expect(peak(difference(timed, held))).toBeLessThan(1e-5);
  });

  it("are released oldest first", async () => {
    const samples = await play("bass", dry, 1, (player) => {
      player.play(60, 0, FULL);
      player.play(60, 0.1, { velocity: 0.1 });
      player.release("c4", 0.3);
      player.release("d4", 0.4);
      player.release("c4", 0.8);
    });
    expect(rms(slice(samples, RATE, 0.4, 0.7))).toBeLessThan(0.15 * rms(slice(samples, RATE, 0, 0.1)));
    expect(endOfSound(samples, RATE, 0)).toBeCloseTo(0.82, 3);
  });

  it("are all released together, leaving notes with a duration alone", async () => {
    const samples = await play("bass", dry, 1, (player) => {
      for (const note of [60, 62]) player.play(note, 0, FULL);
      player.play(65, 0, { velocity: 1, durationSeconds: 0.8 });
      player.release(65, 0.1);
      player.release(undefined, 0.2);
    });
    expect([60, 62, 65].filter((note) => level(samples, note, 0.3, 0.7) > 0.005)).toEqual([65]);
  });

  it("do not end by the release of a stolen note of their pitch", async () => {
    const samples = await play("bass", { ...dry, voices: 1 }, 1, (player) => {
      for (const seconds of [0, 0.1]) player.play(60, seconds, FULL);
      for (const seconds of [0.2, 0.6]) player.release(60, seconds);
    });
    expect(endOfSound(samples, RATE, 0)).toBeCloseTo(0.62, 3);
  });

  it.each([[[0, 1, 2]], [[2, 1, 0]], [[1, 2, 0]]])(
    "lose the oldest voice when scheduled as %j",
    async (order) => {
      const notes = [60, 62, 65];
      const samples = await play("bass", { voices: 2 }, 0.9, (player) => {
        for (const index of order) player.play(notes[index], index * 0.3, FULL);
      });
      const sounding = (from) =>
        notes.filter((note) => level(samples, note, from + 0.02, from + 0.3) > 0.005);
      expect([0, 0.3, 0.6].map(sounding)).toEqual([[60], [60, 62], [62, 65]]);
    },
  );

  it("are kept while a released voice can be stolen", async () => {
    const samples = await play("bass", { voices: 2, release: 10 }, 0.6, (player) => {
      player.play(60, 0, FULL);
      player.play(62, 0.1, { velocity: 1, durationSeconds: 0.05 });
      player.play(65, 0.2, FULL);
    });
    expect([60, 62, 65].filter((note) => level(samples, note, 0.3, 0.6) > 0.005)).toEqual([60, 65]);
  });

  it("are stolen without a click", async () => {
    const samples = await play("keys", { voices: 1, brightness: 0 }, 1, (player) => {
      for (let step = 0; step < 20; step++) player.play(36, step * 0.0437, FULL);
    });
    expect(largestStep(samples)).toBeLessThan(0.04 * peak(samples));
  });
});

it.each([
  ["h4", /"h4" is not a pitch.*"eb3", 60 or "440hz"/],
  ["cc4", /Did you mean "c4"/],
  ["bd", /play it on "drums"/],
  [440, /440 cannot be heard.*"440hz"/],
])("refuses the note %j", (note, message) => {
  const synth = createBuiltIn(new OfflineAudioContext(2, 128, RATE), "synth");
  expect(() => synth.play(note, 0, FULL)).toThrow(message);
});
