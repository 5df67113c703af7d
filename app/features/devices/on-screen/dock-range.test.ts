import { expect, test } from "vitest";
import { dockRange } from "./dock-range";

test("it has as many octaves as fit, around middle C", () => {
  const ends = (width) => [dockRange(width, [60, 77])[0], dockRange(width, [60, 77]).at(-1)];
  expect([0, 620, 780, 4000].map(ends)).toEqual([
    [60, 84],
    [36, 84],
    [36, 96],
    [12, 108],
  ]);
});

test("the computer's keys are on it in every octave, at every width", () => {
  for (const width of [0, 300, 620, 4000]) {
    for (let first = 12; first <= 108; first += 12) {
      const keys = dockRange(width, [first, first + 17]);
      expect(keys).toEqual(expect.arrayContaining([first, first + 17]));
      expect(keys.at(-1)).toBeLessThan(128);
    }
  }
});
