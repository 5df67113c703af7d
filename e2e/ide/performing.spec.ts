import { expect } from "@playwright/test";
import { expectAccessible } from "../fixtures/axe";
import { test } from "../fixtures/playground";
import { codeOf } from "../fixtures/site";

const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
const isFullScreen = (page) => page.evaluate(() => document.fullscreenElement !== null);

const WHITE = `onRender(() => {});
globalThis.runs = (globalThis.runs ?? 0) + 1;
const gap =          1;
createVisualisation.setup(({ onNoteDown }) => onNoteDown(({ note }) => console.log(note))).render();
`;

/** The red of the screen at a point, with all that lies over the stage. */
async function redAt(page, x, y) {
  const png = await page.screenshot({ clip: { x, y, width: 1, height: 1 } });
  return page.evaluate(async (base64) => {
    const context = new OffscreenCanvas(1, 1).getContext("2d");
    context.drawImage(await createImageBitmap(new Blob([Uint8Array.fromBase64(base64)])), 0, 0);
    return context.getImageData(0, 0, 1, 1).data[0];
  }, png.toString("base64"));
}

/** Gives the function that counts the wake locks held. A headless browser has no screen to keep awake. */
async function countWakeLocks(page) {
  await page.evaluate(() => {
    window.locks = 0;
    navigator.wakeLock.request = async () => (window.locks++, { release: async () => void window.locks-- });
  });
  return () => page.evaluate(() => window.locks);
}

test.describe(() => {
  test.use({ editor: "untyped" });

  test("the code lies legibly over the whole picture, hides by one key, and nothing restarts", async ({
    page,
    playground,
  }) => {
    await playground.run(WHITE);
    const line = page.locator(".view-line", { hasText: "gap" });
    await expect(line).toBeVisible({ timeout: 60_000 });
    const locks = await countWakeLocks(page);
    const stage = page.locator("iframe");
    const before = await stage.boundingBox();

    await page.keyboard.press("ControlOrMeta+Shift+F");
    await expect.poll(() => stage.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
    await expect.poll(() => isFullScreen(page)).toBe(true);
    await expect.poll(locks).toBe(1);
    await expect(button(page, "Options")).toHaveCount(0);
    await expect(page.getByRole("tab")).toHaveCount(0);
    await expect(line).toHaveCSS("font-size", "16px");
    const { x, y, height } = await line.boundingBox();
    const inTheGap = () => redAt(page, x + 150, y + height / 2);
    await expect.poll(inTheGap).toBeLessThan(50);
    expect(await redAt(page, x + 600, y + height / 2)).toBe(255);

    // Escape leaves the editor and no more. Hidden code takes no typing: the keys play.
    await page.keyboard.press("Escape");
    await page.keyboard.press("F4");
    await expect.poll(inTheGap).toBe(255);
    await page.keyboard.press("a");
    await expect.poll(() => playground.texts()).toEqual(["C4"]);
    await stage.click();
    await page.keyboard.press("F4");
    await expect(page.getByRole("textbox", { name: /^Code/ })).toBeFocused();
    await page.keyboard.press("ControlOrMeta+End");
    await page.keyboard.insertText("nope;");
    expect(await codeOf(page)).toBe(`${WHITE}nope;`);
    expect(await playground.peek("runs")).toBe(1);

    // With the code hidden, an error is a lamp in the corner, and words for a screen reader.
    await page.keyboard.press("F4");
    await page.keyboard.press("ControlOrMeta+Enter");
    await expect(page.locator(".announcer")).toHaveText(/^Refused.*main\.ts:5:1.*nope/);
    const lamp = await page.getByRole("status", { name: "Run state" }).locator("..").boundingBox();
    expect(lamp.width).toBeLessThan(30);

    // The palette shows here, and so does a menu of the hidden header.
    await page.keyboard.press("F1");
    await expect(page.getByRole("dialog", { name: "Command palette" })).toBeVisible();
    await page.keyboard.type("Options");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("dialog", { name: "Options" })).toBeFocused();

    await page.keyboard.press("ControlOrMeta+Shift+F");
    await expect.poll(() => stage.boundingBox()).toEqual(before);
    await expect.poll(() => isFullScreen(page)).toBe(false);
    expect(await locks()).toBe(0);
    expect(await playground.peek("runs")).toBe(2);
  });
});

test.describe(() => {
  test.use({ hasTouch: true, viewport: { width: 1180, height: 820 }, midi: {} });

  test("by touch and without a full screen, the bar rests, and a question waits behind it", async ({
    page,
    playground,
  }) => {
    await page.evaluate(() => {
      Element.prototype.requestFullscreen = () => Promise.reject(new TypeError("refused"));
    });
    await button(page, "Learn").tap();
    await button(page, "Perform").tap();
    await button(page, /^Hide the code/).tap();
    await expect(page.getByRole("dialog")).toHaveCount(0);
    await expect(page.getByRole("region", { name: "Learn" })).toHaveCount(0);
    await expect(button(page, "Full screen")).toBeVisible();

    await playground.run(
      `import { WebMidi } from "webmidi"; void WebMidi.enable({ sysex: true }).catch(() => {});`,
    );
    await expect(button(page, "1 notice")).toBeVisible();
    await expect(button(page, "Allow SysEx")).not.toBeInViewport();
    await button(page, "1 notice").tap();
    await expectAccessible(page, "a notice in performance mode");
    await button(page, "Allow SysEx").tap();
    await expect(button(page, "1 notice")).toHaveCount(0);

    const leave = button(page, /^Leave/);
    await expect(leave.locator("..")).toHaveCSS("opacity", "0");
    await expect(leave).toHaveCSS("pointer-events", "none");
    await button(page, "Show the controls").tap();
    await leave.tap();
    await expect(page.getByRole("region", { name: "Learn" })).toBeVisible();
  });
});

test("the player keeps the screen awake while it fills it", async ({ page }) => {
  await page.goto("?view=player#code=%2F%2F");
  const locks = await countWakeLocks(page);
  await button(page, "Full screen").click();
  await expect.poll(locks).toBe(1);
  await page.evaluate(() => document.exitFullscreen());
  await expect.poll(locks).toBe(0);
});

test("an error that keeps changing its words is announced once", async ({ page, playground }) => {
  await playground.run("let n = 0; setInterval(() => console.error(`wrong ${++n}`), 50);");
  const announcer = page.locator(".announcer");
  await expect(announcer).toHaveText(/^Playing, with an error.*wrong \d+/);
  const said = await announcer.textContent();
  const count = (await playground.logs()).length;
  await expect.poll(async () => (await playground.logs()).length).toBeGreaterThan(count + 20);
  expect(await announcer.textContent()).toBe(said);
  await button(page, "Stop").click();
  await expect(announcer).toHaveText("Stopped");
});
