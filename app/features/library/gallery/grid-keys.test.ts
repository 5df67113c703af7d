import { expect, test } from "vitest";
import { cellAfter } from "./grid-keys";

// 0 1 2
// 3 4 5
// 6 7
test.each([
  ["ArrowRight", 2, 3],
  ["ArrowRight", 7, 7],
  ["ArrowLeft", 3, 2],
  ["ArrowLeft", 0, 0],
  ["ArrowDown", 1, 4],
  ["ArrowDown", 5, 7],
  ["ArrowDown", 6, 6],
  ["ArrowUp", 7, 4],
  ["ArrowUp", 2, 2],
  ["Home", 4, 0],
  ["End", 4, 7],
  ["Tab", 4, undefined],
])("%s leads from %i to %s", (key, from, to) => {
  expect(cellAfter(key, from, 8, 3)).toBe(to);
});
