import { expect, test } from "vitest";
import { noSuchDrum, noteHint } from "./spelling";

test.each([
  ["H4", "B4"],
  ["h", "b"],
  ["Fis3", "F#3"],
  ["des4", "db4"],
  ["sol4", "g4"],
  ["Do#5", "C#5"],
  ["c4#", "c#4"],
  ["4C", "c4"],
  ["C 4", "C4"],
  ["E flat 4", "Eb4"],
  ["cc4", "c4"],
  ["C", "C4"],
])("%s means %s", (written, meant) => {
  expect(noteHint(written)).toContain(`Did you mean "${meant}"?`);
});

test("what is like no note gets no guess", () => {
  expect(["Z4", "piano", "", undefined].map(noteHint)).toEqual([" Notes go from A to G.", "", "", ""]);
});

test.each([
  ["bdd", 'Did you mean "bd"?'],
  ["Kick", 'Write "bd".'],
  ["hihat", 'Write "hh".'],
  ["openhat", 'Write "oh".'],
  ["claps", 'Write "cp".'],
])("the drum %s gets its name in the kit", (written, hint) => {
  expect(noSuchDrum(written)).toContain(hint);
});
