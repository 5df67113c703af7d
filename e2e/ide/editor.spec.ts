import { expect } from "@playwright/test";
import { test } from "../fixtures/playground";
import { codeOf } from "../fixtures/site";

test.use({ editor: "untyped" });

async function write(page, text) {
  await page.locator(".monaco-editor .view-lines").click();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.insertText(text);
}

async function goToEndOf(page, line) {
  await page.locator(".view-line", { hasText: line }).click();
  await page.keyboard.press("End");
}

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
  await expect(page.getByRole("status", { name: "Run state" })).toContainText("Refused");
  expect(await playground.logs()).toHaveLength(1);

  // From the start of a long bar, so that the countdown lasts.
  await playground.reset();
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

test("each file has its own undo history, and Escape leaves the editor", async ({ page, playground }) => {
  await playground.run({ "main.ts": "// main", "a.ts": "// a" });
  const code = page.locator(".monaco-editor .view-lines");
  for (const name of ["main.ts", "a.ts"]) {
    await page.getByRole("tab", { name }).click();
    await code.click({ timeout: 60_000 });
    await page.keyboard.type("!");
  }
  await page.getByRole("tab", { name: "main.ts" }).click();
  await code.click();
  await page.keyboard.press("ControlOrMeta+Z");
  expect(await page.evaluate(() => window.attacca.files())).toEqual({
    "main.ts": "// main",
    "a.ts": "// a!",
  });
  await page.keyboard.press("Escape");
  await expect(page.getByRole("region", { name: "Stage" })).toBeFocused();
});

test("the code is coloured although the browser is never idle", async ({ page, playground }) => {
  await playground.run('// A comment\nconst answer = "yes";');
  await page.addInitScript(() => (window.requestIdleCallback = () => 0));
  await page.reload();
  const tokens = page.locator(".view-line", { hasText: "answer" }).locator("span > span");
  await expect(tokens.first()).toHaveText("const", { timeout: 60_000 });
});

test("a refused run is marked until a later one takes over", async ({ page, playground }) => {
  const state = page.getByRole("status", { name: "Run state" });
  await playground.run("// fine");
  await playground.attempt('throw new Error("no");');
  await expect(state).toContainText("the last run plays on");
  await expect(page.locator(".fault-line")).toHaveCount(1, { timeout: 60_000 });
  await playground.run("// mended");
  await expect(state).toContainText("took over");
  await expect(page.locator(".fault-line")).toHaveCount(0);
});
