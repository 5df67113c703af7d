import * as easings from "easing-utils";
import fc from "fast-check";
import { expect, test } from "vitest";
import { animateAt } from "./animate";
import vectors from "./vectors/animate.json";

const withEasing = (options) => ({ ...options, easing: easings[options.easing] });

test.each(vectors)("vector %#", ({ options, values }) => {
  const timeline = Array.isArray(options) ? options.map(withEasing) : withEasing(options);
  for (const [timeMs, value] of values) expect(animateAt(timeline, timeMs)).toBeCloseTo(value, 5);
});

test("the segment that started last rules, wherever it is written", () => {
  const attackAfterRelease = [
    { startTime: 500, from: 0, to: 100, duration: 1000 },
    { startTime: 0, from: 100, to: 0 },
  ];
  expect([250, 500, 1000, 1500].map((ms) => animateAt(attackAfterRelease, ms))).toEqual([75, 50, 75, 100]);
});

test("a chain of interruptions never jumps", () => {
  const segment = fc.record({
    startTime: fc.integer({ min: 0, max: 900 }),
    from: fc.integer({ min: -100, max: 100 }),
    to: fc.integer({ min: -100, max: 100 }),
    duration: fc.integer({ min: 1000, max: 2000 }),
    reverse: fc.boolean(),
  });
  const isContinuous = (timeline) =>
    timeline.every(
      ({ startTime }) =>
        Math.abs(animateAt(timeline, startTime + 0.001) - animateAt(timeline, startTime - 0.001)) < 0.01,
    );
  fc.assert(fc.property(fc.array(segment, { minLength: 1, maxLength: 6 }), isContinuous), { seed: 1 });
});

test("a segment's own endTime or duration beats the other one, inherited", () => {
  const first = { from: 0, to: 100 };
  expect(
    animateAt(
      [
        { ...first, duration: 10 },
        { startTime: 100, endTime: 300 },
      ],
      200,
    ),
  ).toBe(50);
  expect(
    animateAt(
      [
        { ...first, endTime: 10 },
        { startTime: 100, duration: 400 },
      ],
      200,
    ),
  ).toBe(25);
});

test("no duration is a jump, and an omitted one is a second", () => {
  const jump = { from: 1, to: 2, startTime: 100, duration: 0 };
  expect([99, 100].map((ms) => animateAt(jump, ms))).toEqual([1, 2]);
  expect(animateAt({ from: 0, to: 10 }, 500)).toBe(5);
});

test("times may be written as a clock shows them", () => {
  expect(animateAt({ from: 0, to: 10, startTime: "1:05", endTime: "1:15" }, 70_000)).toBe(5);
});

test.each([
  [undefined, "animate's argument must be an object, but it is undefined"],
  [[], "animate's from must be a number"],
  [{ from: 0 }, "animate's to must be a number, but it is undefined"],
  [{ from: 0, to: NaN, startTime: null }, "but it is NaN"],
  [{ from: 0, to: 1, easing: "easeOut" }, `easing must be a function, but it is "easeOut"`],
  [{ from: 0, to: 1, easing: () => {} }, "What animate's easing returns must be a number"],
  [{ from: 0, to: 1, duration: "2s" }, `duration must be a time, but it is "2s"`],
])("%j is refused", (timeline, message) => {
  expect(() => animateAt(timeline, 0)).toThrow(message);
});
