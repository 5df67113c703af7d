import { describe, expect, test } from "vitest";
import { pitchOf } from "../notes/pitch";
import { choose, irand, pattern as p, run } from "./api";
import { errorOf, hits, timed, values } from "./testing/listing";

const sorted = (source) => timed(source, -2, 6).split(" ").sort();

test.each([
  [() => p("a _@2 b"), "a@3 b"],
  [() => p("a _!2 _ b"), "a@4 b"],
  [() => p("a !@2 b"), "a a@2 b"],
  [() => p("a ! !2"), "a a a"],
  [() => p("a@2:1 b!2:3 c*2:1 d/1:2"), "a:1@2 b:3 b:3 [c:1 c:1] d:2"],
  [() => p("a*0 b*<2 0>"), "~ <[b b] ~>"],
  [() => p("a b c d").linger(0.5), "a b a b"],
  [() => p("<a b>").linger(0.375), "<[a@3 a@3 a@2] [b@3 b@3 b@2]>"],
  [() => p("a <b e> c d").zoom(0.25, 0.75), "<b e> c"],
  [() => p("<a b c d>").ribbon(1, 2), "<b c>"],
  [() => p("a b c d").ribbon(0.25, 0.75), "{b c d}%4"],
  [() => p("<a e> b c d").restart("x@3 ~ x@4"), "a@2 b ~ a@2 b@2"],
  [() => p("a b c d").inside(2, (q) => q.rev()), "b a d c"],
  [() => p("<a b c d>").inside(0.5, (q) => q.rev()), "<b a d c>"],
  [() => p("a b").when("<~ [0 1]>", (q) => q.ply(2)), "a <b b*2>"],
  [() => p("a b").chunk(2, (q) => q.ply(2)), "<[a*2 b] [a b*2]>"],
  [
    () =>
      p("0").superimpose(
        (q) => q.add(7),
        (q) => q.fast(2),
      ),
    "0, 7, 0*2",
  ],
  [
    () =>
      p("0").layer(
        (q) => q.add(7),
        (q) => q.fast(2),
      ),
    "7, 0*2",
  ],
  [() => p("a b").jux((q) => q.rev()), "a b, b a"],
  [() => p("a ~ ~ ~").echo(3, 0.25), "a a a ~"],
  [() => p("<x y>").pick({ x: "<a b c d>", y: "e f" }), "<a [e f] c [e f]>"],
  [() => p("<x y>").pickRestart({ x: "<a b c d>", y: "e f" }), "<a [e f]>"],
  [() => p("0 3").pick(["a b", "c d"]), "a d"],
  [() => p("0 3").pickRestart(["a b", "c d"]), "a c"],
  [() => p("a").euclidLegato(3, 8), "a@3 a@3 a@2"],
  [() => p("a").euclidLegato(3, 8, 1), p("a@3 a@3 a@2").late(1 / 8)],
  [() => p("a").euclidLegato(0, 8), "~"],
  [() => p("7 c4 bd").sub(2), "5 [A#3] bd"],
  [() => p("1 2 c4").mul(3).div(2), "1.5 3 c4"],
  [() => p("-1 7 8.5 -0.2").mod(7).round(), "6 0 2 7"],
  [() => run("<2 3>"), "<[0 1] [0 1 2]>"],
  [() => p("<Bbm7 F#>").roots(), "<A#2 F#2>"],
])("%s is %s", (build, same) => expect(sorted(build())).toEqual(sorted(same)));

test("jux goes to both sides of where an event was, and an echo fades", () => {
  const controls = (source, name) => hits(source).map((hit) => hit.controls[name]);
  expect(
    controls(
      p("a").jux((q) => q),
      "pan",
    ),
  ).toEqual([-1, 1]);
  expect(
    controls(
      p("a")
        .pan(0.75)
        .jux((q) => q, 0.5),
      "pan",
    ),
  ).toEqual([0.25, 1]);
  expect(controls(p("a ~ ~ ~").velocity(1).echo(3, 0.25, 0.5), "velocity")).toEqual([1, 0.5, 0.25]);
  expect(
    controls(
      p("x y")
        .velocity(0.5)
        .pick({ x: "a*2", y: p("a*2").velocity(1) }),
      "velocity",
    ),
  ).toEqual([0.5, 1]);
});

