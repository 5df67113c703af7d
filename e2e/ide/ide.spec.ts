import { expect } from "@playwright/test";
import { test } from "../fixtures/playground";
import { codeOf } from "../fixtures/site";

test.use({ editor: true });

async function write(page, text) {
  await page.locator(".monaco-editor .view-lines").click();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.insertText(text);
}

async function goToEndOf(page, line) {
  await page.locator(".view-line", { hasText: line }).click();
  await page.keyboard.press("End");
}

test("the editor completes, documents and type-checks the sketch API and Tone", async ({
  page,
  playground,
}) => {
  await playground.run(
    `import { tempo } from "attacca"; import * as Tone from "tone";\nconst bpm: string = 90;\ntempo(90);\n`,
  );
  await expect(page.locator(".squiggly-error")).toHaveCount(1, { timeout: 60_000 });
  await page.locator(".view-line", { hasText: "tempo(90)" }).getByText("tempo").hover();
  await expect(page.locator(".monaco-hover").first()).toContainText("beats per minute");
  // The hover covers the code for as long as the pointer stays.
  await page.mouse.move(1, 1);
  await page.locator(".monaco-editor .view-lines").click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("Tone.Membr", { delay: 50 });
  await expect(page.locator(".suggest-widget")).toContainText("MembraneSynth");
});

test("files are tabs, errors point into them, and a click goes there", async ({ page, playground }) => {
  await page.getByRole("button", { name: "Add a file" }).click();
  await page.getByLabel("File name").fill("key");
  await page.keyboard.press("Enter");
  await write(page, "export const root = await Promise.resolve(60);");
  await page.getByRole("tab", { name: "main.ts" }).click();
  await write(page, 'import { root } from "./key"; console.log(root);');
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await expect.poll(() => playground.texts()).toEqual(["60"]);

  const { problems } = await playground.attempt({
    "main.ts": 'import "./key";',
    "key.ts": '\r\nconst é = "𝄞"; JSON.parse(é);',
  });
  expect(problems).toMatchObject([{ file: "key.ts", line: 2, column: 22 }]);
  await page
    .getByRole("log")
    .getByRole("button", { name: /key\.ts/ })
    .last()
    .click();
  await expect(page.getByRole("tab", { name: "key.ts" })).toHaveAttribute("aria-selected", "true");
  await expect(page.locator(".squiggly-error")).toBeVisible();
  await page.keyboard.type("!");
  expect(await page.evaluate(() => window.attacca.files()["key.ts"])).toContain("JSON.!parse");
});

test("the draft survives a reload, also after an example was opened", async ({ page, playground }) => {
  await playground.run('// Mine: a draft.\nconsole.log("mine");');
  await page.reload();
  await expect.poll(() => playground.texts()).toEqual(["mine"]);
  await page.getByRole("button", { name: "Open" }).click();
  await page.getByRole("button", { name: /^Techno/ }).click();
  await expect(page.getByLabel("Tempo")).toHaveValue("130");
  await page.getByRole("button", { name: "Open" }).click();
  await page.getByRole("button", { name: /^Mine/ }).click();
  await expect.poll(() => playground.texts()).toEqual(["mine"]);
});

test("the transport sets tempo and volume, shows the level, and restarts", async ({ page, playground }) => {
  await playground.run(
    'import { loop } from "attacca"; let n = 0; loop("a", "c3*4"); setInterval(() => (globalThis.count = ++n), 10);',
  );
  await page.getByLabel("Tempo").fill("480");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("timer")).toHaveText(/^[6-9]\./, { timeout: 6000 });
  const level = page.getByRole("meter", { name: "Level" });
  await expect(level).not.toHaveAttribute("aria-valuenow", "0");
  await page.getByLabel("Volume").fill("0");
  await expect(level).toHaveAttribute("aria-valuenow", "0");
  const count = await playground.peek("count");
  await page.getByRole("button", { name: "Restart" }).click();
  await expect(page.getByRole("timer")).toHaveText(/^1\./);
  await expect.poll(() => playground.peek("count")).toBeLessThan(count);
});

