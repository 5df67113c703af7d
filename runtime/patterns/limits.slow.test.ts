import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { pattern, renderRhythmObject, sine, stack } from "./api";
import { hitsOf, NotationError } from "./playing";
import { errorOf, timed } from "./testing/listing";

const repeated = (times, start, change) =>
  Array.from({ length: times }).reduce((made) => change(made), start);

test.each([
  "bd*1e9",
  "bd*4097",
  "bd*64*64*64",
  "bd!999999999",
  "[[bd!64]!64]!64",
  "0 .. 1e9",
  "bd(3,1e9)",
  "~*1e9",
  "~*4096*4096",
  "bd/1e-9",
  "<bd bd*64*65>",
  "{bd}%1e9",
  "bd*4096, sn",
  "~!4096 ".repeat(17),
])("%j is refused as it is read", (notation) => {
  const error = errorOf(() => pattern(notation));
  expect(error).toBeInstanceOf(NotationError);
  expect(error.message).toContain("4,096 events in one bar");
});

test.each([
  ["fast", () => pattern("bd").fast(1e9)],
  ["slow", () => pattern("bd").slow(1e-9)],
  ["fast on fast", () => pattern("bd*4096").fast(4096).fast(4096)],
  ["fast rests", () => pattern("~ ~").fast(4096).fast(4096)],
  ["one too many", () => stack("bd*4096", "sn")],
  ["ply", () => pattern("bd*4096").ply(4096)],
  ["layers of layers", () => repeated(60, pattern("~"), (p) => stack(p, p))],
  ["voices of voices", () => repeated(60, pattern("0"), (p) => p.add("0,1,2,3"))],
  ["a dense argument", () => pattern("bd").fast(pattern("1*4096").fast(4096))],
  ["a dense bar inside a slow one", () => pattern("bd*4096").fast(4096).slow(1024)],
  ["a signal of signals", () => repeated(60, sine, (s) => sine.range(s, s)).segment(1)],
  ["a rhythm object", () => pattern(Array(4097).fill("bd"))],
])("too many events are refused by name: %s", (_, make) => {
  expect(() => make().query(0, 1)).toThrow("4,096 events in one bar");
});

test.each([
  "bd*4096",
  "[bd ~]*4096",
  "bd!4096",
  "0 .. 4095",
  "bd(4096,4096)",
  "[bd*64*128]/2",
  Array(4096).fill("bd"),
])("exactly the limit plays: %#", (source) => {
  const shaped = pattern(source).velocity("1 0.5").pan(sine).transpose("<1 2>").legato("1 2").rev().swing();
  expect(shaped.query(0, 2)).toHaveLength(8192);
});

test("the limit holds when a bar is read in small windows", () => {
  const play = (made) => {
    for (let step = 0; step < 200; step++)
      hitsOf(made, new Fraction(step, 100), new Fraction(step + 1, 100), 0);
  };
  expect(() => play(pattern("bd*4096"))).not.toThrow();
  expect(() => play(stack("bd*4096", "<~ sn>"))).toThrow("4,096");
});

test("nesting stops at 64", () => {
  const bracketed = (depth) => `${"[".repeat(depth)}bd${"]".repeat(depth)}`;
  const nested = (depth) => repeated(depth, "bd", (inner) => [inner]);
  expect(timed(bracketed(64))).toBe("bd@0+1");
  expect(timed(nested(64))).toBe("bd@0+1");
  for (const source of [bracketed(65), bracketed(1e5), nested(65), nested(1e5), `${"{1}%".repeat(1e4)}1`]) {
    expect(() => pattern(source)).toThrow("at most 64 deep");
  }
});

test("endless chains, parts and queries are refused", () => {
  expect(() => pattern(`bd${"?".repeat(1e4)}`)).toThrow("256");
  expect(() => repeated(1e4, pattern("bd"), (p) => p.rev())).toThrow("256");
  expect(repeated(256, pattern("bd"), (p) => p.rev()).query(0, 1)).toHaveLength(1);
  expect(() => renderRhythmObject(repeated(60, [], (part) => [part, part]))).toThrow("100,000 parts");
  expect(() => pattern("bd").query(0, 1e9)).toThrow("10,000 bars");
  expect(() => pattern("bd").query(0, Infinity)).toThrow("received Infinity");
  expect(() => pattern("bd*4096").query(0, 10_000)).toThrow("fewer bars");
});

test("unrelated factors on top of each other are refused before their fractions grow huge", () => {
  let count = 0;
  const made = repeated(200, pattern("a*64"), (p) => p.fast(1 + Math.sqrt(++count) / 1e4));
  expect(() => made.query(0, 1)).toThrow("too finely");
});

test("time is still exact a billion bars in", () => {
  expect(timed("<a b c> d*3", 1e9, 1e9 + 1)).toBe(
    "b@1000000000+1/2 d@2000000001/2+1/6 d@3000000002/3+1/6 d@6000000005/6+1/6",
  );
});
