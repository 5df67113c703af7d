import fc from "fast-check";
import { expect, test } from "vitest";
import { applyChanges, changesBetween, editBetween } from "./edits";

test("only the lines that differ are replaced", () => {
  expect(editBetween("a\nb\nc\n", "a\nB\nB\nc\n")).toEqual({ from: 2, to: 4, text: "B\nB\n" });
  expect(editBetween("a\r\nb", "a\r\n")).toEqual({ from: 3, to: 4, text: "" });
});

test("the change turns any text into any other", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "\n", "\r\n", "🎹") });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const { from, to, text } = editBetween(before, after);
      expect(from).toBeLessThanOrEqual(to);
      expect(before.slice(0, from) + text + before.slice(to)).toBe(after);
    }),
    { seed: 7, numRuns: 500 },
  );
});

test("edits are made in order, and a new file starts empty", () => {
  const edits = [
    { from: 4, to: 6, text: "sn" },
    { from: 0, to: 0, text: "hh " },
  ];
  const files = applyChanges({ "main.ts": "bd  bd", "old.ts": "gone" }, [
    { kind: "text", file: "main.ts", edits },
    { kind: "files", names: ["toString", "main.ts"] },
  ]);
  expect(Object.entries(files)).toEqual([
    ["toString", ""],
    ["main.ts", "hh bd  sn"],
  ]);
});

test.each([
  ["main.ts", { from: 1, to: 3 }, "from 1 to 3 does not fit a text of 2"],
  ["main.ts", { from: 2, to: 1 }, "does not fit"],
  ["main.ts", { from: -1, to: 1 }, "does not fit"],
  ["constructor", { from: 0, to: 0 }, 'no file "constructor"'],
])("an edit of %s at %j is refused", (file, stretch, reason) => {
  const change = { kind: "text", file, edits: [{ ...stretch, text: "" }] };
  expect(() => applyChanges({ "main.ts": "bd" }, [change])).toThrow(reason);
});

test("the changes between any two versions turn one into the other, in the order of its files", () => {
  const files = fc.dictionary(
    fc.constantFrom("main.ts", "b.ts", "c.ts", "__proto__"),
    fc.string({ unit: fc.constantFrom("a", "\n"), maxLength: 4 }),
  );
  fc.assert(
    fc.property(files, files, (before, after) => {
      expect(Object.entries(applyChanges(before, changesBetween(before, after)))).toEqual(
        Object.entries(after),
      );
      expect(changesBetween(after, after)).toEqual([]);
    }),
    { seed: 7, numRuns: 500 },
  );
});
