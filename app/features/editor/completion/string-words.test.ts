import { expect, test } from "vitest";
import { pattern } from "../../../../runtime/patterns/api";
import { wordsFor } from "./string-words";
import { namesToTake, openString } from "./surroundings";

const ASSETS = ["kick/1.wav", "kick/2.wav", "tune.mid", "logo.png"];

function offered(before) {
  const string = openString(before);
  const { replaced = 0, words = [] } = (string && wordsFor(string, ASSETS)) ?? {};
  return { typed: before.slice(before.length - replaced), words: words.map(([word]) => word) };
}

test.each([
  [`loop("bd [h`, "h", ["hh", "kick"]],
  ["loop(`bd\n  s", "s", ["sn"]],
  [`p.scale("c4 minor pe`, "minor pe", ["minor pentatonic"]],
  [`p.scale("<c4:minor f4:ma`, "ma", ["major:pentatonic"]],
  [`pattern("<Am7 F#m`, "F#m", ["F#", "F#m7", "F#maj7"]],
  [`p.chord("<minor m`, "m", ["major", "m7"]],
  [`await song("t`, "t", ["tune.mid"]],
  [`rack({ bd: "ki`, "ki", ["kick/1.wav"]],
])("%j completes", (before, typed, words) => {
  expect(offered(before)).toEqual({ typed, words: expect.arrayContaining(words) });
});

test.each([
  `loop("bd", { instrument: "b`,
  `console.log("b`,
  `// loop("b`,
  `loop("bd") + b`,
  `loop("C4`,
  `p.scale("c`,
])("%j is left alone", (before) => expect(offered(before).words).toEqual([]));

test("every chord and scale that is offered plays", () => {
  for (const word of offered(`pattern("C`).words)
    expect(pattern(word).voicing().query(0, 1).length, word).toBeGreaterThan(1);
  for (const word of offered(`p.chord("`).words)
    expect(pattern("c").chord(word).query(0, 1).length, word).toBeGreaterThan(1);
  for (const word of offered(`p.scale("c `).words)
    expect(pattern("0").scale(`c ${word}`).query(0, 1), word).toHaveLength(1);
  for (const word of offered(`p.scale("c:`).words)
    expect(pattern("0").scale(`c:${word}`).query(0, 1), word).toHaveLength(1);
});

test.each([
  ["onRender(({ time }) => { f(", "onRender(({ time, circle }) => { f("],
  ["onRender(() => ", "onRender(({ circle }) => "],
  ["x.withRenderer(function ({\n  time,\n}) {", "x.withRenderer(function ({\n  time, circle,\n}) {"],
  ["onRender(({ circle }) => ", undefined],
  ["onRender((frame) => ", undefined],
  ["onRender(({ time }) => {});", undefined],
])("circle is taken in %j", (before, after) => {
  const edit = namesToTake(before).get("circle");
  expect(edit && before.slice(0, edit.from) + edit.text + before.slice(edit.to)).toBe(after);
});
