import { afterEach, describe, expect, test } from "vitest";
import { currentOwner } from "../run/current-run";
import { alternate, arrange, pattern as p, rand, saw, sequence, sine, stack } from "./api";
import { NotationError } from "./playing";
import { errorOf, hits, timed, values } from "./testing/listing";

test.each([
  [() => p("a b").fast(2), "a b a b"],
  [() => p("a").fast("<1 2>"), "<a [a a]>"],
  [() => p("a").fast(saw.slow(2).range(1, 3)), "<a [a a]>"],
  [() => p("a b").slow(2), "<a b>"],
  [() => p("a").slow(1 / 3), "a a a"],
  [() => p("a b c").early(1 / 3), "b c a"],
  [() => p("a b c d").late("<0 0.25>"), "<[a b c d] [d a b c]>"],
  [() => p("a*8").swing(), "[a@2 a]*4"],
  [() => p("a*4").swing(0.5, 4), "[a@3 a]*2"],
  [() => p("a [b c]@3").rev(), "[c b]@3 a"],
  [() => p("a b").palindrome(), "<[a b] [b a]>"],
  [() => p("a b c").iter(3), "<[a b c] [b c a] [c a b]>"],
  [() => p("a").every(3, (q) => q.fast(2)), "<a*2 a a>"],
  [() => p("a").every(3, () => "b", 2), "<a a b>"],
  [() => p("0 ~").off(0.5, (q) => q.add(7)), "0 7"],
  [() => p("0 1").sometimes((q) => q.add(7), "1 0"), "7 1"],
  [() => p("a b").degrade("0 1"), "a ~"],
  [() => p("a").euclid("<3 5>", 8, 1), "a(<3 5>,8,1)"],
  [() => p("<[a,b] c>").struct("x ~ 0 1"), "<[[a,b] ~ ~ [a,b]] [c ~ ~ c]>"],
  [() => p("a*4").mask("<1 [0 1]>"), "<a*4 [~ a*2]>"],
  [() => p("a b").segment(4), "a a b b"],
  [() => p("a b").ply("2 3"), "a*2 b*3"],
  [() => p("a").slow(2).ply(4), "a a"],
  [() => p("c4 60 bd 440hz e").transpose(12), "C5 72 bd A5 E4"],
  [() => p("c4 c4").transpose("0.5 ~"), "60.5 c4"],
  [() => p("0 1").add("0,2"), "[0,2] [1,3]"],
  [() => p("0 2 7 -1 bd").scale("c4 minor"), "C4 D#4 C5 A#3 bd"],
  [() => p("1 5").scale("A Minor Pentatonic"), "C4 A4"],
  [() => p("2").scale("<c4:major c4:harmonic:minor>"), "<E4 D#4>"],
  [() => p("0 1 2").scale("c4", [0, 3.5]), "C4 63.5 C5"],
  [() => p("0 1 24").edo(24), "60 60.5 72"],
  [() => p("<Am G7 bb Ebmaj7>").chord(), "<[A3,C4,E4] [G3,B3,D4,F4] [A#3,D4,F4] [D#3,G3,A#3,D4]>"],
  [() => p("c4 60").chord("minor 7"), "[c4,D#4,G4] [60,64,67,70]"],
  [() => p("[g,c,e] d").arp(), "[c e g] d"],
  [() => p("[c,e,g]").arp("<down updown downup>"), "<[g e c] [c e g e] [g e c e]>"],
  [() => p("[c,e,g] [d,f]").arp("up", 8), "c e g c d f d f"],
  [() => p("[c,e,g]").arp("0 2 ~ 3 -1"), "c g ~ C4 G2"],
  [() => p("[c,e]/2").arp(), "<c e>"],
  [() => p("1 2").map(({ value }) => value * 2), "2 4"],
  [() => p("a b").map(({ value }) => (value === "a" ? "~" : { value: "c" })), "~ c"],
  [() => p("a b c").filter(({ value }) => value !== "b"), "a ~ c"],
  [() => stack("a", ["b", "c"]), "a, b c"],
  [() => stack(), "~"],
  [() => sequence("a", p("<b c> d")), "a [<b c> d]"],
  [() => sequence(), "~"],
  [() => alternate("a", "<b c>"), "<a b a c>"],
  [() => arrange([2, "<a b c>"], [1, "d e"]), "<a b [d e]>"],
  [() => arrange([0.5, "a b c d"], [1.5, "e*2"]), "<[a b e@2] [e e]>"],
  [() => arrange([2, "<a b c>"]), "<a b>"],
  [() => saw.range(0, 8).segment(4), "0 2 4 6"],
])("%s plays as %j", (make, notation) => {
  expect(timed(make(), -3, 9)).toBe(timed(notation, -3, 9));
});

test("events are plain objects that share nothing with the pattern", () => {
  const made = p("a b").velocity("1 0.5").legato(2).pan("~ -1");
  made.query(0, 1)[0].velocity = 0;
  made.fast(2);
  expect(made.query(0, 1)).toStrictEqual([
    { value: "a", time: 0, duration: 0.5, velocity: 1, legato: 2 },
    { value: "b", time: 0.5, duration: 0.5, velocity: 0.5, legato: 2, pan: -1 },
  ]);
  expect(Object.isFrozen(made)).toBe(true);
  expect(Reflect.ownKeys(made)).toEqual([]);
});

test("a signal nudges each event without losing one", () => {
  const times = p("a*8")
    .late(rand.range(0, 0.05))
    .query(0, 16)
    .map(({ time }, index) => time - index / 8);
  expect(times).toHaveLength(128);
  expect(new Set(times).size).toBe(128);
  expect(times.every((shift) => shift >= 0 && shift <= 0.05)).toBe(true);
});

