import { readdirSync, readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { expectAccessible } from "../fixtures/axe";
import { test } from "../fixtures/playground";
import { codeOf } from "../fixtures/site";

const EXAMPLES = readdirSync("examples").filter((file) => file.endsWith(".ts")).length;

const opener = (page) => page.getByRole("button", { name: "Open", exact: true });
const surface = (page) => page.getByRole("dialog", { name: "Open" });
const cards = (page) => page.getByRole("list", { name: "Examples" }).getByRole("button");

/** A picture's size, and the share of it that is clearly unlike its average colour. */
async function examine(image) {
  image.loading = "eager";
  await image.decode();
  const context = new OffscreenCanvas(96, 60).getContext("2d");
  context.drawImage(image, 0, 0, 96, 60);
  const { data } = context.getImageData(0, 0, 96, 60);
  const pixels = Array.from({ length: 96 * 60 }, (_, index) => [...data.subarray(4 * index, 4 * index + 3)]);
  const mean = [0, 1, 2].map((part) => pixels.reduce((sum, pixel) => sum + pixel[part], 0) / pixels.length);
  const unlike = pixels.filter((pixel) => pixel.some((value, part) => Math.abs(value - mean[part]) > 32));
  return { size: [image.naturalWidth, image.naturalHeight], share: unlike.length / pixels.length };
}

test("every example has a real picture, and is found and opened from the keyboard", async ({
  page,
  playground,
}) => {
  const fetched = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  expect(fetched.filter((address) => /\.webp|Gallery/.test(address))).toEqual([]);

  await opener(page).press("Enter");
  await expect(cards(page)).toHaveCount(EXAMPLES);
  await expect(surface(page).locator("[aria-current=true]")).toHaveAccessibleName(/^Welcome/);
  for (const card of await cards(page).all()) {
    const { size, share } = await card.locator("img").evaluate(examine);
    expect(size).toEqual([480, 300]);
    expect(share, await card.innerText()).toBeGreaterThan(0.02);
  }
  await expectAccessible(page, "Open without drafts");

  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowRight");
  await expect(cards(page).nth(1)).toBeFocused();
  await page.keyboard.press("ArrowDown");
  const [above, below] = await Promise.all(
    [cards(page).nth(1), page.locator(":focus")].map((card) => card.boundingBox()),
  );
  expect([below.x, below.y > above.y]).toEqual([above.x, true]);
  await page.keyboard.press("End");
  await expect(cards(page).last()).toBeInViewport({ ratio: 1 });

  const search = surface(page).getByRole("searchbox");
  await search.fill("truchet");
  await surface(page).getByRole("button", { name: "Calm" }).press("Enter");
  await expect(surface(page)).toContainText("No example under Calm has those words. There is one under All.");
  await surface(page).getByRole("button", { name: "Beats" }).press("Enter");
  await expect(cards(page)).toHaveText([/Acid maze/]);
  await search.press("Enter");
  await expect(surface(page)).toBeHidden();
  await expect.poll(() => codeOf(page)).toBe(readFileSync("examples/acid-maze.ts", "utf8"));
  await expect(page.getByLabel("Tempo", { exact: true })).toHaveValue("126");
  expect(await playground.logs()).toEqual([]);
});

test.describe("on a small touch screen", () => {
  test.use({ viewport: { width: 1024, height: 600 }, hasTouch: true });

  test("drafts stand beside the examples, and a delete is undone in place", async ({ page, playground }) => {
    await playground.run("// Mine: a draft.");
    await opener(page).tap();
    const mine = surface(page).getByRole("button", { name: /^Mine/ });
    await expect(mine).toBeInViewport({ ratio: 1 });
    await expect(cards(page).nth(2)).toBeInViewport({ ratio: 1 });
    await expect(surface(page)).toBeInViewport({ ratio: 1 });
    await expect(surface(page).getByRole("searchbox")).not.toBeFocused();
    await expectAccessible(page, "Open with drafts");

    await surface(page).getByRole("button", { name: "Delete Mine" }).tap();
    await expect(mine).toBeHidden();
    const undo = surface(page).getByRole("button", { name: "Undo" });
    await expect(undo).toBeFocused();
    await undo.tap();
    await surface(page).getByRole("button", { name: "Rename Mine" }).tap();
    await page.keyboard.press("Escape");
    await expect(mine).toBeFocused();

    await cards(page).filter({ hasText: "Typewriter" }).tap();
    await expect.poll(() => codeOf(page)).toMatch(/^\/\/ Typewriter/);
  });
});
