// What users have stored with a release opens whole in every later one. e2e/formats/ has a fixture of each version.
import { readFileSync } from "node:fs";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { builtInCourse } from "../../features/learn/course/built-in";
import { Progress } from "../../features/learn/course/progress.svelte";
import { readWorkshop } from "../../features/learn/workshop/read-workshop";
import { readWorkshopLink } from "../../features/learn/workshop/workshop-link";
import { workshopFormat } from "../../features/learn/workshop/workshop-store";
import { SetList } from "../../features/perform/set-list/set-list.svelte";
import { examples } from "../examples/examples";
import { draftFormat } from "../library/draft-record";
import { Journal } from "../library/journal";
import { historyFormat } from "../library/versions";
import { readLink } from "../link/link";
import { Preference } from "../storage/preference.svelte";
import { storedShortcuts } from "../storage/shortcuts";
import { readSketchId } from "../storage/sketch-id";
import { memoryStorage } from "../storage/testing/memory-storage";
import { gatherSketches } from "../zip/gather";
import { readZip } from "../zip/read-zip";
import { latestVersion } from "./format";
import { MARKDOWN_MIGRATIONS, MIGRATIONS } from "./migrations";
import { presentName, RENAMED_LESSONS } from "./renames";

const bytesOf = (file) => readFileSync(`e2e/formats/${file}`);
const textOf = (file) => bytesOf(file).toString().trim();
const jsonOf = (file) => JSON.parse(textOf(file));

function storageWith(key, text) {
  const { storage, items } = memoryStorage();
  items.set(`attacca.${key}`, text);
  return storage;
}

function expectNightClass(handout) {
  const { id, title, lessons } = readWorkshop(handout);
  expect([id, title, lessons.map(({ key }) => key)]).toEqual([
    "night-class",
    "Nuit blanche 🌙",
    ["kick", "hardware"],
  ]);
}

/** For each format, what its fixture of version `n` holds. */
const CHECKS = {
  async "sketch-link"(n) {
    const { sketch, assets } = await readLink(textOf(`sketch-${n}.link.txt`));
    expect(sketch).toMatchObject({ seed: 1, title: "Nuit 🌙", files: { "main.ts": "// a" } });
    expect(assets).toMatchObject([{ name: "é.bin", blob: { size: 3 } }]);
  },
  "workshop-link"(n) {
    expectNightClass(readWorkshopLink(textOf(`workshop-${n}.link.txt`).replace(/^[^#]*/, "")).handout);
  },
  markdown(n) {
    expectNightClass({ name: "", texts: [{ name: "a.md", text: textOf(`workshop-${n}.md`) }], assets: [] });
  },
  async "exported-sketch"(n) {
    const { bundles } = await gatherSketches(await readZip(new File([bytesOf(`export-${n}.zip`)], "a.zip")));
    expect(bundles).toMatchObject([
      { sketch: { title: "Nuit: été", seed: 7, files: { "b.ts": "" } }, assets: [{ name: "é?.bin" }] },
    ]);
  },
  draft(n) {
    const { sketch, journal } = jsonOf(`library-${n}.json`);
    expect(draftFormat.read(sketch)).toMatchObject({
      id: "kept",
      title: "Nuit",
      seed: 7,
      files: { "main.ts": "console.log('second');" },
      network: false,
      revision: "r2",
    });
    const storage = storageWith("draft.unfinished.tab", JSON.stringify(journal));
    expect(new Journal(storage, "other").leftovers()).toMatchObject([
      { record: { id: "unfinished", seed: 3 } },
    ]);
  },
  history(n) {
    expect(historyFormat.read(jsonOf(`library-${n}.json`).history)).toEqual({
      atMs: 1790000001000,
      files: { "main.ts": "console.log('first');" },
      wasRun: true,
    });
  },
  "sketch-id"(n) {
    expect(readSketchId(textOf(`sketch-id-${n}.json`))).toBe("example-welcome");
  },
  workshop(n) {
    const { id, handout } = workshopFormat.read(jsonOf(`stored-workshop-${n}.json`));
    expect([id, readWorkshop(handout).lessons[0].title]).toEqual(["beats", "One"]);
  },
  progress(n) {
    const progress = new Progress(storageWith("progress.", textOf(`progress-${n}.json`)), "");
    expect([progress.current, progress.of("one circle")]).toMatchObject([
      "one drum",
      { done: true, draft: "x1" },
    ]);
  },
  preference(n) {
    const storage = storageWith("preference.theme", textOf(`preference-${n}.json`));
    expect(new Preference(storage, "theme", v.string(), "dark").value).toBe("light");
  },
  shortcuts(n) {
    const storage = storageWith("preference.shortcuts", textOf(`shortcuts-${n}.json`));
    expect(storedShortcuts(storage).value).toEqual({ restart: ["F8"], stop: [] });
  },
  "set-list"(n) {
    const storage = storageWith("preference.set-list", textOf(`set-list-${n}.json`));
    expect(new SetList(storage, { doc: { on() {} } }).entries).toEqual([
      { id: "1x9k", sketchId: "example-welcome", title: "Welcome" },
    ]);
  },
};

describe.each(Object.entries({ ...MIGRATIONS, markdown: MARKDOWN_MIGRATIONS }))("%s", (format, steps) => {
  const versions = Array.from({ length: latestVersion(steps) }, (_, index) => index + 1);
  test.each(versions)("version %i opens whole", (version) => CHECKS[format](version));
});

const released = jsonOf("released-names.json");

test("progress in each released lesson leads to a lesson: a new title needs a line in RENAMED_LESSONS", () => {
  expect(builtInCourse().lessons.map(({ key }) => key)).toEqual(
    expect.arrayContaining(released.lessons.map((key) => presentName(RENAMED_LESSONS, key))),
  );
});

test("each released example keeps its id, which set lists hold", () => {
  expect(examples().map(({ id }) => id)).toEqual(expect.arrayContaining(released.examples));
});
