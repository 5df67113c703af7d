import { expect } from "@playwright/test";
import { test } from "../fixtures/playground";

test.describe("Monaco", () => {
  test.use({ editor: true });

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

  test("types cross files and libraries, with signature help and examples on hover", async ({
    page,
    playground,
  }) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await playground.run({
      "main.ts": `import { tempo } from "liminalis";
import { Note } from "tonal";
import { linear } from "easing-utils";
import { root } from "../key";
const wrong: string = linear(await root) + Note.chroma("C");
tempo(90);
`,
      "key.ts": "export const root = Promise.resolve(1);",
    });
    await expect(page.locator(".squiggly-error")).toHaveCount(1, { timeout: 60_000 });
    await page.locator(".view-line", { hasText: "tempo(90)" }).getByText("tempo").hover();
    await expect(
      page.locator(".monaco-hover .monaco-tokenized-source", { hasText: '"attacca"' }),
    ).toBeVisible();
    await page.locator(".monaco-editor .view-lines").click({ position: { x: 5, y: 5 }, force: true });
    await page.keyboard.press("ControlOrMeta+End");
    await page.keyboard.type("tempo(");
    await expect(page.locator(".parameter-hints-widget")).toContainText("bpm: number");
    expect(errors).toEqual([]);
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
});

test("Stop and Run work from the stage's keys", async ({ page, playground }) => {
  const state = page.getByRole("status", { name: "Run state" });
  await playground.run("// empty");
  await page.locator("iframe").click();
  await page.keyboard.press("ControlOrMeta+.");
  await expect(state).toHaveText("Stopped");
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(state).toContainText("took over");
});

test("at 1024x600 every control is in sight, and keys move the split", async ({ page, playground }) => {
  await playground.run("// empty");
  await page.setViewportSize({ width: 1024, height: 600 });
  for (const button of await page.getByRole("button").all())
    await expect(button).toBeInViewport({ ratio: 0.99 });
  const split = page.getByLabel("Width of the code");
  await split.press("ArrowRight");
  await expect(split).toHaveAttribute("aria-valuenow", "52");
});
