import { expect } from "@playwright/test";
import { expectAccessible } from "../fixtures/axe";
import { test } from "../fixtures/playground";
import { codeOf } from "../fixtures/site";

const GREY = `import { createVisualisation } from "attacca";
createVisualisation.setup(({ onRender }) => onRender(({ background }) => background({ color: \`rgb(\${red} 0 0)\` }))).render();
const red = 20`;
const KEYBOARD_PX = 336;

const button = (page, name) => page.getByRole("button", { name, exact: true });
const boxOf = (page, name) => page.getByRole("region", { name, exact: true }).boundingBox();
const raiseKeyboard = (page) =>
  page.evaluate((px) => {
    Object.defineProperty(visualViewport, "height", { value: innerHeight - px });
    visualViewport.dispatchEvent(new Event("resize"));
  }, KEYBOARD_PX);

test.use({ hasTouch: true, isMobile: true });

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 } });

  test(
    "the picture comes first, and a number can be changed and run",
    { tag: "@quick" },
    async ({ page, playground }) => {
      await playground.run(GREY);
      const [stage, code] = [await boxOf(page, "Stage"), await boxOf(page, "Code")];
      expect([stage.y < 60, stage.height > 370, code.y > stage.y]).toEqual([true, true, true]);
      await expectAccessible(page, "phone");

      await page.getByRole("textbox", { name: "Code" }).tap();
      await raiseKeyboard(page);
      await page.keyboard.press("Control+End");
      await page.keyboard.type("0");
      await button(page, "+").tap();
      await page.keyboard.type("5");
      await button(page, "Run").tap();
      await expect.poll(() => playground.pixel()).toBe("205,0,0");

      await expect(button(page, "Options")).toBeHidden();
      await button(page, "More").tap();
      await expect(page.getByRole("tab", { name: "Console" })).toBeVisible();
      await button(page, "Options").tap();
      await expect(page.getByRole("dialog", { name: "Options" })).toBeInViewport();
      expect(await page.evaluate(() => document.body.innerText)).not.toMatch(/Ctrl\+Enter|from C4|denied/);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    },
  );
});

test.describe("on a tablet", () => {
  test.use({ viewport: { width: 1180, height: 820 }, editor: "untyped" });

  test("the signs of code lie just above the keyboard, and type without closing it", async ({
    page,
    playground,
  }) => {
    await playground.run("// ");
    const keys = page.getByRole("toolbar", { name: "Keys for code" });
    await page.locator(".view-line").first().waitFor();
    await expect(keys).toBeHidden();
    await page.locator(".view-line").first().tap();
    await raiseKeyboard(page);
    await expect.poll(() => keys.boundingBox().then(({ y, height }) => y + height)).toBe(820 - KEYBOARD_PX);
    for (const name of ["~", "*", "Cursor left", "@"]) await button(keys, name).tap();
    await page.keyboard.type("2");
    expect(await codeOf(page)).toBe("// ~@2*");
    await button(keys, "Undo").tap();
    expect(await codeOf(page)).toBe("// ~*");
  });
});

test("the silent switch is passed by", async ({ page }) => {
  await page.addInitScript(() => (navigator.audioSession = { type: "auto" }));
  await page.goto("?view=player");
  await expect.poll(() => page.evaluate(() => navigator.audioSession.type)).toBe("playback");
});
