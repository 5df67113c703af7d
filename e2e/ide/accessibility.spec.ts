import { expect } from "@playwright/test";
import { expectAccessible } from "../fixtures/axe";
import { test } from "../fixtures/playground";
import { beep } from "../fixtures/wav";

test.use({ midi: { inputs: ["Keys"], outputs: ["Synth"] }, viewport: { width: 1024, height: 600 } });

const BUSY = `// Busy: something in every panel.
import { loop, song } from "attacca";
loop("beat", "bd*4");
let count = 1;
await song("lantern.mid");
console.log({ count }); console.warn("careful"); setTimeout(() => { throw new Error("late"); });`;

/** Presses Tab through a region, and gives the controls that it did not reach. */
async function missedByTab(page, region) {
  const controls = await region.evaluateHandle((region) => {
    const all = region.querySelectorAll("button, a[href], input:not([type=radio]), select, textarea");
    const left = new Set([...all].filter((each) => each.checkVisibility() && !each.disabled));
    region.addEventListener("focusin", ({ target }) => left.delete(target));
    left.delete(document.activeElement);
    return { region, left };
  });
  const goesOn = ({ region, left }) => left.size > 0 && region.contains(document.activeElement);
  while (await controls.evaluate(goesOn)) await page.keyboard.press("Tab");
  return controls.evaluate(({ left }) => [...left].map((each) => each.outerHTML));
}

test("every panel and menu passes axe, and Tab reaches each of its controls", async ({
  page,
  playground,
}) => {
  await playground.addAsset("kick.wav", beep());
  await playground.run(BUSY.replace("1;", "0;"));
  await playground.run(BUSY);
  await playground.midi([0x90, 60, 100], [0xb0, 1, 64]);
  const look = async (name, region) => {
    expect.soft(await missedByTab(page, region), name).toEqual([]);
    await expectAccessible(page, name);
  };

  for (const name of ["Piano", "Keys"]) await page.getByRole("button", { name, exact: true }).press("Enter");
  for (const name of ["Console", "State", "Mixer", "Assets", "MIDI", "Keyboard"]) {
    await page.getByRole("tab", { name }).press("Enter");
    const panel = page.getByRole("tabpanel", { name });
    await panel.focus();
    await look(name, panel);
  }
  for (const name of ["Export", "Share", "History"]) {
    const opener = page.getByRole("button", { name, exact: true });
    await opener.press("Enter");
    const dialog = page.getByRole("dialog", { name });
    await expect(dialog.getByRole("button").first()).toBeVisible();
    await dialog.focus();
    await look(name, dialog);
    await page.keyboard.press("Escape");
    await expect(dialog).toBeHidden();
    await expect(opener).toBeFocused();
  }
});
