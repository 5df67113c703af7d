import fc from "fast-check";
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { alternate, arrange, choose, irand, noise, pattern, rand, run, sequence, sine, stack } from "./api";
import { hitsOf } from "./playing";

const SUFFIXES = [
  "*2",
  "*1.5",
  "*<2 0>",
  "/2",
  "/3",
  "*<1 3>",
  "*[2 3]",
  "!2",
  "@3",
  "@0.7",
  "?",
  "(3,8)",
  "(<2 -3>,5,1)",
];

const { line: notations } = fc.letrec((tie) => ({
  line: fc.array(tie("step"), { minLength: 1, maxLength: 3 }).map((steps) => steps.join(" ")),
  step: fc
    .tuple(tie("term"), fc.oneof(fc.constant(""), fc.constantFrom(...SUFFIXES)))
    .map((parts) => parts.join("")),
  term: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom("c", "e4", "0", "3", "bd", "~"),
    fc
      .tuple(
        fc.constantFrom("[A]", "<A>", "[A, B]", "[A | B]", "[A . B]", "{A, B}", "{A}%5"),
        tie("line"),
        tie("line"),
      )
      .map(([form, a, b]) => form.replace("A", a).replace("B", b)),
  ),
}));

const CHANGES = [
  (p) => p.fast(1.5),
  (p) => p.fast("<1 [2 0.5]>"),
  (p) => p.slow(3),
  (p) => p.slow(sine.slow(5).range(1, 2)),
  (p) => p.early(0.1),
  (p) => p.late("0 0.3"),
  (p) => p.late(rand.range(-0.1, 0.1)),
  (p) => p.swing("<0.2 0.5>", 3),
  (p) => p.rev(),
  (p) => p.palindrome(),
  (p) => p.iter("<3 4>"),
  (p) => p.every(2, (q) => q.late(1 / 3)),
  (p) => p.off(1 / 7, (q) => q.add(1)),
  (p) => p.sometimes((q) => q.early(0.05)),
  (p) => p.degrade(noise),
  (p) => p.euclid("3 2", 5),
  (p) => p.struct("x [x ~ x]/2"),
  (p) => p.mask("1 0 1"),
  (p) => p.segment(2.5),
  (p) => p.ply("2 ~ 3"),
  (p) => p.transpose("0 [5,7]"),
  (p) => p.scale("c:minor f:major"),
  (p) => p.edo("19 31"),
  (p) => p.chord("m ~"),
  (p) => p.arp("updown down"),
  (p) => p.arp("up", "5 7"),
  (p) => p.arp("0 2 4"),
  (p) => p.velocity(sine).pan("-1 1?").legato("<1 2>*3"),
  (p) => p.map(({ time }) => ({ start: time })),
  (p) => p.filter(({ duration }) => duration < 0.6),
  (p) => p.linger("<0.375 0.5>"),
  (p) => p.zoom("0 0.1", 0.7),
  (p) => p.ribbon(0.3, "<0.75 1.5>"),
  (p) => p.restart("x [~ x]@2"),
  (p) => p.shuffle("<3 4>"),
  (p) => p.inside(1.5, (q) => q.rev()),
  (p) => p.when("1 ~ 0", (q) => q.fast(2)),
  (p) => p.chunk(3, (q) => q.ply(2)),
  (p) => p.jux((q) => q.rev()).echo(2, "0.1 0.3"),
  (p) => p.euclidLegato(-2, 5, "1 2"),
  (p) => p.mul(choose(1, 2)).sub(irand(3)),
  (p) => pattern("a [b a]/2").pick({ a: p, b: run(3) }),
  (p) => pattern("<0 [1 0]>").pickRestart([p, "a b"]),
  (p) => choose(p, "a b").rev().fast(choose(1, 2)),
  (p) => p.map(({ value }) => (value === 0 ? "Dm7" : value === 3 ? "G13" : "C")).voicing(),
  (p) => stack(p, ["a", { value: "b", duration: 2 }]),
  (p) => sequence(p, "a", p),
  (p) => alternate("a", p),
  (p) => arrange([1.5, p], [1, "a b"]),
];

const patterns = fc.tuple(notations, fc.array(fc.constantFrom(...CHANGES), { maxLength: 4 }));
const build = ([notation, changes]) => changes.reduce((made, change) => change(made), pattern(notation));
const cuts = fc.array(
  fc.oneof(
    fc.constantFrom(0, 0.1, 1 / 3, 0.5, 2 / 3, 1, 1.2, 0.1 + 0.2),
    fc.double({ min: -1, max: 2, noNaN: true }),
  ),
  { minLength: 1, maxLength: 5 },
);
const asSet = (events) => events.map((event) => JSON.stringify(event)).sort();

test("a query split anywhere gives the same events", () => {
  fc.assert(
    fc.property(patterns, cuts, fc.constantFrom(0, 100_000), (recipe, places, start) => {
      const made = build(recipe);
      const whole = made.query(start - 1, start + 2);
      const onOnset = whole[whole.length >> 1]?.time ?? start;
      const edges = [...[-1, ...places, 2].map((place) => place + start), onOnset].sort((a, b) => a - b);
      const parts = edges.slice(1).flatMap((to, index) => made.query(edges[index], to));
      expect(asSet(parts)).toEqual(asSet(whole));
      expect(parts.map(({ time }) => time)).toEqual(whole.map(({ time }) => time));
    }),
    { seed: 4, numRuns: 500 },
  );
});

test("the scheduler's small windows give the same hits, with the same origins", () => {
  const plain = ({ time, duration, ...rest }) => ({
    ...rest,
    time: time.toFraction(),
    duration: duration.toFraction(),
  });
  fc.assert(
    fc.property(patterns, fc.integer({ min: 3, max: 97 }), fc.nat(), (recipe, windows, seed) => {
      const made = build(recipe);
      const edge = (index) => new Fraction(2 * index, windows);
      const parts = Array.from({ length: windows }, (_, index) =>
        hitsOf(made, edge(index), edge(index + 1), seed),
      ).flat();
      expect(asSet(parts.map(plain))).toEqual(asSet(hitsOf(made, edge(0), edge(windows), seed).map(plain)));
    }),
    { seed: 5, numRuns: 150 },
  );
});

test("a float stands for the fraction that it rounds", () => {
  expect(pattern("a b c").query(1 / 3, 2 / 3)).toEqual([{ value: "b", time: 1 / 3, duration: 1 / 3 }]);
  expect(
    pattern("0 .. 9")
      .query(0.1, 0.3)
      .map(({ value }) => value),
  ).toEqual([1, 2]);
});