test("the split is resized by dragging, and the stage follows", async ({ page, playground }) => {
  const width = () => playground.frame.evaluate(() => document.querySelector("canvas").width);
  const before = await width();
  const { x, y, height } = await page.getByLabel("Width of the code").boundingBox();
  await page.mouse.move(x + 2, y + height / 4);
  await page.mouse.down();
  await page.mouse.move(x + 202, y + height / 4, { steps: 4 });
  await page.mouse.up();
  await expect.poll(async () => Math.round((before - (await width())) / 20)).toBe(10);
});

test("run as you type takes only code that compiles, and the shortcut runs on the bar", async ({
  page,
  playground,
}) => {
  await page.getByRole("button", { name: "Options" }).click();
  await page.getByRole("switch", { name: "Run as you type" }).check();
  await page.keyboard.press("Escape");
  await write(page, "console.log(1);");
  await expect.poll(() => playground.texts()).toEqual(["1"]);
  await write(page, "console.log(2) +* ;");
  await playground.listen(1.2);
  expect(await playground.logs()).toHaveLength(1);

  await playground.run('import { tempo } from "attacca"; tempo(20);');
  await page.keyboard.press("ControlOrMeta+Shift+Enter");
  await expect(page.getByRole("button", { name: "Run on the bar" })).toContainText(/[1-4]/);
});

test("the computer keyboard plays outside text fields only", async ({ page, playground }) => {
  await playground.run(`import { createVisualisation } from "attacca"; createVisualisation.setup(({ onNoteDown, onNoteUp }) => {
    onNoteDown(({ note, source }) => console.log(note, source)); onNoteUp(({ note }) => console.log("up", note)); }).render(); // `);
  await page.locator(".monaco-editor .view-lines").click();
  await page.keyboard.press("g");
  await page.getByRole("tab", { name: "Console" }).click();
  await page.keyboard.press("a");
  await page.locator("iframe").click();
  await page.keyboard.press("x");
  await page.keyboard.down("w");
  await expect.poll(() => playground.texts()).toContain("C#5 keyboard");
  await page.locator(".monaco-editor .view-lines").click();
  await expect.poll(() => playground.texts()).toEqual(["C4 keyboard", "up C4", "C#5 keyboard", "up C#5"]);
});

test("text that comes from outside leaves the cursor in a line that it does not change, and can be undone", async ({
  page,
  playground,
}) => {
  await playground.run("// one\n// two\n// three");
  await goToEndOf(page, "three");
  await playground.run("// 1\n// 1.5\n// two\n// three");
  await page.keyboard.type("!");
  await expect.poll(() => codeOf(page)).toBe("// 1\n// 1.5\n// two\n// three!");
  for (let step = 0; step < 2; step++) await page.keyboard.press("ControlOrMeta+Z");
  await expect.poll(() => codeOf(page)).toBe("// one\n// two\n// three");
});

test("text that comes from outside is taken whole, with a line that the editor has indented", async ({
  page,
  playground,
}) => {
  await playground.run("{\n  // in\n}\n// end");
  await goToEndOf(page, "// in");
  await page.keyboard.press("Enter");
  await expect.poll(() => codeOf(page)).toBe("{\n  // in\n  \n}\n// end");
  await playground.run(`${await codeOf(page)}s`);
  await page.keyboard.type("1");
  await expect.poll(() => codeOf(page)).toBe("{\n  // in\n  1\n}\n// ends");
});

test("a screen reader is told of a second refusal, however quick", async ({ page, playground }) => {
  for (const word of ["first", "second"]) {
    await playground.attempt(`throw new Error("${word}");`);
    await expect(page.locator(".announcer")).toContainText(word);
  }
});
