import { expect, test } from "vitest";
import { memoryShelf } from "../../../document/storage/testing/memory-shelf";
import { Progress } from "./progress.svelte";

// What learners have stored. It must be read for ever.
const VERSION_1 = '{"version":1,"current":"b","lessons":[{"done":true,"draft":"x1","key":"a"}]}';

test("version 1 is read, and each workshop has its own", () => {
  const { shelf, items } = memoryShelf();
  items.set("attacca.progress.beats", VERSION_1);
  const progress = new Progress(shelf, "beats");
  expect([progress.current, progress.of("a"), progress.of("b")]).toEqual([
    "b",
    { key: "a", done: true, draft: "x1" },
    {},
  ]);
  expect(new Progress(shelf, "").current).toBeUndefined();
});

test("two tabs keep each other's marks", () => {
  const { shelf } = memoryShelf();
  const [one, other] = [new Progress(shelf, ""), new Progress(shelf, "")];
  one.note("a", { done: true });
  other.note("a", { draft: "x" });
  one.current = "b";
  expect(new Progress(shelf, "").of("a")).toMatchObject({ done: true, draft: "x" });
});

test("it goes on in memory when the storage is full, and is stored later", () => {
  const { shelf, storage } = memoryShelf();
  const progress = new Progress(shelf, "");
  progress.current = "a";
  storage.isFull = true;
  progress.note("a", { done: true });
  storage.isFull = false;
  progress.current = "b";
  expect(new Progress(shelf, "").of("a").done).toBe(true);
});

test("a newer version's record is left untouched", () => {
  const { shelf, items } = memoryShelf();
  items.set("attacca.progress.", '{"version":2}');
  const progress = new Progress(shelf, "");
  progress.note("a", { done: true });
  expect(progress.of("a").done).toBe(true);
  progress.forget();
  expect(items.get("attacca.progress.")).toBe('{"version":2}');
});
