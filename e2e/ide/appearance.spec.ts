import { expect } from "@playwright/test";
import { expectAccessible } from "../fixtures/axe";
import { withoutEditor } from "../fixtures/editor";
import { test } from "../fixtures/playground";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const pane = (page, name) => page.getByRole("region", { name, exact: true });

/** Every control of the header is whole, in sight and clear of the others, in so many rows. */
async function expectHeader(page, rows) {
  const measure = (controls) => {
    const boxes = controls.map((each) => each.getBoundingClientRect()).filter(({ width }) => width > 0);
    const overlap = (a, b) =>
      a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    return {
      rows: new Set(boxes.map(({ top, height }) => Math.round((top + height / 2) / 20))).size,
      fits: boxes.every((a) => a.left >= 0 && a.right <= innerWidth && !boxes.some((b) => overlap(a, b))),
    };
  };
  await expect
    .poll(() => page.locator("header :is(button, input)").evaluateAll(measure))
    .toEqual({ rows, fits: true });
}

async function expectRoom(locator, width, height) {
  await expect(locator).toBeInViewport({ ratio: 0.99 });
  await expect.poll(async () => (await locator.boundingBox()).width).toBeGreaterThan(width);
  await expect.poll(async () => (await locator.boundingBox()).height).toBeGreaterThan(height);
}

test.describe(() => {
  test.use({ editor: "untyped" });

  test("the editor follows each theme and the text size, and axe finds nothing", async ({
    page,
    playground,
  }) => {
    test.slow();
    await playground.run("// A comment\nconst answer = 42;\n");
    const keyword = page.locator(".view-line").getByText("const");
    await expect(keyword).toBeVisible({ timeout: 60_000 });
    const player = await page.context().newPage();
    for (const [theme, colour] of [
      ["Light", "rgb(150, 67, 0)"],
      ["High contrast", "rgb(255, 199, 125)"],
      ["Dark", "rgb(232, 161, 92)"],
    ]) {
      await button(page, "Options").click();
      await page.getByRole("radio", { name: theme }).check();
      await expect(keyword).toHaveCSS("color", colour);
      await expectAccessible(page, `${theme}: the first screen with Options`);
      await page.keyboard.press("ControlOrMeta+Shift+F");
      await button(page, "Perform").press("Enter");
      await expectAccessible(page, `${theme}: performance mode`);
      await page.keyboard.press("ControlOrMeta+Shift+F");
      await player.goto("?view=player#code=%2F%2F");
      await expect(button(player, "Stop")).toBeVisible();
      await expectAccessible(player, `${theme}: the player`);
      await player.goto("about:blank");
    }

    await button(page, "Options").click();
    for (let step = 0; step < 4; step++) await button(page, "Larger text").click();
    await expect(button(page, "Larger text")).toBeDisabled();
    await expect(keyword).toHaveCSS("font-size", "23px");
    await expect(page.getByRole("tabpanel").locator("p")).toHaveCSS("font-size", "21px");
    await expectRoom(page.getByRole("dialog"), 500, 400);
    await page.keyboard.press("Escape");
    await expectHeader(page, 1);
    await expectRoom(page.locator("iframe"), 600, 400);
  });
});

test("choices made by keys are remembered, and the theme is there before the app", async ({
  page,
  playground,
}) => {
  await page.emulateMedia({ contrast: "more" });
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(0, 0, 0)");
  await playground.run('import { loop } from "attacca"; loop("a", "c3*8"); console.log("running");');
  const level = page.getByRole("meter", { name: "Level" });
  await expect(level).not.toHaveAttribute("aria-valuenow", "0");
  await button(page, "Options").press("Enter");
  await expect(page.getByRole("dialog", { name: "Options" })).toBeFocused();
  for (const key of ["Tab", "Tab", "Enter", "Tab", "ArrowLeft", "Tab", "Space", "Escape"])
    await page.keyboard.press(key);
  await expect(button(page, "Options")).toBeFocused();
  await page.getByLabel("Volume").press("Home");
  await page.getByLabel("Width of the code").press("ArrowLeft");
  await button(page, "Fold the panels away").press("Enter");

  await page.reload();
  await expect(page.locator("body")).toHaveCSS("font-size", "15.525px");
  await expect(page.getByLabel("Width of the code")).toHaveAttribute("aria-valuenow", "48");
  await expect(page.getByText("Runs as you type")).toBeVisible();
  await expect(page.getByRole("tabpanel")).toHaveCount(0);
  await page.getByRole("tab", { name: "Console" }).click();
  await expect(page.getByRole("log")).toContainText("running");
  await playground.soundIsOn();
  const { samples } = await playground.listen(0.6, 0.3);
  expect(samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0)).toBeLessThan(0.001);

  await page.route(/\.js$/, (route) => route.abort());
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(233, 228, 217)");
});

test("a small laptop has room for a lesson, the code and the stage", async ({ page, playground }) => {
  await playground.run("globalThis.mark = 1;");
  await page.setViewportSize({ width: 1024, height: 600 });
  await expectHeader(page, 1);
  await button(page, "Learn").click();
  await expectRoom(pane(page, "Learn"), 290, 500);
  await expectRoom(pane(page, "Code"), 400, 500);
  await expectRoom(page.locator("iframe"), 280, 370);
  await page.getByRole("tab", { name: "Console" }).press("End");
  await expect(pane(page, "Panels").getByRole("tab").last()).toBeInViewport({ ratio: 0.95 });
  await pane(page, "Stage").getByRole("button", { name: "Use MIDI" }).click();
  await expectRoom(page.getByRole("dialog"), 300, 80);
  expect(await playground.peek("mark")).toBe(1);
});

test.describe(() => {
  test.use({ hasTouch: true, viewport: { width: 820, height: 1180 } });

  test("a tablet has large targets either way up, and makes room for its keyboard", async ({
    page,
    playground,
  }) => {
    await playground.run("globalThis.mark = 1;");
    await expectHeader(page, 2);
    await expectRoom(pane(page, "Code"), 780, 500);
    await expectRoom(page.locator("iframe"), 780, 300);
    for (const control of await page.getByRole("button").or(page.getByRole("tab")).all())
      await expectRoom(control, 39, 39);

    await page.evaluate(() => {
      Object.defineProperty(visualViewport, "height", { value: innerHeight - 400, configurable: true });
      visualViewport.dispatchEvent(new Event("resize"));
      delete visualViewport.height;
    });
    await expect(page.locator(".ide")).toHaveCSS("height", "780px");

    await page.setViewportSize({ width: 1024, height: 768 });
    await expectHeader(page, 1);
    await page.setViewportSize({ width: 1180, height: 820 });
    await expectHeader(page, 1);
    await expectRoom(page.locator("iframe"), 550, 500);
    expect(await playground.peek("mark")).toBe(1);
  });
});

test("with reduced motion the first picture waits until it is asked for", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await withoutEditor(page);
  await page.goto("");
  await expect(page.getByRole("status", { name: "Run state" })).toContainText("took over");
  expect(await button(page, "Show the picture").locator("..").boundingBox()).toEqual(
    await page.locator("iframe").boundingBox(),
  );
  await button(page, "Run").click();
  await expect(button(page, "Show the picture")).toHaveCount(0);
});
