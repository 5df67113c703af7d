import { expect, test } from "vitest";
import { memoryStorage } from "../../../document/storage/testing/memory-storage";
import { Progress } from "./progress.svelte";

// What learners have stored. It must be read for ever.
const VERSION_1 = '{"version":1,"current":"b","lessons":[{"done":true,"draft":"x1","key":"a"}]}';

test("version 1 is read, and each workshop has its own", () => {
  const { storage, items } = memoryStorage();
  items.set("attacca.progress.beats", VERSION_1);
  const progress = new Progress(storage, "beats");
  expect([progress.current, progress.of("a"), progress.of("b")]).toEqual([
    "b",
    { key: "a", done: true, draft: "x1" },
    {},
  ]);
  expect(new Progress(storage, "").current).toBeUndefined();
});

test("two tabs keep each other's marks", () => {
  const { storage } = memoryStorage();
  const [one, other] = [new Progress(storage, ""), new Progress(storage, "")];
  one.note("a", { done: true });
  other.note("a", { draft: "x" });
  one.current = "b";
  expect(new Progress(storage, "").of("a")).toMatchObject({ done: true, draft: "x" });
});

test("it goes on in memory when the storage is full, and is stored later", () => {
  const { storage, browser } = memoryStorage();
  const progress = new Progress(storage, "");
  progress.current = "a";
  browser.isFull = true;
  progress.note("a", { done: true });
  browser.isFull = false;
  progress.current = "b";
  expect(new Progress(storage, "").of("a").done).toBe(true);
});

test("a newer version's record is left untouched", () => {
  const { storage, items } = memoryStorage();
  items.set("attacca.progress.", '{"version":2}');
  const progress = new Progress(storage, "");
  progress.note("a", { done: true });
  expect(progress.of("a").done).toBe(true);
  progress.forget();
  expect(items.get("attacca.progress.")).toBe('{"version":2}');
});
