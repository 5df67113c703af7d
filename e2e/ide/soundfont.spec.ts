import { expect } from "@playwright/test";
import { peak } from "../../runtime/sound/testing/analysis";
import { test } from "../fixtures/playground";
import { sineBank } from "../fixtures/sine-bank";
import { withFont } from "../fixtures/with-font";

test("the General MIDI bank is fetched at its first use, with a progress bar, and once", async ({
  page,
  playground,
}) => {
  const requests = [];
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(/FluidR3/, async (route) => {
    if (requests.push(route) === 1) return route.abort();
    await held;
    await route.continue();
  });
  const sketch = withFont(`A.loop("a", "a4", { instrument: font.instrument("Acoustic Grand Piano") });`, "");
  expect((await playground.attempt(sketch)).problems).toMatchObject([
    { line: 3, message: expect.stringContaining("Could not load the General MIDI SoundFont") },
  ]);
  const running = playground.run(sketch);
  await expect(page.getByRole("progressbar", { name: /General MIDI/ })).toBeVisible();
  release();
  await running;
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await expect.poll(async () => peak((await playground.listen(0.3)).samples)).toBeGreaterThan(0.1);

  await playground.run(`console.log("no font")`);
  await playground.run(sketch);
  expect(requests).toHaveLength(2);
});

test("a damaged bank is named again after a reload, until it is replaced", async ({ page, playground }) => {
  const whole = sineBank();
  await playground.addAsset(
    "scrambled.sf2",
    whole.map((byte, at) => (at < 12 ? byte : 255 - byte)),
  );
  expect((await playground.attempt(withFont("", '"scrambled.sf2"'))).ok).toBe(false);
  await page.reload();
  await page.evaluate(() => window.attacca.ready);
  await expect.poll(() => playground.texts("error")).toEqual([expect.stringContaining("scrambled.sf2")]);
  await playground.addAsset("scrambled.sf2", whole);
  await playground.run(withFont("", '"scrambled.sf2"'));
});
