import { expect, test } from "vitest";
import { format } from "./format";

test.each([
  [["%cLoud%c and %d of %s", "color: red", "", 3.7, "four"], "Loud and 3 of four"],
  [["%f, %i, %o", "1.5 s", "x", { a: "b" }, "more"], '1.5, NaN, { a: "b" } more'],
  [["100%% of %s and %s", "%d"], "100% of %d and %s"],
  [["100%% %d"], "100%% %d"],
  [[5, "%d", 1], "5 %d 1"],
])("%j is shown as %s", (values, text) => expect(format(values, 100)).toBe(text));
