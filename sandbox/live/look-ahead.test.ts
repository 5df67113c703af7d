import { expect, test } from "vitest";
import { LookAhead } from "./look-ahead";

test("it stretches beyond a slow painting, and comes back when the picture is light again", () => {
  const lookAhead = new LookAhead();
  let nowMs = 0;
  function paint(ms) {
    lookAhead.drawn(nowMs);
    return lookAhead.secondsAt((nowMs += ms));
  }
  expect([paint(16), paint(80), paint(500), paint(16)]).toEqual([0.18, 0.18, 1, 1]);
  expect(lookAhead.isStretched).toBe(true);
  while (nowMs < 5000) paint(16);
  expect([paint(16), lookAhead.isStretched]).toEqual([0.18, false]);
  // A stall in which nothing was drawn, as for a set-up, says nothing of the picture.
  expect(lookAhead.secondsAt(nowMs + 3000)).toBe(0.18);
  // Nor does one that follows a frame, once that has been painted.
  lookAhead.drawn(nowMs + 3000);
  lookAhead.painted(nowMs + 3005);
  expect(lookAhead.secondsAt(nowMs + 6000)).toBe(0.18);
});
