import { expect, test } from "vitest";
import { inheritProperty, pattern, renderRhythmObject } from "./api";
import notations from "./vectors/notation.json";
import rhythms from "./vectors/rhythm-objects.json";

const near = ([value, time, duration, ...rest]) => [
  value,
  expect.closeTo(time, 5),
  expect.closeTo(duration, 5),
  ...rest,
];
const inOrder = (rows) =>
  rows.toSorted(
    (a, b) => a[0].localeCompare(b[0]) || (Math.abs(a[1] - b[1]) > 1e-5 ? a[1] - b[1] : a[2] - b[2]),
  );

test.each(notations)("notation $notation", ({ notation, bars, events }) => {
  const found = pattern(notation)
    .query(0, bars)
    .map(({ value, time, duration }) => [String(value), time, duration]);
  expect(inOrder(found)).toEqual(inOrder(events).map(near));
});

test.each(rhythms)("rhythm object %#", ({ rhythm, events }) => {
  const found = renderRhythmObject(rhythm, [inheritProperty("instrument")]);
  expect(
    found.map(({ value, time, duration, instrument }) => [value, time, duration, instrument ?? null]),
  ).toEqual(events.map(near));
});
