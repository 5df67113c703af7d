import { expect, test } from "vitest";
import { GraphicsWaits } from "./graphics-waits";

function watched() {
  const told = [];
  return { told, waits: new GraphicsWaits((isWaiting) => told.push(isWaiting)) };
}

test("the page is told before the work and after it, also when it is nested or throws", () => {
  const { told, waits } = watched();
  expect(waits.during(() => waits.during(() => [...told]))).toEqual([true]);
  expect(told).toEqual([true, false]);
  expect(() => waits.during(() => JSON.parse("{"))).toThrow(SyntaxError);
  expect(told).toEqual([true, false, true, false]);
});

test("a thousand waits in one tick do not flood the page, and each of them is covered", () => {
  const { told, waits } = watched();
  for (let count = 0; count < 1000; count++) expect(waits.during(() => told.at(-1))).toBe(true);
  waits.tick();
  expect(told).toHaveLength(18);
  expect(told.at(-1)).toBe(false);
});
