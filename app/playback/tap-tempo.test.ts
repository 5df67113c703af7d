import fc from "fast-check";
import { expect, test } from "vitest";
import { TapTempo } from "./tap-tempo";

function temposOf(timesMs) {
  const found = [];
  const taps = new TapTempo((bpm) => found.push(bpm));
  for (const timeMs of timesMs) taps.tap(timeMs);
  return found;
}

test.each([
  ["two taps set nothing", [0, 500], []],
  ["the third sets the tempo", [0, 500, 1000, 1500], [120, 120]],
  ["a missed tap counts as two beats", [0, 600, 1200, 2400, 3000], [100, 100, 100]],
  ["also as the first gap", [0, 1200, 1800], [100]],
  ["also at a slow tempo", [0, 1500, 3000, 6000], [40, 40]],
  ["a bounce is ignored", [0, 500, 530, 1000], [120]],
  ["a stray tap between beats does no harm", [0, 500, 1000, 1500, 1750, 2000, 2500, 3000], [120, 120, 120]],
  ["a pause starts anew", [0, 500, 1000, 4000, 4400, 4800], [120, 150]],
])("%s", (_, timesMs, tempos) => {
  expect(temposOf(timesMs)).toEqual(tempos);
});

test("without a pause, it follows to any other tempo", () => {
  for (const gapMs of [250, 400, 750, 1000]) {
    const later = Array.from({ length: 8 }, (_, index) => 2000 + (index + 1) * gapMs);
    expect(temposOf([0, 500, 1000, 1500, 2000, ...later]).at(-1)).toBe(60_000 / gapMs);
  }
});

test("nine uneven beats, of which one is missed, give the tempo within 2%", () => {
  const errorsMs = fc.array(fc.integer({ min: -15, max: 15 }), { minLength: 9, maxLength: 9 });
  fc.assert(
    fc.property(fc.integer({ min: 50, max: 180 }), errorsMs, fc.nat(8), (bpm, errors, missed) => {
      const timesMs = errors.map((ms, beat) => 1e6 + ms + (beat * 60_000) / bpm).toSpliced(missed, 1);
      expect(Math.abs(temposOf(timesMs).at(-1) / bpm - 1)).toBeLessThan(0.02);
    }),
    { seed: 8, numRuns: 300 },
  );
});
