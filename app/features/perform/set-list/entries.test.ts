import * as v from "valibot";
import { expect, test } from "vitest";
import { Format } from "../../../document/formats/format";
import { MIGRATIONS } from "../../../document/formats/migrations";
import { moved, onwards, placeIn, storedEntries } from "./entries";

/** Sketch "a" is first and third. */
const entries = [..."abac"].map((sketchId, index) => ({ id: `${index}`, sketchId, title: "" }));
const idsOf = (some) => some.map(({ id }) => id).join("");

test.each([
  ["a", undefined, "123", ""],
  ["a", "2", "3", "10"],
  ["c", "0", "", "210"],
  ["other", undefined, "0123", ""],
  ["other", "1", "23", "10"],
  ["other", "removed", "0123", ""],
])(
  "with %s open after a move to entry %s, %j come next and %j came before",
  (openId, lastId, next, before) => {
    const place = placeIn(entries, openId, lastId);
    expect([1, -1].map((direction) => idsOf(onwards(entries, place, direction)))).toEqual([next, before]);
  },
);

test("an entry moves to any index", () => {
  expect([-1, 0, 1, 3, 9].map((index) => idsOf(moved(entries, entries[1], index)))).toEqual([
    "1023",
    "1023",
    "0123",
    "0231",
    "0231",
  ]);
});

test("version 1 is read, and a list with an id twice is damaged", () => {
  const read = (text) =>
    new Format(v.object({ value: storedEntries }), MIGRATIONS["set-list"]).readJson(text);
  const entry = '{"id":"1x9k","sketchId":"example-welcome","title":"Welcome"}';
  expect(read(`{"version":1,"value":[${entry}]}`)).toEqual({
    value: [{ id: "1x9k", sketchId: "example-welcome", title: "Welcome" }],
  });
  expect(read(`{"version":1,"value":[${entry},${entry}]}`)).toBe("damaged");
});
