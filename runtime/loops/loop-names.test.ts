import { expect, test } from "vitest";
import { namesFor } from "./loop-names";

const BEFORE = ["bd*4", "~ sn ~ sn", "hh*8"].map((likeness, index) => ({
  name: `loop ${index + 1}`,
  likeness,
}));

test.each([
  ["an insertion", ["c2 g2", "bd*4", "~ sn ~ sn", "hh*8"], [4, 1, 2, 3]],
  ["a removal", ["bd*4", "hh*8"], [1, 3]],
  ["a move", ["hh*8", "bd*4", "~ sn ~ sn"], [3, 1, 2]],
  ["a rewrite in its place", ["bd*4", "cp(3,8)", "hh*8"], [1, 2, 3]],
  ["an edit beside an insertion", ["bd*4", "oh(3,8)", "~ sn ~ [sn sn]", "hh*16"], [1, 4, 2, 3]],
  ["a copy", ["bd*4", "bd*4", "~ sn ~ sn", "hh*8"], [1, 4, 2, 3]],
  ["a removal, with a new loop elsewhere", ["~ sn ~ sn", "hh*8", "c2 g2"], [2, 3, 4]],
])("names survive %s", (_, likenesses, numbers) => {
  expect(namesFor(likenesses, BEFORE, [])).toEqual(numbers.map((number) => `loop ${number}`));
});

test("a name that the sketch itself gives is left to it", () => {
  expect(namesFor(["bd*4"], BEFORE.slice(0, 1), ["loop 1"])).toEqual(["loop 2"]);
});
