import { expect } from "@playwright/test";
import { installFakeMidi } from "../fixtures/fake-midi";
import { Playground, test } from "../fixtures/playground";

const logger = `import { createVisualisation } from "attacca"; createVisualisation.setup(({ onNoteDown, onNoteUp }) => {
  onNoteDown(({ note, channel, attack }) => console.log(note, channel, attack)); onNoteUp(({ note }) => console.log("up", note)); }).render();`;

async function openWith(page, midi) {
  if (midi) await page.addInitScript(installFakeMidi, midi);
  const playground = new Playground(page);
  await playground.open();
  await playground.run(logger);
  return playground;
}

test("every input plays in order, also one plugged in later, and unplugging releases its notes", async ({
  page,
}) => {
  const playground = await openWith(page, { inputs: ["A"] });
  await expect(page.getByText("MIDI connected")).toBeVisible();
  await page.evaluate(() =>
    [127, 0, 127].forEach((velocity) => window.fakeMidi.send("A", [0x90, 60, velocity])),
  );
  await page.evaluate(() => window.fakeMidi.plug("B"));
  await page.getByText("MIDI connected").click();
  await expect(page.getByText("B", { exact: true })).toBeVisible();
  await page.evaluate(() => (window.fakeMidi.send("B", [0x9f, 63, 127]), window.fakeMidi.unplug("B")));
  await expect.poll(() => playground.texts()).toEqual(["C4 1 1", "up C4", "C4 1 1", "D#4 16 1", "up D#4"]);
});

for (const [answer, shown] of [
  ["deny", "MIDI denied"],
  ["pend", "MIDI pending"],
]) {
  test(`${shown} is shown, and can be retried`, async ({ page }) => {
    const playground = await openWith(page, { inputs: ["A"], answer });
    await page.getByText(shown).click();
    await page.evaluate(() => (window.fakeMidi.answer = "grant"));
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(page.getByText("MIDI connected")).toBeVisible();
    await page.evaluate(() => window.fakeMidi.send("A", [0x90, 60, 127]));
    await expect.poll(() => playground.texts()).toEqual(["C4 1 1"]);
  });
}

test("a browser without MIDI says so, and all else works", async ({ page }) => {
  const playground = await openWith(page, { answer: "unsupported" });
  await expect(page.getByText("MIDI unsupported")).toBeVisible();
  await playground.midi([0x90, 60, 127]);
  await expect.poll(() => playground.texts()).toEqual(["C4 1 1"]);
});

test("where the piano hint has no room, it leaves out whole parts and cuts none", async ({ page }) => {
  await openWith(page, undefined);
  const hint = page.getByRole("region", { name: "Stage" }).locator("p", { hasText: "from C4" });
  async function partsAt(width) {
    await page.setViewportSize({ width, height: 700 });
    return hint.evaluate((line) => {
      const room = line.getBoundingClientRect();
      return [...line.children].flatMap((part) => {
        const { top, right, bottom } = part.getBoundingClientRect();
        if (top >= room.bottom) return [];
        return right <= room.right && bottom <= room.bottom ? part.textContent : "cut";
      });
    });
  }
  await expect.poll(() => partsAt(1440)).toEqual([..."ASDFGHJK", "from C4", "ZX octave"]);
  await expect.poll(() => partsAt(1024)).toEqual([..."ASDFGHJK", "from C4"]);
});
