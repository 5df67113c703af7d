import { expect, test } from "vitest";
import { triggerIndex } from "./trigger";

test("a wave that crosses zero several times in a period always starts at the same phase", () => {
  const wave = (at) => Math.sin((at * Math.PI) / 150 + 0.01) + 1.5 * Math.sin((at * Math.PI) / 75 + 0.02);
  const phases = [0, 37, 110, 222].map((shift) => {
    const samples = Float32Array.from({ length: 2048 }, (_, index) => wave(index + shift));
    return (triggerIndex(samples, 1024) + shift) % 300;
  });
  expect(phases).toEqual([0, 0, 0, 0]);
});
