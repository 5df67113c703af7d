import { expect } from "@playwright/test";
import { note, smf, track } from "../../runtime/song/testing/write-smf";
import { expectAccessible } from "../fixtures/axe";
import { test } from "../fixtures/playground";
import { realtime } from "../fixtures/realtime";

const attacca = `import * as A from "attacca";
const hold = (ms) => { for (const until = performance.now() + ms; performance.now() < until; ); };
`;

test(
  "each figure of the health read-out moves when it should, and the read-out is remembered",
  realtime(),
  async ({ page, playground }) => {
    const health = page.getByRole("group", { name: "Health" });
    const figure = async (name) => parseFloat(await health.locator(`dt:text-is("${name}") + dd`).innerText());
    async function toggle() {
      await page.getByRole("button", { name: "Perform", exact: true }).click();
      await page.getByRole("button", { name: "Health read-out" }).click();
      await page.keyboard.press("Escape");
    }
    await toggle();
    await playground.run(attacca);
    await expect.poll(() => figure("Frame")).toBeLessThan(10);
    expect([await figure("Late notes"), await figure("Voices")]).toEqual([0, 0]);
    await expectAccessible(page, "health");

    await playground.midi([0x90, 60, 100], [0x90, 64, 100], [0x90, 67, 100]);
    await expect.poll(() => figure("Voices")).toBe(3);
    await playground.midi([0x80, 60, 0], [0x80, 64, 0]);
    await expect.poll(() => figure("Voices")).toBe(1);

    const startMs = Date.now();
    await playground.run(
      `${attacca} hold(400); A.createVisualisation.setup((s) => s.onRender(() => hold(40))).render();`,
    );
    expect(await figure("Last swap")).toBeGreaterThanOrEqual(440);
    expect(await figure("Last swap")).toBeLessThanOrEqual(Date.now() - startMs);
    await expect.poll(() => figure("Frame")).toBeGreaterThanOrEqual(40);
    await expect(health).toContainText(/ ms, (1?\d|2[0-6]) fps/);

    // Both play ten notes a second.
    await playground.addAsset(
      "a.mid",
      smf([track(Array.from({ length: 300 }, (_, at) => note(20 * at, 10, 60)).flat())]),
    );
    for (const music of [`A.loop("a", "hh*20")`, `(await A.song("a.mid", { instrument: "pluck" })).play()`]) {
      await playground.reset();
      await expect.poll(() => figure("Late notes")).toBe(0);
      await playground.run(attacca + music);
      // The guard does not see this, so nothing is scheduled for 1.3 s, of which 0.18 s were scheduled ahead.
      await playground.ask("for (const until = performance.now() + 1300; performance.now() < until; );");
      await expect.poll(() => figure("Late notes")).toBeGreaterThanOrEqual(9);
      expect(await figure("Late notes")).toBeLessThan(20);
    }

    await page.reload();
    await expect(health).toContainText("fps");
    await toggle();
    await expect(health).toBeHidden();
  },
);

test("tapping sets the tempo, by the button and by keys", async ({ page, playground }) => {
  await playground.run(`${attacca} A.loop("a", "bd*4")`);
  const tempo = page.getByRole("spinbutton", { name: "Tempo" });
  // The taps' times are set, since a busy machine cannot keep a beat.
  await page.evaluate(() => {
    Object.defineProperty(Event.prototype, "timeStamp", { get: () => window.tapMs });
  });
  for (const ms of [0, 600, 1800, 2400]) {
    await page.evaluate((ms) => (window.tapMs = ms), ms);
    await page.getByRole("button", { name: "Tap", exact: true }).click();
  }
  await expect(tempo).toHaveValue("100");

  for (const ms of [1e6, 1e6 + 400, 1e6 + 800]) {
    await page.evaluate((ms) => void (performance.now = () => ms), ms);
    await page.keyboard.press("Control+Shift+Space");
  }
  await expect(tempo).toHaveValue("150");
});
