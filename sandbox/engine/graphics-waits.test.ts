import { expect, test } from "vitest";
import { GraphicsWaits } from "./graphics-waits";

function watched() {
  const told = [];
  const [clock, waited] = [{ ms: 0 }, []];
  const host = {
    nowMs: () => clock.ms,
    tell: (isWaiting) => told.push(isWaiting),
    waited: (ms) => waited.push(ms),
  };
  return { told, clock, waited, waits: new GraphicsWaits(host) };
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

test("only a long wait is excused, and a nested one only once", () => {
  const { clock, waited, waits } = watched();
  waits.during(() => (clock.ms += 50));
  waits.during(() => waits.during(() => (clock.ms += 3000)));
  expect(waited).toEqual([3000]);
});

test("painting is waited for until the sketch is called, which does not end another wait", () => {
  const { told, waits } = watched();
  waits.awaitPainting();
  waits.sketchCalled();
  expect(told).toEqual([true, false]);
  expect(waits.during(() => (waits.sketchCalled(), told.at(-1)))).toBe(true);
});
