import { expect, test } from "vitest";
import { nudged } from "./nudge";

test.each([
  ["gain: 0.5|", 1, "gain: 0.6|"],
  ["0.9|5", 1, "1.0|5"],
  ["9|00", 1, "10|00"],
  ["|120", 1, "|220"],
  ["10|", -1, "9|"],
  ["pan(0.0|)", -1, "pan(-0.1|)"],
  ["[-1|]", 1, "[0|]"],
  ["x-1|", 1, "x-2|"],
  ["x-0|", -1, "x-0|"],
  [".5|", 1, "0.6|"],
  [`"c4| e4"`, 1, `"c5| e4"`],
  [`"bd:0|"`, -1, `"bd:0|"`],
  [`"0 .. 7|"`, 1, `"0 .. 8|"`],
  ["x2| + 1", 1, undefined],
  ["a| + 1", 1, undefined],
])("%s by %i is %s", (before, direction, after) => {
  const text = before.replace("|", "");
  const edit = nudged(text, before.indexOf("|"), direction);
  const edited = edit && text.slice(0, edit.from) + edit.text + text.slice(edit.to);
  expect(edited && `${edited.slice(0, edit.cursor)}|${edited.slice(edit.cursor)}`).toBe(after);
});
