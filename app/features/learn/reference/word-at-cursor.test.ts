import { expect, test } from "vitest";
import { wordIn } from "./word-at-cursor";

test.each([
  ["cir|cle({})", "circle"],
  ["p.fast|(2)", "fast"],
  ["p.|fast(2)", "fast"],
  ["a = | 1", ""],
  ['"hh|*|8"', "*"],
  ["|one\ntwo|", ""],
  [`|${"long ".repeat(20)}|`, ""],
])("in %j it is %j", (marked, word) => {
  const [before, selected, after] = marked.split("|");
  const selectionEnd = before.length + (after === undefined ? 0 : selected.length);
  expect(wordIn({ text: marked.replaceAll("|", ""), selectionStart: before.length, selectionEnd })).toBe(
    word,
  );
});
