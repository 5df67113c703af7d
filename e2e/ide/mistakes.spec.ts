import { expect } from "@playwright/test";
import { drawing, MISTAKES } from "../fixtures/mistaken-sketches";
import { test } from "../fixtures/playground";

test("the page passes on each kind of answer", async ({ playground }) => {
  const firstOf = (wanted) => MISTAKES.find(([, kind]) => kind === wanted);
  const withBadSyntax = MISTAKES.find(([, , , text]) => text.includes("is curly"));
  for (const [source, , line, message] of [firstOf("refused"), withBadSyntax])
    expect((await playground.attempt(source)).problems).toMatchObject([{ line, message }]);

  for (const [kind, level] of Object.entries({ failed: "error", warned: "warn" })) {
    const [source, , line, text] = firstOf(kind);
    await playground.reset();
    await playground.run(source);
    await expect.poll(() => playground.logs()).toEqual([{ level, line, text }]);
  }
  await expect(playground.page.getByRole("status", { name: "Run state" })).toContainText(
    "Playing, with a warning",
  );
});

test("a warning comes once in a run, and again in the next", async ({ page, playground }) => {
  const source = drawing(
    "circle, context",
    `circle({ cx: 1, cy: 1, radius: 1, color: "red" }); context.fillStyle = "#" + (globalThis.drawn = (globalThis.drawn ?? 0) + 1) + "z";`,
  );
  for (const count of [2, 4]) {
    await playground.run(source);
    const from = await playground.peek("drawn");
    await expect.poll(() => playground.peek("drawn")).toBeGreaterThan(from + 20);
    await expect.poll(() => playground.texts("warn")).toHaveLength(count);
  }
  await expect(page.getByRole("log", { name: "Console" }).getByTitle("Times in a row")).toHaveCount(0);
});

test.describe("in the editor", () => {
  test.use({ editor: true });

  test("quick fixes straighten the quotes and add the import", async ({ page, playground }) => {
    await playground.attempt(
      `import { Note } from "tonal";\nNote.get("C"); // “fast”\nloop(“beat”, ‘bd sn’); Scale;`,
    );
    await page.locator(".view-line", { hasText: "beat" }).click({ timeout: 60_000 });
    for (const title of ["Mend the pasted characters", 'import { Note, Scale } from "tonal";']) {
      const fix = page.locator(".action-widget").getByText(title);
      // The type checker finds the unknown name in its own time.
      await expect(async () => {
        await page.keyboard.press("Alt+Enter");
        await expect(fix).toBeVisible({ timeout: 2000 });
      }).toPass({ timeout: 60_000 });
      await page.keyboard.press("Enter");
      await expect(fix).toBeHidden();
    }
    const files = await page.evaluate(() => window.attacca.files());
    expect(files).toEqual({
      "main.ts": `import { Note, Scale } from "tonal";\nNote.get("C"); // “fast”\nloop("beat", 'bd sn'); Scale;`,
    });
    await playground.run(files);
  });
});
