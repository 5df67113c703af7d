import * as v from "valibot";
import { afterEach, expect, test } from "vitest";
import { Progress } from "../../features/learn/course/progress.svelte";
import { frontMatter } from "../../features/learn/workshop/front-matter";
import { partOf, seal, sizes, sizesOf, textOf, unseal } from "../link/envelope";
import { Preference } from "../storage/preference.svelte";
import { storedShortcuts } from "../storage/shortcuts";
import { memoryStorage } from "../storage/testing/memory-storage";
import { Format } from "./format";
import { MARKDOWN_MIGRATIONS } from "./migrations";
import { RENAMED_COMMANDS } from "./renames";

/** Version 2 renames `speed`, and version 3 doubles it. The steps change what they are given. */
const steps = {
  2: (older) => Object.assign(older, { bpm: older.speed }),
  3: (older) => Object.assign(older, { bpm: 2 * older.bpm }),
};
const third = new Format(v.object({ bpm: v.number() }), steps);

afterEach(() => {
  delete MARKDOWN_MIGRATIONS[2];
  delete RENAMED_COMMANDS.rewind;
});

test.each([
  [{ version: 1, speed: 60 }, { bpm: 120 }],
  [{ version: 2, bpm: 60 }, { bpm: 120 }],
  [{ version: 3, bpm: 60 }, { bpm: 60 }],
  [{ version: 4, bpm: 60 }, "newer"],
  [{ version: 3, speed: 60 }, "damaged"],
  [{ version: 0, bpm: 60 }, "damaged"],
  [{ version: 1.5, bpm: 60 }, "damaged"],
  [{ version: "3", bpm: 60 }, "damaged"],
  [null, "damaged"],
])("%j is read as %j, and is left as it was", (stored, expected) => {
  const before = structuredClone(stored);
  expect(third.read(stored)).toEqual(expected);
  expect(stored).toEqual(before);
});

test("a format writes its own latest version", () => {
  expect([third.writeJson({ bpm: 1 }), new Format(v.object({}), {}).write({})]).toEqual([
    '{"version":3,"bpm":1}',
    { version: 1 },
  ]);
});

test("a record on which a step throws is damaged", () => {
  const format = new Format(v.object({}), { 2: (older) => older.missing.field });
  expect(format.read({ version: 1 })).toBe("damaged");
});

test("a link of an older version goes through the steps, and one of a newer is refused", () => {
  const first = new Format(v.object({ speed: v.number(), files: sizes }), {});
  const later = new Format(v.object({ bpm: v.number(), files: sizes }), steps);
  const parts = [partOf("a", "é")];
  const open = (sealed, format) =>
    unseal(sealed, { bytes: 1000 }, format, (table, take) => [table.bpm, textOf(take(table.files)[0])]);
  expect(open(seal(first, { speed: 60, files: sizesOf(parts) }, parts), later)).toEqual([120, "é"]);
  expect(() => open(seal(later, { bpm: 1, files: [] }, []), first)).toThrow("newer");
});

test("a preference migrates by its own steps", () => {
  const { storage, items } = memoryStorage();
  items.set("attacca.preference.size", '{"version":1,"value":"12"}');
  const size = new Preference(storage, "size", v.number(), 0, {
    2: ({ value }) => ({ value: Number(value) }),
  });
  size.value++;
  expect(items.get("attacca.preference.size")).toBe('{"version":2,"value":13}');
});

test("a workshop's Markdown without a version is the first, and migrates", () => {
  MARKDOWN_MIGRATIONS[2] = (text) => text.replace("Exercise", "Task");
  expect(frontMatter("## Exercise").rest).toBe("## Task");
  expect(frontMatter("---\nattacca: 2\n---\n## Exercise").rest).toBe("\n\n\n## Exercise");
});

test("a renamed command keeps the user's keys", () => {
  RENAMED_COMMANDS.rewind = "restart";
  const { storage, items } = memoryStorage();
  items.set("attacca.preference.shortcuts", '{"version":1,"value":{"rewind":["F8"],"unknown":["F9"]}}');
  expect(storedShortcuts(storage).value).toEqual({ restart: ["F8"], unknown: ["F9"] });
});

test("a lesson that was renamed twice keeps the learner's progress", () => {
  const { storage, items } = memoryStorage();
  items.set(
    "attacca.progress.",
    '{"version":1,"current":"a","lessons":[{"key":"a","done":true,"draft":"x"}]}',
  );
  const progress = new Progress(storage, "", { a: "b", b: "c" });
  progress.note("d", { done: true });
  expect([progress.current, progress.of("c")]).toEqual(["c", { key: "c", done: true, draft: "x" }]);
});
