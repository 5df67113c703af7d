import { expect, test } from "vitest";
import { Notices } from "../shell/notices.svelte";
import { Library } from "./library.svelte";
import { linkedSketch } from "./sketch";
import { memoryShelf } from "./testing/memory-shelf";

function openTab(shelf) {
  const notices = new Notices();
  return {
    library: new Library(shelf, memoryShelf().shelf, notices),
    said: () => notices.all.map(({ text }) => text),
  };
}
const withText = (sketch, text) => ({ ...sketch, files: { "main.ts": text } });
const sketch = linkedSketch({ "main.ts": "first" });

test("two tabs on one draft both keep their work", () => {
  const { shelf } = memoryShelf();
  const [one, two] = [openTab(shelf), openTab(shelf)];
  const draft = one.library.save(sketch);
  const same = two.library.find(draft.id);
  expect(one.library.save(withText(draft, "one")).id).toBe(draft.id);
  expect(two.library.save(withText(same, "two")).id).not.toBe(draft.id);
  expect(
    one.library.drafts
      .list()
      .map(({ files }) => files["main.ts"])
      .sort(),
  ).toEqual(["one", "two"]);
  expect(two.said()).toEqual([expect.stringContaining("Another tab")]);
});

test("full storage is said until a save succeeds", () => {
  const { shelf, storage } = memoryShelf();
  const { library, said } = openTab(shelf);
  storage.isFull = true;
  const draft = library.save(sketch);
  expect(said()).toEqual([expect.stringContaining("full")]);
  storage.isFull = false;
  library.save(draft);
  expect(said()).toEqual([]);
  expect(openTab(shelf).library.lastOpen()).toMatchObject({ id: draft.id, seed: sketch.seed });
});

test.each([
  ["{", "damaged"],
  ['{"version":2}', "newer"],
])("the last draft %s is called %s, and left as it is", (text, word) => {
  const { shelf } = memoryShelf();
  shelf.write("open", '{"version":1,"sketchId":"a"}');
  shelf.write("draft.a", text);
  const { library, said } = openTab(shelf);
  const opened = library.lastOpen();
  library.save(opened);
  expect(opened.id).toBe("example-welcome");
  expect(said()).toEqual([expect.stringContaining(word)]);
  expect(shelf.read("draft.a")).toBe(text);
});
