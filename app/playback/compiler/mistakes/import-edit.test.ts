import * as easing from "easing-utils";
import { expect, test } from "vitest";
import { importEdit } from "./import-edit";
import { LIBRARY_NAMES } from "./libraries";

test.each([
  ["x", "loop", 'import { loop } from "attacca";x'],
  ["import { tempo } from 'liminalis'\nx", "loop", 'import { tempo, loop } from "liminalis";\nx'],
  [
    '// a\nimport {\r\n  type Song,\r\n  song as s,\r\n} from "attacca";',
    "loop",
    '// a\nimport { type Song, song as s, loop } from "attacca";',
  ],
  [
    '// import { tempo } from "attacca";',
    "loop",
    'import { loop } from "attacca";// import { tempo } from "attacca";',
  ],
  [
    'import { a /* b */ } from "attacca";',
    "loop",
    'import { loop } from "attacca";import { a /* b */ } from "attacca";',
  ],
  ['import { Synth } from "tone";', "Tone", 'import * as Tone from "tone";import { Synth } from "tone";'],
])("%j takes the import of %s", (source, name, expected) => {
  const { from, to, text } = importEdit(source, name);
  expect(source.slice(0, from) + text + source.slice(to)).toBe(expected);
});

test("a name that any of the file's imports has is not imported again", () => {
  const source = 'import { loop } from "attacca";\nimport { slider, tempo } from "attacca";';
  expect(importEdit(source, "tempo")).toBeUndefined();
  expect(importEdit(source, "song", ["slider"]).text).toBe('import { loop, song } from "attacca";');
});

test("a name of no library has no import", () => {
  expect(importEdit("", "constructor")).toBeUndefined();
});

test("the easings are those of the library", () => {
  const names = Object.keys(easing).filter((name) => typeof easing[name] === "function");
  expect(LIBRARY_NAMES["easing-utils"].toSorted()).toEqual(names.toSorted());
});
