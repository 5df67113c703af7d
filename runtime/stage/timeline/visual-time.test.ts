import { expect, test } from "vitest";
import { toMs } from "./visual-time";

test.each([
  [1500, 1500],
  ["1:05", 65_000],
  ["0:02.5", 2500],
  ["90:00", 5_400_000],
  ["1:02:03", 3_723_000],
])("%j is %d ms", (time, ms) => expect(toMs(time, "time")).toBe(ms));

test.each(["1:5", "1:60", "1:75:00", "65", "", "soon", NaN, null, undefined])("%j is refused", (time) => {
  expect(() => toMs(time, "atTime's time")).toThrow(/^atTime's time must be a time, .*"1:05"/);
});
