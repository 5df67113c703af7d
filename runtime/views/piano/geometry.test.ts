import fc from "fast-check";
import { expect, test } from "vitest";
import { layOutKeys } from "./geometry";
import { placePiano } from "./placement";

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const keyOf = (keybed, number) => keybed.keys.find((key) => key.noteNumber === number);
const middle = ({ x, width }) => x + width / 2;

test("a grand piano has 52 white keys side by side, and then 36 black ones", () => {
  const { keys } = layOutKeys(range(21, 108), 520, () => 60);
  expect(keys.map((key) => key.isBlack)).toEqual([...Array(52).fill(false), ...Array(36).fill(true)]);
  expect(keys.slice(0, 52).map(({ x, width }) => [x, width])).toEqual(
    range(0, 51).map((at) => [10 * at, 10]),
  );
});

test("black keys lean away from the middle of their group, as on a real piano", () => {
  const keybed = layOutKeys(range(60, 71), 700, () => 600);
  expect([61, 63, 66, 68, 70].map((number) => Math.round(middle(keyOf(keybed, number))))).toEqual([
    90, 210, 386, 500, 614,
  ]);
  expect(keyOf(keybed, 61).width / 100).toBeCloseTo(13.7 / 23.5, 2);
});

test("any keys fill the width exactly, in order of pitch", () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.integer({ min: 0, max: 127 }), { minLength: 1 }), (numbers) => {
      const keys = layOutKeys(numbers, 1000, () => 100).keys.sort((a, b) => a.noteNumber - b.noteNumber);
      expect(Math.min(...keys.map(({ x }) => x))).toBeCloseTo(0);
      expect(Math.max(...keys.map(({ x, width }) => x + width))).toBeCloseTo(1000);
      expect(keys.map(middle)).toEqual(keys.map(middle).sort((a, b) => a - b));
    }),
    { seed: 1 },
  );
});

test.each([
  [{}, { x: 0, y: 376, width: 1040, height: 124 }],
  [
    { y: 0, height: "50%" },
    { x: 0, y: 0, width: 1040, height: 250 },
  ],
  [{ x: "50%" }, { x: 520, y: 438, width: 520, height: 62 }],
  [
    { whiteKeyWidth: 10, whiteKeyHeight: 40 },
    { x: 260, y: 460, width: 520, height: 40 },
  ],
  [
    { scaleX: 0.5, scaleY: 2 },
    { x: 260, y: 252, width: 520, height: 248 },
  ],
])("with %o a piano stands at %o", (options, box) => {
  expect(placePiano(range(21, 108), options, { width: 1040, height: 500 }).box).toEqual(box);
});
