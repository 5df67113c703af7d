import fc from "fast-check";
import { expect, test } from "vitest";
import { pattern } from "../api";
import { NotationError } from "../playing";
import { errorOf, hits, timed, values } from "../testing/listing";

test.each([
  ["", "~"],
  ["a r b -", "a ~ b ~"],
  ["\u200ba\u00a0b\u200b c", "a b c"],
  ["a [] <> {} b", "a ~ ~ ~ b"],
  ["a @ @ b", "a@3 b"],
  ["a_ b", "a@2 b"],
  ["a@0.1 b@0.3", "a b@3"],
  ["a! b", "a a b"],
  ["a ! ! b", "a!3 b"],
  ["a !3 b @2", "a!3 b@2"],
  ["a * 2", "a a"],
  ["a*2!2 b", "[a a] [a a] b"],
  ["3..1 x", "3 2 1 x"],
  ["-1 .. 1", "-1 0 1"],
  ["<0 .. 2>", "<0 1 2>"],
  ["<a b . c>", "<[a b] c>"],
  ["<a b, c d e>", "<a b>, <c d e>"],
  ["{a b c}%<2 4>", "<a b c>*<2 4>"],
  ["a*[2 4]", "a [a a]"],
  ["a*<1 ~>", "<a ~>"],
  ["a(0,4) b(4,4)", "~ b*4"],
  ["a( <1 2>/2 , 2 )", "<[a ~]!2 [a a]!2>"],
  ["[a b](3,8)", "a ~ ~ a ~ ~ b ~"],
  ["bd:<1 2>", "<bd:1 bd:2>"],
  ["[bd sn]:3", "bd:3 sn:3"],
  ["a?0 b?1", "a ~"],
])("%j plays as %j", (notation, plain) => {
  expect(timed(notation, -2, 6)).toBe(timed(plain, -2, 6));
});

test("words keep their spelling, and numbers are numbers", () => {
  const found = hits("bd:2 F#4 c-1 440hz kick_2.wav C^7 größe .5 -1.25 1e2").map(({ value }) => value);
  expect(found).toEqual(["bd:2", "F#4", "c-1", "440hz", "kick_2.wav", "C^7", "größe", 0.5, -1.25, 100]);
});

test("an event knows the spans that made it, its own first", () => {
  const spans = ({ origins }) => origins.map(({ notation, start, end }) => notation.slice(start, end));
  expect(hits(pattern("bd*<1 2> 0 .. 1").velocity("0.25 0.75"), 1, 2).map(spans)).toEqual([
    ["bd", "2", "0.25"],
    ["bd", "2", "0.25"],
    ["0 .. 1", "0.25"],
    ["0 .. 1", "0.75"],
  ]);
});

test("| picks one whole option a bar, each about as often", () => {
  const bars = values("a b | c d | e f", 0, 600).match(/\w \w/g);
  expect(new Set(bars)).toEqual(new Set(["a b", "c d", "e f"]));
  expect(bars.filter((bar) => bar === "c d").length / 600).toBeCloseTo(1 / 3, 1);
});

test.each([
  ["bd [sn hh", 3, 1, /never closed. Write "\]"/],
  ["bd sn]", 5, 1, /closes nothing/],
  ["<bd [sn>", 7, 1, /Write "\]".*character 5/],
  ["bd*", 2, 1, /number after it, as in hh\*4/],
  ["bd*x", 3, 1, /from 0.*received "x"/],
  ["bd*<2 NaN>", 6, 3, /received "NaN"/],
  ["bd/0", 3, 1, /received 0/],
  ["bd@0 sn", 3, 1, /above 0/],
  ["bd!1.5", 3, 3, /whole number/],
  ["bd!<2 3>", 3, 1, /plain number/],
  ["bd?2", 3, 1, /from 0 to 1/],
  ["*2", 0, 1, /step before it/],
  ["_ bd", 0, 1, /step before it/],
  [". bd", 0, 1, /step before it/],
  ["bd .", 3, 1, /step after it/],
  ["bd,", 2, 1, /step after it/],
  ["| bd", 0, 1, /step before it/],
  ["[a b]%4", 5, 1, /curly/],
  ["(bd sn)", 0, 1, /write \[ \]/],
  ["bd(3)", 2, 1, /as in bd\(3,8\)/],
  ["bd(3,8", 2, 1, /never closed/],
  ["bd(3,)", 4, 1, /as in bd\(3,8\)/],
  ["bd(8,3)", 2, 5, /hits first/],
  ["bd(3,8,1,2)", 8, 1, /rotation/],
  ["c .. g", 2, 2, /whole number on each side/],
  ["0 .. 3*2", 6, 1, /brackets/],
  ["bd:", 2, 1, /bd:2/],
  ["1e999", 0, 5, /finite/],
  ["bd ‘sn’", 3, 1, /quotes/],
  ["bd 🥁", 3, 2, /no meaning/],
  ["bd\n  ; sn", 5, 1, /comma/],
])("%j is a mistake at offset %i", (notation, offset, length, advice) => {
  const error = errorOf(() => pattern(notation));
  expect(error).toBeInstanceOf(NotationError);
  expect(error).toMatchObject({ notation, offset, length, message: expect.stringMatching(advice) });
  expect(error.message).toContain(`character ${offset + 1} of`);
});

test("any text either plays or is a mistake at a place inside it", () => {
  const symbols = fc.constantFrom(..."[]<>{}(),.|~*/!@_?:%- ab023", " ", "..", "0.5", "[a b]", "<1 2>");
  fc.assert(
    fc.property(fc.string({ unit: symbols, maxLength: 9 }), (notation) => {
      let made;
      try {
        made = pattern(notation);
      } catch (error) {
        expect(error).toBeInstanceOf(NotationError);
        expect(error.message).not.toContain("undefined");
        expect(notation.slice(error.offset, error.offset + error.length)).not.toBe("");
        return;
      }
      for (const { duration } of made.query(0, 2)) expect(duration).toBeGreaterThan(0);
    }),
    { seed: 7, numRuns: 10_000 },
  );
});