describe("chance", () => {
  const bars = (source, count = 40) =>
    Array.from({ length: count }, (_, bar) => values(source, bar, bar + 1));

  test("shuffle plays each part once, in every order", () => {
    expect([...new Set(bars(p("a b c").shuffle(3)))].sort()).toEqual([
      "a b c",
      "a c b",
      "b a c",
      "b c a",
      "c a b",
      "c b a",
    ]);
  });

  test("choose picks once a bar, or anew for each step", () => {
    expect(new Set(bars(choose("a b", 3)))).toEqual(new Set(["a b", "3"]));
    expect(new Set(bars(choose("a", "b").segment(2))).size).toBe(4);
    expect(new Set(bars(p("0 0").add(choose(1, 2)))).size).toBe(4);
  });

  test("irand gives each whole number below its count about as often", () => {
    const counts = [0, 0, 0, 0];
    for (const { value } of irand(4).segment(2000).query(0, 1)) counts[value]++;
    expect(counts.map((count) => Math.round(count / 250))).toEqual([2, 2, 2, 2]);
    expect(Object.keys(counts)).toHaveLength(4);
  });

  test("a ribbon repeats its choices", () => {
    expect(new Set(bars(p("[a | b]*8").ribbon(3, 1))).size).toBe(1);
  });
});

describe("voicing", () => {
  const chords = (source, count) =>
    Array.from({ length: count }, (_, bar) => hits(source, bar, bar + 1).map(({ value }) => pitchOf(value)));

  test("a ii-V-I holds two voices and steps the others down", () => {
    const voiced = p("<Dm7 G7 Cmaj7>").voicing();
    expect([0, 1, 2].map((bar) => values(voiced, bar, bar + 1))).toEqual([
      "A3 C4 D4 F4",
      "G3 B3 D4 F4",
      "G3 B3 C4 E4",
    ]);
  });

  test("a large chord leaves its root out, and then its fifth", () => {
    const classes = (symbol) =>
      chords(p(symbol).voicing(), 1)[0]
        .map((pitch) => pitch % 12)
        .sort((a, b) => a - b);
    expect([classes("C9"), classes("C13")]).toEqual([
      [2, 4, 7, 10],
      [2, 4, 9, 10],
    ]);
  });

  test("round all keys, the voices stay near their place and move little", () => {
    const all = chords(p("<C7 F7 Bb7 Eb7 Ab7 Db7 F#7 B7 E7 A7 D7 G7>").voicing("c5"), 48);
    for (const notes of all)
      expect(Math.abs(notes.reduce((a, b) => a + b) / 4 - 72)).toBeLessThanOrEqual(3.5);
    const moves = all
      .slice(1)
      .flatMap((notes, index) => notes.map((note, voice) => Math.abs(note - all[index][voice])));
    expect(Math.max(...moves)).toBeLessThanOrEqual(5);
    expect(moves.reduce((a, b) => a + b) / moves.length).toBeLessThan(1.6);
  });

  test("a rhythm that is laid over it strikes the same notes", () => {
    const voiced = p("<Am7 D9 Gmaj7 Cmaj7>").voicing();
    expect(chords(voiced.struct("~ x"), 9)).toEqual(chords(voiced, 9));
  });
});

test.each([
  [
    () => p("<verse chorsu>").pick({ verse: "a", chorus: "b" }),
    /no section called "chorsu". Did you mean "chorus".*character 8/,
  ],
  [() => p("a").pick("b"), /pick\(\) needs sections by name/],
  [() => p("a").pick({ a: 3 }), /section a of pick\(\) needs a pattern/],
  [() => p("a").layer(), /Write a function here/],
  [() => p("a").zoom(0.5, 0.25), /must end after it starts/],
  [() => p("a").linger(0), /share of a bar/],
  [() => p("a").echo(1000, 0.1), /from 1 to 64/],
  [() => p("1").div(0).query(0, 1), /div\(0\) of 1/],
  [() => p("Cmja7").voicing(), /Did you mean "maj7"/],
  [
    () =>
      p("a*64")
        .linger(1 / 4096)
        .ply(4096)
        .query(0, 1),
    /at most 4,096 events/,
  ],
  [() => choose(), /something to pick from/],
  [() => irand(2.5), /whole number from 1/],
])("%s is refused", (build, message) => expect(errorOf(build).message).toMatch(message));
