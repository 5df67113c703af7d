import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { noise, pattern, rand, saw, sine, square, triangle } from "./api";
import { hitsOf, toCurve } from "./playing";

const at = (bars) => new Fraction(bars);
const stepsOf = (source, from, to) =>
  toCurve(source, "gain")
    .stepsIn(at(from), at(to), 0)
    .map((time) => time.toFraction());

test("a window can be read again, out of order, and with another seed", () => {
  const made = pattern("[a|b|c|d]*64");
  const window = (from, seed) => hitsOf(made, at(from), at(from).add(1, 32), seed).map(({ value }) => value);
  const [first, later] = [window(0, 1), window(5, 1)];
  expect([window(0, 1), window(5, 1), window(5, 1)]).toEqual([first, later, later]);
  expect(window(5, 2)).not.toEqual(later);
});

test("a function that reads a variable is felt within a sixteenth of a bar", () => {
  let note = "a";
  const made = pattern("x*16").map(() => note);
  expect(hitsOf(made, at(0), at("1/100"), 0)).toMatchObject([{ value: "a" }]);
  note = "b";
  expect(hitsOf(made, at("1/100"), at("1/10"), 0)).toMatchObject([{ value: "b" }]);
});

test("a curve is constant, stepped or smooth", () => {
  const constant = toCurve(3, "gain");
  expect([constant.smooth, constant.valueAt(at("7/3"), 0), constant.stepsIn(at("0"), at("2"), 0)]).toEqual([
    false,
    3,
    [],
  ]);
  expect(toCurve(saw, "gain")).toMatchObject({ smooth: true });
  const stepped = toCurve("1 ~ <2 3> 4", "gain");
  expect(["0", "1/4", "3/5", "8/5"].map((bar) => stepped.valueAt(at(bar), 0))).toEqual([1, undefined, 2, 3]);
});

test("a curve's steps are where its value changes", () => {
  expect(stepsOf("1 ~ 2 3", 0, 1)).toEqual(["0", "1/4", "1/2", "3/4"]);
  expect(stepsOf("1 ~ 2 3", "1/4", "1/2")).toEqual(["1/4"]);
  expect(stepsOf("1 ~ 2 3", "1/5", "1/4")).toEqual([]);
  expect(stepsOf("1/2 5", 1, 2)).toEqual(["1", "3/2"]);
  expect([stepsOf(1, 0, 2), stepsOf(sine, 0, 2)]).toEqual([[], []]);
});

test("a curve is checked at once, by name", () => {
  expect(() => toCurve("<1 x>", "The cutoff")).toThrow(/The cutoff must be a number.*"x"/);
  expect(() => toCurve(NaN, "The cutoff")).toThrow(/The cutoff.*NaN/);
  expect(() => toCurve(sine.range(0, 2), "The pan", { min: -1, max: 1 })).toThrow(/from -1 to 1.*received 2/);
});

test.each([
  [() => sine, [0.5, 1, 0.5, 0]],
  [() => saw, [0, 0.25, 0.5, 0.75]],
  [() => triangle, [0, 0.5, 1, 0.5]],
  [() => square, [0, 0, 1, 1]],
  [() => saw.range(8, 0), [8, 6, 4, 2]],
  [() => saw.range(5, 6).fast(2).range(0, 4), [0, 2, 0, 2]],
  [() => saw.range(0, "4 8"), [0, 1, 4, 6]],
  [() => saw.exponentialRange(100, 1600), [100, 200, 400, 800]],
  [() => saw.slow(2), [0, 0.125, 0.25, 0.375]],
  [() => saw.fast("1 2"), [0, 0.25, 0, 0.5]],
  [() => saw.late(0.25), [0.75, 0, 0.25, 0.5]],
  [() => saw.early(0.25), [0.25, 0.5, 0.75, 0]],
])("%s at each quarter of a bar is %j", (make, levels) => {
  for (const start of [0, -2, 1e9]) {
    expect([0, 0.25, 0.5, 0.75].map((bar) => make().at(start + bar))).toEqual(
      levels.map((level) => expect.closeTo(level, 9)),
    );
  }
});

test("noise drifts and rand jumps, both over the whole range", () => {
  const levels = (signal) => Array.from({ length: 3200 }, (_, step) => signal.at(step / 32));
  const widestJump = (all) => Math.max(...all.slice(1).map((level, index) => Math.abs(level - all[index])));
  expect(widestJump(levels(noise))).toBeLessThan(0.05);
  expect(widestJump(levels(rand))).toBeGreaterThan(0.9);
  for (const all of [levels(noise), levels(rand)]) {
    expect([Math.floor(Math.min(...all) * 10), Math.floor(Math.max(...all) * 10)]).toEqual([0, 9]);
  }
  expect(() => sine.exponentialRange(0, 100)).toThrow("above 0");
});