test("map sees each event once, however the bar is cut", () => {
  const seen = [];
  const made = p("a b")
    .map(({ value }) => {
      seen.push(value);
      return { colour: value };
    })
    .fast(2);
  const events = [0, 1, 2, 3, 4, 5, 6].flatMap((step) => made.query(step / 7, (step + 1) / 7));
  expect(seen).toEqual(["a", "b", "a", "b"]);
  expect(events.map(({ colour }) => colour)).toEqual(seen);
});

test.each(["map", "filter", "sometimes"])("an error in the function of %s passes through", (method) => {
  const own = new Error("mine");
  const fail = () => {
    throw own;
  };
  expect(errorOf(() => p("a")[method](fail).query(0, 1))).toBe(own);
  expect(errorOf(() => p("a").every(2, fail))).toBe(own);
});

test.each([
  [() => p(undefined), /pattern\(\) needs.*received undefined/],
  [() => p(sine), /segment/],
  [() => p("a").fast(NaN), /fast\(\).*received NaN/],
  [() => p("a").fast(), /received undefined/],
  [() => p("a").slow(0), /from 1\/4096 to a million.*received 0/],
  [() => p("a").fast(sine), /\.range/],
  [() => p("a").velocity(100), /from 0 to 1.*received 100/],
  [() => p("a").pan(p("1").add(1)).query(0, 1), /-1 \(left\).*received 2/],
  [() => p("a").swing(4), /0 to 0.9/],
  [() => p("a").euclid(8, 3), /hits first/],
  [() => p("a").every(4, p("b")), /Write a function/],
  [() => p("a").every(4, () => {}), /function in every\(\).*received undefined/],
  [
    () =>
      p("a")
        .map(() => {})
        .query(0, 1),
    /must return/,
  ],
  [
    () =>
      p("a")
        .map((event) => ({ ...event, time: 1 }))
        .query(0, 1),
    /late\(\)/,
  ],
  [
    () =>
      p("a")
        .map(() => ({ velocity: NaN }))
        .query(0, 1),
    /velocity from map/,
  ],
  [() => p("0").scale("c minr"), /Did you mean "minor"/],
  [() => p("0").scale("minor"), /a root and a name/],
  [() => p("0").scale("h", [0]), /root/],
  [() => p("0").scale("c", []), /one or more/],
  [() => p("0").edo(0), /above 0/],
  [() => p("c").chord("mnor"), /Did you mean "minor"/],
  [() => p("c").chord("2192"), /no chord type/],
  [() => p("c").arp("dwn"), /Did you mean "down"/],
  [() => p("a").query(2, 1), /query\(1, 2\)/],
  [() => arrange("a"), /\[bars, pattern\]/],
  [() => arrange([0, "a"]), /section 1/],
])("%s says what is wrong", (make, message) => {
  expect(make).toThrow(message);
});

test.each([
  [() => p("a").velocity("<1 1 1 9>"), 7],
  [() => p("<C F Hm>").slow(2).chord(), 5],
  [() => p("0").scale("<c:major f:mjor>"), 9],
])("%s is refused at once, though its mistake lies in a later bar", (make, offset) => {
  const error = errorOf(make);
  expect(error).toBeInstanceOf(NotationError);
  expect(error.offset).toBe(offset);
});

describe("chance", () => {
  afterEach(() => {
    currentOwner.find = () => undefined;
  });

  test("follows the sketch's seed, and nothing else", () => {
    const make = () =>
      p("[a|b]*16")
        .degrade()
        .sometimes((q) => q.ply(2));
    expect(values(make(), 0, 4, 1)).toBe(values(make(), 0, 4, 1));
    expect(values(make(), 0, 4, 1)).not.toBe(values(make(), 0, 4, 2));
    currentOwner.find = () => ({ run: { seed: 2 } });
    expect(
      make()
        .query(0, 4)
        .map(({ value }) => value)
        .join(" "),
    ).toBe(values(make(), 0, 4, 2));
  });

  test.each([
    [() => p("a*16?0.2"), 0.8],
    [() => p("a*16??"), 0.25],
    [() => p("a*16?").degrade(), 0.25],
    [() => p("a*16").degrade().degrade(), 0.25],
    [() => p("a*16").sometimes((q) => q.degrade()), 0.75],
  ])("%s keeps %d of its events", (make, share) => {
    expect(Math.abs(hits(make(), 0, 250).length / 4000 - share)).toBeLessThan(0.03);
  });

  test.each([
    () => p("a?, b?"),
    () => p("[a|~], [b|~]"),
    () => p("a?!2"),
    () => p("a? !"),
    () => stack("a?", "b?"),
    () => sequence("a?", "a?"),
    () => stack(p("a").degrade(), p("b").degrade()),
    () => stack(p("0").add(1).degrade(), p("0").add(2).degrade()),
  ])("%s has two independent sites", (make) => {
    const counts = Array(2000).fill(0);
    for (const { time } of make().query(0, 2000)) counts[Math.floor(time)]++;
    expect(counts.filter((count) => count === 1).length / 2000).toBeCloseTo(0.5, 1);
  });

  test("drops a chord as a whole, and sometimes loses nothing", () => {
    expect(values("[a,b]?", 0, 50)).toMatch(/^a b( a b)+$/);
    expect(
      hits(
        p("0*16").sometimes((q) => q.add(1)),
        0,
        10,
      ),
    ).toHaveLength(160);
  });
});
