import { spawnSync } from "node:child_process";
import { readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { writeTypes } from "../../cli/folder/write-types.js";
import { serve } from "../../cli/serve.js";
import { withoutEditor } from "../fixtures/editor";
import { Playground } from "../fixtures/playground";
import { test as base } from "../fixtures/scratch";
import { SITE } from "../fixtures/site";
import { beep } from "../fixtures/wav";

const main = (word, more = "") => `import { createVisualisation, rack } from "attacca";
import { colour } from "./parts/colour";
let runs = { frames: 0 };
${more}
createVisualisation.setup(({ onRender }) => onRender(({ background }) => {
  background({ color: colour });
  Object.assign(globalThis, { word: "${word}", frames_: ++runs.frames });
})).render();
`;
const colour = (name) => ({ "parts/colour.ts": `export const colour = "${name}";` });

const test = base.extend({
  /** The page of a server that watches the scratch folder. */
  watched: async ({ page, scratch }, use) => {
    scratch.write({ "main.ts": main("one"), ...colour("red") });
    let server = await serve(SITE, { folder: scratch.root });
    await withoutEditor(page);
    await page.goto(server.url);
    await page.evaluate(() => window.attacca.ready);
    const playground = new Playground(page);
    await use({
      playground,
      says: (word) => expect.poll(() => playground.peek("word")).toBe(word),
      stop: () => server.close(),
      restart: async () => (server = await serve(SITE, { folder: scratch.root, port: server.address.port })),
    });
    server.close();
  },
});

test("every save swaps, however it is written, and a mistake leaves the run playing", async ({
  page,
  scratch,
  watched,
}) => {
  const { playground, says } = watched;
  await says("one");
  await expect.poll(() => playground.peek("frames_")).toBeGreaterThan(60);
  scratch.write(colour("blue"));
  await expect.poll(() => playground.pixel(), { intervals: [20] }).toBe("0,0,255");
  expect(await playground.peek("frames_")).toBeGreaterThan(60);

  const encodings = {
    "bom é": (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`,
    "utf-16 é": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
    "1252 é€": (text) => Buffer.from(text.replace("€", "\x80"), "latin1"),
  };
  for (const [word, encode] of Object.entries(encodings)) {
    scratch.write({ "main.ts.tmp": encode(main(word)) });
    renameSync(scratch.path("main.ts"), scratch.path("main.ts~"));
    renameSync(scratch.path("main.ts.tmp"), scratch.path("main.ts"));
    await says(word);
    expect((await page.evaluate(() => window.attacca.files()))["main.ts"]).toBe(main(word));
  }

  scratch.write({ "main.ts": main("sampled", `await rack({ kick: "Kick.wav" });`) });
  await expect.poll(() => playground.logs("error")).toMatchObject([{ line: 4 }]);
  await says("1252 é€");
  scratch.write({ "sounds/kick.wav": Buffer.from(beep()) });
  await says("sampled");
  await page.reload();
  await page.evaluate(() => window.attacca.ready);
  await says("sampled");

  rmSync(scratch.path("main.ts"));
  await expect(page.getByText("main.ts is missing")).toBeVisible();
  watched.stop();
  await expect(page.getByText("command does not answer")).toBeVisible();
  await says("sampled");
  scratch.write({ "main.ts": main("back") });
  await watched.restart();
  await says("back");
  await expect(page.getByRole("region", { name: "Notices" })).toHaveText("");
});

test("what is typed in the page outlives saves on disk, and never reaches it", async ({
  page,
  scratch,
  watched,
}) => {
  const typed = `// Typed here: a copy.\n${main("typed")}`;
  const code = page.getByRole("textbox", { name: "Code" });
  await code.fill(typed);
  const notices = page.getByRole("region", { name: "Notices" });
  await notices.getByRole("button", { name: "Dismiss" }).click();
  scratch.write({ "main.ts": main("two") });
  await expect(notices).toContainText("saves there wait");
  await expect(code).toHaveValue(typed);

  await notices.getByRole("button", { name: "Back to the folder" }).click();
  await watched.says("two");
  scratch.write({ "main.ts": main("three") });
  await watched.says("three");
  await page.getByRole("button", { name: "Open", exact: true }).click();
  await page.getByRole("button", { name: /^Typed here/ }).click();
  await expect(code).toHaveValue(typed);
  expect(readFileSync(scratch.path("main.ts"), "utf8")).toBe(main("three"));
});

test("with the declarations, TypeScript finds a sketch's mistakes and no others", ({ scratch }) => {
  const libraries = ["liminalis", "tone", "webmidi", "easing-utils", "tonal", "three", "d3"];
  const wrong = libraries.map((name) => `(await import("${name}")).nothing;`).join("\n");
  scratch.write({ "main.ts": main("one"), ...colour("red"), "wrong.ts": wrong });
  writeTypes(scratch.root, join(SITE, "types.json"));
  const { stdout } = spawnSync("npx", ["tsc", "-p", scratch.root, "--pretty", "false"], { encoding: "utf8" });
  expect(stdout.trim().split("\n")).toEqual(
    libraries.map(() => expect.stringMatching(/wrong\.ts.*'nothing'/)),
  );
});
