import { expect, test } from "vitest";
import { Drafts } from "./drafts";
import { Shelf } from "./shelf";

const VERSION_1 =
  '{"version":1,"id":"a","seed":7,"files":{"main.ts":"// 𝄞"},"network":false,"savedAtMs":1797500000000}';
const holding = (text) =>
  new Drafts(new Shelf(() => ({ getItem: (key) => (key === "attacca.draft.a" ? text : null) })));

test("a version 1 draft opens whole", () => {
  expect(holding(VERSION_1).open("a")).toMatchObject({
    id: "a",
    seed: 7,
    files: { "main.ts": "// 𝄞" },
    network: false,
  });
});

test("a damaged or newer draft is named as such", () => {
  expect([holding("{").open("a"), holding('{"version":2}').open("a")]).toEqual(["damaged", "newer"]);
});

test("what the storage refuses is kept for as long as the page", () => {
  const drafts = holding(null);
  expect(drafts.save({ id: "b", seed: 1, files: { "main.ts": "x" }, network: false })).toBe(false);
  expect(drafts.open("b").files).toEqual({ "main.ts": "x" });
});
