import { expect, test } from "vitest";
import { inheritProperty, pattern, renderRhythmObject } from "../api";
import { hits, timed } from "../testing/listing";

test("a leaf's properties reach its event, and only named ones are handed down", () => {
  const rhythm = {
    colour: "red",
    size: 3,
    sequential: ["a", { value: "b", colour: "blue", size: 1, duration: 3 }],
  };
  const before = structuredClone(rhythm);
  expect(renderRhythmObject(rhythm, [inheritProperty("colour")])).toStrictEqual([
    { value: "a", time: 0, duration: 0.25, colour: "red" },
    { value: "b", time: 0.25, duration: 0.75, colour: "blue", size: 1 },
  ]);
  expect(rhythm).toStrictEqual(before);
});

test("a part may be used twice, be empty, or be the value of an object", () => {
  const twice = ["a", "b"];
  expect(timed([twice, [], { value: twice, duration: 2 }])).toBe("a@0+1/8 b@1/8+1/8 a@1/2+1/4 b@3/4+1/4");
});

test("thousands of unrelated durations still fill the whole", () => {
  const parts = Array.from({ length: 4000 }, (_, index) => ({ value: "a", duration: Math.sqrt(index + 2) }));
  const { time, duration } = renderRhythmObject(parts).at(-1);
  expect(time + duration).toBeCloseTo(1, 12);
});

test("as a pattern it fills a bar as it was when given, and remembers its slots", () => {
  const [instrument, leaf] = [{}, { value: "b", velocity: 1 }];
  const steps = ["a", "r", leaf];
  const made = pattern({ duration: 9, instrument, velocity: 0.5, sequential: steps });
  steps[0] = "changed";
  expect(timed(made, 1, 2)).toBe("a@1+1/3 b@5/3+1/3");

  const [a, b] = hits(made);
  expect([a.controls.velocity, b.controls.velocity, a.origins[0].key, b.origins[0].key]).toEqual([
    0.5,
    1,
    0,
    "value",
  ]);
  expect(b.controls.instrument).toBe(instrument);
  expect(a.origins[0].container).toBe(steps);
  expect(b.origins[0].container).toBe(leaf);
});

const cyclic = ["a"];
cyclic.push({ parallel: cyclic });
const selfish = {};
selfish.value = selfish;

test.each([
  [cyclic, /contains itself at rhythm\[1\]\.parallel/],
  [selfish, /contains itself/],
  [undefined, /received undefined/],
  [["a", [null]], /rhythm\[1\]\[0\].*received null. A rest is "r"/],
  [Array(2), /rhythm\[0\].*received undefined/],
  [[NaN], /received NaN/],
  [{ paralel: ["a"] }, /Did you mean "parallel"/],
  [{ sequential: "a b" }, /rhythm.sequential must be an array/],
  [{ sequential: [], parallel: [] }, /both/],
  [[{ value: "a", duration: 0 }], /rhythm\[0\].duration.*above 0/],
  [{ value: "a", duration: "4n" }, /received "4n"/],
  [pattern("a"), /query/],
])("malformed rhythm %# says where and why", (rhythm, message) => {
  expect(() => renderRhythmObject(rhythm)).toThrow(message);
});

test("malformed features say what to write", () => {
  expect(() => renderRhythmObject(["a"], inheritProperty("x"))).toThrow("list of functions");
  expect(() => renderRhythmObject(["a"], [() => {}])).toThrow("must return an object");
  expect(() => inheritProperty("duration")).toThrow("of your own");
});
