import { expect } from "@playwright/test";
import { test } from "../fixtures/playground";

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
  await playground.run(`import { createVisualisation, loop } from "attacca"; loop("a", "c3*4"); let n = 0;
    setInterval(() => ++n === 1 && (globalThis.starts = (globalThis.starts ?? 0) + 1), 10);
    createVisualisation.setup(({ onRender }) => onRender(({ bar }) => (globalThis.heard = { bar, seconds: tap.context.currentTime }))).render();`);
  const timer = page.getByRole("timer");
  await page.getByLabel("Tempo").fill("480");
  await page.keyboard.press("Enter");
  const barsPerSecond = async () => {
    const from = await playground.peek("heard");
    await playground.listen(1);
    const to = await playground.peek("heard");
    return (to.bar - from.bar) / (to.seconds - from.seconds);
  };
  await expect.poll(barsPerSecond).toBeCloseTo(2, 1);
  await expect.poll(async () => parseInt(await timer.innerText())).toBeGreaterThanOrEqual(6);
  const level = page.getByRole("meter", { name: "Level" });
  await expect(level).not.toHaveAttribute("aria-valuenow", "0");
  await page.getByLabel("Volume").fill("0");
  await expect(level).toHaveAttribute("aria-valuenow", "0");
  // The first bar may be over before this test looks, so the page notes what it shows.
  await timer.evaluate((timer) => {
    window.shown = [];
    const observer = new MutationObserver(() => window.shown.push(timer.textContent));
    observer.observe(timer, { subtree: true, childList: true, characterData: true });
  });
  expect(await playground.peek("starts")).toBe(1);
  await page.getByRole("button", { name: "Restart" }).click();
  await expect.poll(() => page.evaluate(() => window.shown)).toContainEqual(expect.stringMatching(/^1\./));
  await expect.poll(() => playground.peek("starts")).toBe(2);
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

test("a screen reader is told of a second refusal, however quick", async ({ page, playground }) => {
  for (const word of ["first", "second"]) {
    await playground.attempt(`throw new Error("${word}");`);
    await expect(page.locator(".announcer")).toContainText(word);
  }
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
