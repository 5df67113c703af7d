import { expect } from "@playwright/test";
import { onsets } from "../../runtime/sound/testing/analysis";
import { test } from "../fixtures/playground";
import { codeOf } from "../fixtures/site";

/** Monaco loses closing brackets if keys come faster than it draws. */
const PACE = { delay: 50 };

const events = (page, from = 0, to = 1) =>
  page.evaluate((span) => window.attacca.events(...span), [from, to]);
const played = (page) => expect.poll(async () => (await events(page)).map(({ value }) => value).join(" "));
const chosen = (page) => page.locator(".suggest-widget.visible .monaco-list-row.focused .label-name");

async function goTo(page, text, key = "End") {
  await page.locator(".view-line", { hasText: text }).last().click();
  await page.keyboard.press(key);
}

test.describe("with TypeScript", () => {
  test.use({ editor: true });

  test("a new sketch is typed with suggestions, from its first sound to a picture", async ({
    playground: { page },
  }) => {
    const { keyboard } = page;
    async function complete(typed, word) {
      await keyboard.type(typed, PACE);
      await expect(chosen(page)).toHaveText(word, { timeout: 60_000 });
      await keyboard.press("Tab");
    }
    await page.locator(".view-line").first().waitFor();
    await page.getByRole("button", { name: "Open", exact: true }).click();
    await page.getByRole("button", { name: "New sketch" }).click();
    await expect(page.getByRole("textbox", { name: "Code" })).toBeFocused();
    await keyboard.press("ControlOrMeta+a");
    await keyboard.press("Delete");

    await complete("loo", "loop");
    await complete(`("ri`, "rim");
    await keyboard.type(" <bd sn> <cp", PACE);
    await keyboard.press("End");
    await keyboard.press("ControlOrMeta+Enter");
    await played(page).toBe("rim bd cp");

    await keyboard.type("\nonRender(() => ", PACE);
    await complete("backg", "background");
    await keyboard.press("End");
    await keyboard.type("\n");
    expect(await codeOf(page)).toBe(`loop("rim <bd sn> <cp>")\nonRender(({ background }) => background)\n`);

    await keyboard.type("locat", PACE);
    await keyboard.press("Backspace");
    await keyboard.press("Backspace");
    await keyboard.press("Backspace");
    await keyboard.press("ControlOrMeta+Space");
    await expect(chosen(page)).toHaveText("loop");
    await expect(page.locator(".suggest-widget")).not.toContainText(/location|localStorage/);
    await keyboard.press("Escape");
    await keyboard.press("Escape");
    await complete("o", "loop");
    await complete(`(run(4).scale("c4 dor`, "dorian");
    await keyboard.press("End");
    await expect(page.locator(".squiggly-error")).toHaveCount(0);
  });
});

test.describe("at the cursor", () => {
  test.use({ editor: "untyped" });

  test("a nudged number is felt at once, and a block runs, both without a half-typed edit", async ({
    page,
    playground,
  }) => {
    await playground.run(`loop("bd*2");\n\nloop("hh");`);
    await goTo(page, "hh");
    await page.keyboard.insertText("\nloop(pattern(");
    await goTo(page, "bd");
    for (const key of ["ArrowLeft", "ArrowLeft", "ArrowLeft", "Alt+ArrowUp", "Alt+ArrowUp", "Alt+ArrowDown"])
      await page.keyboard.press(key);
    await played(page).toBe("bd hh bd bd");
    expect(await codeOf(page)).toMatch(/^loop\("bd\*3"\);/);

    await page.keyboard.insertText(" sn");
    await page.keyboard.press("Alt+Shift+Enter");
    await played(page).toBe("bd hh bd bd sn");
    await expect(page.locator(".sounding-step").first()).toBeVisible();
    expect(await playground.logs()).toEqual([]);
  });

  test("a key mutes a loop, which stays muted through an insertion and an edit, also in a WAV", async ({
    page,
    playground,
  }) => {
    await playground.run(`tempo(240);\nloop(\n  "hh*8",\n);\nloop("~ rim");`);
    await goTo(page, "hh");
    await page.keyboard.press("Alt+m");
    await expect(page.locator(".silent-loop")).toHaveText(["loop"]);
    await playground.run(`tempo(240);\nloop("rim ~ ~ ~");\nloop("hh*16");\nloop("~ rim");`);
    expect([...new Set((await events(page)).map(({ track }) => track))]).toEqual([
      "loop 3",
      "loop 1",
      "loop 2",
    ]);

    async function hitsInWav() {
      const bytes = Buffer.from(
        await page.evaluate(async () => (await window.attacca.render(1)).toBase64()),
        "base64",
      );
      const pcm = new Int16Array(new Uint8Array(bytes.subarray(44)).buffer).filter(
        (_, index) => index % 2 === 0,
      );
      return onsets(
        Float32Array.from(pcm, (sample) => sample / 32768),
        48_000,
      ).map((seconds) => seconds.toFixed(2));
    }
    expect(await hitsInWav()).toEqual(["0.00", "0.50"]);
    await goTo(page, "~ rim");
    await page.keyboard.press("Alt+s");
    await expect(page.locator(".silent-loop")).toHaveCount(2);
    expect(await hitsInWav()).toEqual(["0.50"]);
  });

  test("Escape leaves the code, and another comes back", async ({ page, playground }) => {
    await playground.run("// here");
    await goTo(page, "here");
    await page.keyboard.press("Escape");
    await expect(page.getByRole("region", { name: "Stage" })).toBeFocused();
    await page.keyboard.press("Escape");
    await page.keyboard.type("!");
    expect(await codeOf(page)).toBe("// here!");
  });

  test("advice is a quick fix, from any line", async ({ page, playground }) => {
    await playground.attempt(
      `onRender(({ time }) => {\n  circle({ cx: 0, cy: 0, radius: time });\n});\n// far away`,
    );
    await goTo(page, "far away");
    await expect(page.locator(".squiggly-error")).toBeVisible();
    await page.keyboard.press("Alt+Enter");
    await expect(page.locator(".action-widget").first()).toContainText(
      "On line 1, write onRender(({ time, circle })",
    );
    await page.keyboard.press("Enter");
    await expect.poll(() => codeOf(page)).toMatch(/^onRender\(\(\{ time, circle \}\) => \{\n/);
  });
});

test("events gives the loops' notes in bars, and says why it cannot", async ({ page, playground }) => {
  await playground.run(`loop("a", pattern("<[bd c4@2] e4>").legato(0.1));
    playEvents([{ value: "sn", time: 1, duration: 1 }]);
    loop("late", pattern("<~ ~ ~ hh>").map(({ value, time }) => time > 50 ? [].pop().value : value));`);
  expect(await events(page, 0.25, 1.5)).toEqual([
    { track: "a", time: 1 / 3, duration: 2 / 3, value: "c4", noteNumber: 60 },
    { track: "events", time: 0.5, duration: 0.5, value: "sn", noteNumber: 38 },
    { track: "a", time: 1, duration: 1, value: "e4", noteNumber: 64 },
  ]);
  await expect(events(page, 4, 0)).rejects.toThrow("a first and a last bar");
  await expect(events(page, 51, 52)).rejects.toThrow("undefined");
  await expect(page.evaluate(() => window.attacca.render(0))).rejects.toThrow("whole number of bars");
  await playground.reset();
  expect(await events(page)).toEqual([]);
});
