import { expect, test, vi } from "vitest";
import { editFile } from "../features/editor/file-edits";
import { Notices } from "../ui/notices.svelte";
import { SketchDocument } from "./sketch-document.svelte";
import { createSketch } from "./sketch/sketch";

vi.mock("./assets/asset-store", () => ({ readAssets: async () => [], writeAssets: async () => {} }));
vi.stubGlobal("location", { hash: "" });

/** A document with an example open. `told` lists the changes that it tells of. */
function documentWith(source) {
  const library = { rememberOpen() {}, save: vi.fn(async ({ id }) => ({ id })) };
  const doc = new SketchDocument(library, new Notices());
  doc.show(createSketch({ id: "example-a", origin: "example", seed: 1, files: { "main.ts": source } }));
  const told = [];
  doc.on("changed", (changes) => told.push(...changes));
  return { doc, library, told };
}

const inMain = (...edits) => ({ kind: "text", file: "main.ts", edits });

test("an edit is told of with its range, and makes an example a draft when it is saved", async () => {
  const { doc, library, told } = documentWith("bd bd");
  const change = inMain({ from: 3, to: 5, text: "sn" });
  doc.edit([change]);
  expect([doc.sketch.files, told]).toEqual([{ "main.ts": "bd sn" }, [change]]);
  await doc.save();
  expect(library.save.mock.calls).toMatchObject([[{ origin: "draft", files: { "main.ts": "bd sn" } }]]);
  expect(doc.sketch.id).not.toBe("example-a");
});

test("changes of which one does not fit leave no trace", () => {
  const { doc, told } = documentWith("bd");
  const changes = [inMain({ from: 0, to: 2, text: "" }), inMain({ from: 1, to: 2, text: "" })];
  expect(() => doc.edit(changes)).toThrow(RangeError);
  expect([doc.sketch.files, doc.isEdited, told]).toEqual([{ "main.ts": "bd" }, false, []]);
});

test("the same files again, or those from a watched folder, are no edit", () => {
  const { doc, told } = documentWith("a\nb\n");
  doc.replaceFiles({ "main.ts": "a\nb\n" });
  doc.followDisk({ "main.ts": "a\nc\n" });
  expect([doc.isEdited, told]).toEqual([false, [inMain({ from: 2, to: 4, text: "c\n" })]]);
});

test("edits are saved before another sketch takes their place", () => {
  const { doc, library } = documentWith("bd");
  doc.replaceFiles({ "main.ts": "sn" });
  doc.show(createSketch({ id: "b", origin: "new", seed: 1, files: { "main.ts": "" } }));
  expect(library.save.mock.calls).toMatchObject([[{ files: { "main.ts": "sn" } }]]);
  expect([doc.sketch.id, doc.isEdited]).toEqual(["b", false]);
});

test.each([
  ["the same text", "a\nb\nc", { from: 4, to: 5, text: "x" }],
  ["other line ends", "a\r\nb\nc", { from: 0, to: 6, text: "a\nb\nx" }],
  ["a byte-order mark", "\uFEFFa\nb\nc", { from: 0, to: 6, text: "a\nb\nx" }],
  ["a shorter text", "a", { from: 0, to: 1, text: "a\nb\nx" }],
])("a key in the editor gives the editor's text when the document has %s", (_, source, edit) => {
  const { doc, told } = documentWith(source);
  editFile(doc, "main.ts", [{ from: 4, to: 5, text: "x" }], "a\nb\nx");
  expect([doc.sketch.files["main.ts"], told]).toEqual(["a\nb\nx", [inMain(edit)]]);
});
