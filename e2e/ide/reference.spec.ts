import { expect } from "@playwright/test";
import { expectAccessible } from "../fixtures/axe";
import { peakSince } from "../fixtures/peak-since";
import { test } from "../fixtures/playground";
import { referenceEntries } from "../fixtures/reference-entries";
import { codeOf } from "../fixtures/site";
import { showsPicture } from "../fixtures/stage-picture";
import { beep } from "../fixtures/wav";

const MINE = `// Mine: not to be lost.\nimport { loop, rack } from "attacca";\nloop("a", "x", { instrument: rack({ x: "own.wav" }) });`;

const partsOf = (page) => {
  const pane = page.getByRole("region", { name: "Learn" });
  return {
    pane,
    field: pane.getByRole("searchbox"),
    button: (name) => pane.getByRole("button", { name }),
    heading: pane.getByRole("article").getByRole("heading", { level: 2 }),
    code: () => codeOf(page),
  };
};

test("the reference is searched and browsed from the keyboard", async ({ page, playground, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.setViewportSize({ width: 1024, height: 600 });
  const { pane, field, button, heading, code } = partsOf(playground.page);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  await press("Shift+F1");
  await expect(field).toBeFocused();
  await press("ArrowDown", "ArrowDown", "Enter", "ArrowDown");
  await expect(
    pane.getByRole("list", { name: "Set-up and events" }).getByRole("button").first(),
  ).toBeFocused();
  await expectAccessible(page, "the reference's topics");

  await press("Escape");
  await page.keyboard.type("revreb");
  const results = pane.getByRole("list", { name: "Results" }).getByRole("button");
  await expect(results.first()).toContainText(/loop.*reverb: The level of the reverb/s);
  await expectAccessible(page, "the reference's results");
  await press("Enter");
  await expect(heading).toHaveText("loop");
  await expect(heading).toBeFocused();
  await expect(pane.getByRole("row", { name: /^delay ?Time/ })).toContainText("The default is 3/16.");
  await expectAccessible(page, "an entry of the reference");

  await press("Tab", "Enter");
  await expect.poll(code).toContain('loop("stab"');
  await press("Tab", "Enter");
  await expect(pane.getByText("Copied.")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await code());
  await press("Escape");
  await expect(results.first()).toBeFocused();

  await press("Enter");
  await button("PatternSource").click();
  await expect(heading).toHaveText("PatternSource");
  await field.fill("<qzxwvk>");
  await expect(pane.getByText("Nothing matches “<qzxwvk>”")).toBeVisible();
});

// e2e/stepped/snippets.spec.ts plays every example.
test("Next leads through every entry, and one click runs its example with the files that it names", async ({
  page,
  playground,
}) => {
  const { pane, button, code } = partsOf(page);
  await page.keyboard.press("Shift+F1");
  await button("Starting a picture").click();
  await pane.getByRole("list", { name: "Starting a picture" }).getByRole("button").first().click();
  const article = pane.getByRole("article");

  const namingFiles = /"kick\.wav"|"logo\.png"/;
  const done = new Set();
  for (const { id, title, example } of referenceEntries()) {
    if (namingFiles.test(example) && !done.has(example)) {
      done.add(example);
      await button("Run example").click();
      await expect.poll(code, id).toBe(example);
      await expect(button("Run example")).toHaveAttribute("aria-busy", "false");
      const from = await playground.audioTime();
      await expect.poll(() => showsPicture(playground.frame, example), id).toBe(true);
      if (example.includes("kick.wav"))
        await expect.poll(() => peakSince(playground, from), id).toBeGreaterThan(0.01);
      expect(await playground.logs(), id).toEqual([]);
    }
    // In one call, since there are hundreds of entries.
    const shown = await article.evaluate((article) => {
      const [title, example] = ["h2", ".example code"].map((part) => article.querySelector(part).textContent);
      article.querySelector("nav .next")?.click();
      return { title, example };
    });
    expect(shown, id).toEqual({ title, example });
  }
  expect(done.size).toBeGreaterThan(1);
});

test("an example leaves the user's sketch as it was, and there is a way back", async ({
  page,
  playground,
}) => {
  const { pane, field, button, code } = partsOf(page);
  async function runExample(query, text) {
    await field.fill(query);
    await field.press("Enter");
    await button("Run example").click();
    await expect.poll(code).toContain(text);
  }
  await playground.addAsset("own.wav", beep());
  await playground.run(MINE);
  await page.keyboard.press("Shift+F1");

  await runExample("circle", "circle(");
  await runExample("rack", "kick.wav");
  // Edited, it is a sketch of the user's, and keeps its asset.
  const edited = `${await code()}// Edited.`;
  await playground.run(edited);
  await runExample("tempo", "waltz");
  await button("Back to “Example: rack”").click();
  await expect.poll(code).toBe(edited);
  await playground.run(edited);
  await button("Back to “Mine”").click();
  await expect.poll(code).toBe(MINE);
  await playground.run(MINE);
  await expect(button(/^Back to “/)).toBeHidden();

  await runExample("circle", "circle(");
  await pane.getByRole("button", { name: "Close this pane" }).click();
  await page.getByRole("button", { name: "Go back" }).click();
  await expect.poll(code).toBe(MINE);

  await page.keyboard.press("Shift+F1");
  await runExample("circle", "circle(");
  await page.reload();
  await page.evaluate(() => window.attacca.ready);
  expect(await code()).toBe(MINE);

  // A link's sketch is not in the library.
  const hash = `#code=${encodeURIComponent("// Linked: from a friend.")}`;
  await page.evaluate((hash) => (location.hash = hash), hash);
  await expect.poll(code).toContain("Linked");
  await page.keyboard.press("Shift+F1");
  await runExample("circle", "circle(");
  await button("Back to “Linked”").click();
  await expect.poll(code).toContain("Linked");
  expect(new URL(page.url()).hash).toBe(hash);
});

test.describe("in the full editor", () => {
  test.use({ editor: true });

  test("the command looks up the word at the cursor", async ({ page, playground }) => {
    const { pane, field } = partsOf(page);
    await playground.run(`import { pattern } from "attacca";\npattern("bd").euclid(3, 8);`);
    await page.locator(".monaco-editor .view-line").last().click();
    await page.keyboard.press("End");
    for (let step = 0; step < 9; step++) await page.keyboard.press("ArrowLeft");
    await page.keyboard.press("Shift+F1");
    await expect(field).toHaveValue("euclid");
    await expect(field).toBeFocused();
    await expect(pane.getByRole("listitem").first()).toContainText("pattern.euclid");
  });
});
