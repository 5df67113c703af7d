import { expect, test } from "vitest";
import { FrameLimiter } from "./frame-limiter";

test.each([
  [60, undefined, 600],
  [60, 60, 600],
  [60, 50, 500],
  [60, 30, 300],
  [144, 60, 600],
  [4, 60, 40],
])("ten seconds of a jittery %d Hz display at fps %s draw %d frames", (hertz, fps, expected) => {
  const limiter = new FrameLimiter();
  const times = Array.from({ length: hertz * 10 }, (_, frame) => (frame * 1000) / hertz + Math.sin(frame));
  expect(times.filter((ms) => limiter.admits(ms, fps))).toHaveLength(expected);
});
