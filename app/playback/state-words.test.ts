import { expect, test } from "vitest";
import { fateOf, mayHideEdit, swapNews } from "./state-words";

const piece = (name, fate, notice?, fields = []) => ({ name, fate, notice, fields });

test("a swap that lost nothing has no news", () => {
  expect(
    swapNews([piece("a", "carried", undefined, [".size"]), piece("b", "fresh"), piece("c", "resource")]),
  ).toBeUndefined();
});

test.each([
  [piece("a", "edited", "edited"), "a started afresh: you changed its starting value.", false],
  [piece("a", "carried", "edited", [".x", "[].y"]), "a.x and a[].y started afresh, from your edit.", false],
  [piece("a", "lost", "nan"), "a started afresh: it had become NaN.", true],
  [piece("a", "carried", "nan"), "Part of a started afresh: it had become NaN.", true],
  [piece("a", "carried", "hides"), "a goes on, so it may hide your edit.", true],
])("the line names the piece and the reason: %j", (told, text, isUnintended) => {
  expect(swapNews([told])).toEqual({ text, isUnintended });
  expect(mayHideEdit(told)).toBe(told.notice === "hides");
});

test("of many, the unintended come first, and the rest are named", () => {
  const pieces = [
    piece("a", "edited", "edited"),
    ..."bcd".split("").map((name) => piece(name, "lost", "flag")),
  ];
  expect(swapNews(pieces).text).toMatch(/^b started.* c started.* d started.* also tells of a\.$/);
});

test("the panel gives the fields that were taken from the edit, and the true reason", () => {
  expect(fateOf(piece("cfg", "carried", "edited", [".size"]))).toBe(
    "Carried over from the last run. From your edit: cfg.size",
  );
  expect(fateOf(piece("step", "lost", "blocked"))).toBe(
    "Started afresh: the new code failed with the value that it had",
  );
});
