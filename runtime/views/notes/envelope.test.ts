import { expect, test } from "vitest";
import { glowOf } from "./envelope";

const envelope = { attack: 100, decay: 200, sustain: 0.5, release: 400 };
const note = { time: 1000 };

test.each([
  [1000, undefined, 0, 0],
  [1050, undefined, 0.5, 0.5],
  [1100, undefined, 1, 1],
  [1200, undefined, 0.75, 0.5],
  [9000, undefined, 0.5, 0],
  [2200, 2000, 0.25, 0],
  [2400, 2000, 0, 0],
  [1250, 1050, 0.25, 0.125],
])("at %d ms, let go at %s, the level is %d and the hit %d", (nowMs, upMs, level, hit) => {
  expect(glowOf({ note, upMs }, envelope, nowMs)).toEqual({ level, hit });
});

test("times of 0 switch at once", () => {
  const instant = { attack: 0, decay: 0, sustain: 1, release: 0 };
  expect(glowOf({ note }, instant, 1000)).toEqual({ level: 1, hit: 0 });
  expect(glowOf({ note, upMs: 1000 }, instant, 1000)).toEqual({ level: 0, hit: 0 });
});
