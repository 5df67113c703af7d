import { expect, test } from "vitest";
import { bandsOf } from "./bands";

test("a tone is strongest in the band of its frequency", () => {
  for (const [hertz, band] of [
    [60, 0],
    [300, 2],
    [1000, 4],
    [12000, 7],
  ]) {
    const spectrum = new Float32Array(1024);
    spectrum[hertz / 20] = 1;
    const bands = bandsOf({ spectrum, hertzPerBin: 20 }, 8, 50, 12800);
    expect(bands).toEqual(bands.map((_, index) => Number(index === band)));
  }
});

test("bands that are narrower than a bin rise evenly, and those past the last bin are empty", () => {
  const audio = { spectrum: Float32Array.from([0, 0, 1, 1]), hertzPerBin: 20 };
  expect(bandsOf(audio, 2, 20, 40)).toEqual([expect.closeTo(2 ** 0.25 - 1), expect.closeTo(2 ** 0.75 - 1)]);
  expect(bandsOf(audio, 2, 100, 400)).toEqual([0, 0]);
});
