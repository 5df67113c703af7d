import fc from "fast-check";
import { expect, test } from "vitest";
import { changeBetween } from "./change-between";

test("only the lines that differ are replaced", () => {
  expect(changeBetween("a\nb\nc\n", "a\nB\nB\nc\n")).toEqual({ from: 2, to: 4, text: "B\nB\n" });
  expect(changeBetween("a\r\nb", "a\r\n")).toEqual({ from: 3, to: 4, text: "" });
});

test("the change turns any text into any other", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "\n", "\r\n", "🎹") });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const { from, to, text } = changeBetween(before, after);
      expect(from).toBeLessThanOrEqual(to);
      expect(before.slice(0, from) + text + before.slice(to)).toBe(after);
    }),
    { seed: 7, numRuns: 500 },
  );
});
