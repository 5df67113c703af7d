import { expect, it } from "vitest";
import { LIMITER_THRESHOLD } from "../mixing/limiter";
import { decibels, peak, rms, slice } from "../testing/analysis";
import { FULL, renderPlayer } from "../testing/player-suite";
import { RATE, render } from "../testing/render";
import { createBuiltIn } from "./built-ins";

const note = async (name, options = {}) =>
  (
    await renderPlayer(
      (context) => createBuiltIn(context, name, options),
      0.5,
      (player) => player.play(60, 0, FULL),
    )
  ).left;

it.each([
  ["snyth", {}, 'no instrument named "snyth". Did you mean "synth"?'],
  ["toString", {}, 'no instrument named "toString"'],
  [undefined, {}, "no instrument named undefined"],
  ["pad", { relaese: 1 }, 'no option "relaese". Did you mean "release"?'],
  ["drums", { attack: 1 }, '"drums" has no option "attack". It takes: gain.'],
  ["pad", { attack: 500 }, "a number of seconds from 0 to 30, not 500"],
  ["pad", { gain: "1" }, 'from 0 to 4, not "1"'],
  ["pad", { gain: NaN }, "not NaN"],
  ["pad", { voices: 1.5 }, "a whole number from 1 to 64, not 1.5"],
  ["pad", null, "must be an object"],
])("refuses %s with %j", (name, options, message) => {
  expect(() => createBuiltIn(new OfflineAudioContext(2, 128, RATE), name, options)).toThrow(message);
});

it.each(["drums", "keys"])("scales %s by gain", async (name) => {
  expect(rms(await note(name, { gain: 0.25 })) / rms(await note(name, { gain: undefined }))).toBeCloseTo(
    0.25,
    4,
  );
});

it("swells over the attack", async () => {
  const samples = await note("bass", { attack: 0.5, brightness: 0 });
  expect(rms(slice(samples, RATE, 0.2, 0.25)) / rms(slice(samples, RATE, 0.425, 0.475))).toBeCloseTo(0.5, 1);
});

it("keeps the chord instruments within 4 dB of each other", async () => {
  const notes = await Promise.all(["synth", "pad", "pluck", "keys"].map((name) => note(name)));
  const levels = notes.map((samples) => decibels(rms(samples)));
  expect(Math.max(...levels) - Math.min(...levels)).toBeLessThan(4);
});

it.each(["synth", "pad", "pluck", "keys"])(
  "fits drums, bass and %s chords under the limiter",
  async (name) => {
    const { left, right } = await render(4, (context) => {
      const [drums, bass, chords] = ["drums", "bass", name].map((part) => createBuiltIn(context, part));
      for (const { output } of [drums, bass, chords]) output.connect(context.destination);
      for (let step = 0; step < 16; step++) {
        const [seconds, root] = [step / 4, [36, 32, 39, 34][step >> 2]];
        for (const drum of [["bd", "hh"], ["hh"], ["bd", "sn", "hh"], ["oh"]][step % 4])
          drums.play(drum, seconds, FULL);
        bass.play(root, seconds, { velocity: 1, durationSeconds: 0.22 });
        if (step % 2 === 1) continue;
        for (const above of [24, 28, 31])
          chords.play(root + above, seconds, { velocity: 1, durationSeconds: 0.45 });
      }
    });

    expect(Math.max(peak(left), peak(right))).toBeLessThan(LIMITER_THRESHOLD);
    expect(decibels(rms(left))).toBeGreaterThan(-18);
  },
);
