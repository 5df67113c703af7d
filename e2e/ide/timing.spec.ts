// What goes by the real audio clock. The rest of timing is in e2e/stepped/.
import { expect } from "@playwright/test";
import { endOfSound, peak } from "../../runtime/sound/testing/analysis";
import { expectOnGrid, hitsIn } from "../fixtures/grid";
import { test } from "../fixtures/playground";
import { realtime } from "../fixtures/realtime";
import { LOUD, QUIET } from "../fixtures/stop-sketches";

const head = `import { createVisualisation, loop } from "attacca"; import * as Tone from "tone";\n`;

test(
  "an edit is heard within 250 ms, and a note reaches the handlers when it is heard",
  realtime(),
  async ({ playground }) => {
    await playground.run(`${head} loop("a", "~");`);
    await playground.run(`${head} loop("a", "hh*128"); globalThis.ranAt = Tone.immediate();`);
    const ranAt = await playground.peek("ranAt");
    expect(hitsIn(await playground.recording(ranAt, ranAt + 0.5))[0]).toBeLessThan(0.25);

    await playground.reset();
    await playground.run(`${head} loop("a", "rim*4"); globalThis.times = [];
    createVisualisation.setup(({ onNoteDown }) => onNoteDown(() => times.push(Tone.immediate()))).render();`);
    await expect.poll(() => playground.ask("times.length")).toBeGreaterThan(1);
    const toldAt = await playground.ask("times[1]");
    const [sounded] = hitsIn(await playground.recording(toldAt - 0.2, toldAt + 0.1)).slice(-1);
    expect(Math.abs(0.2 - sounded - (await playground.latency()))).toBeLessThan(0.05);
  },
);

test(
  "the Stop key silences within 100 ms and holds the position, and Run goes on from there",
  realtime(),
  async ({ page, playground }) => {
    await playground.run(LOUD);
    await playground.listen(1);
    await playground.frame.evaluate(() =>
      addEventListener("keydown", () => (window.stopAt = window.tap.context.currentTime), true),
    );
    await page.locator("iframe").click();
    await page.keyboard.press("ControlOrMeta+.");
    const stopAt = await playground.peek("stopAt");
    const { samples, sampleRate } = await playground.recording(stopAt - 0.1, stopAt + 1);
    expect(endOfSound(samples, sampleRate) - 0.1).toBeGreaterThan(-0.01);
    expect(endOfSound(samples, sampleRate) - 0.1).toBeLessThan(0.1);

    const position = await page.getByRole("timer").textContent();
    await playground.listen(0.6);
    await expect(page.getByRole("timer")).toHaveText(position);
    await playground.run(QUIET);
    expect(peak((await playground.listen(0.6)).samples)).toBeLessThan(1e-4);
    await expect(page.getByRole("timer")).not.toHaveText(position);
  },
);

test(
  "the music keeps time in a frame that is not displayed, and after an interruption that is announced",
  realtime(),
  async ({ page, playground }) => {
    await playground.run(`${head} loop("a", "rim*8"); globalThis.drawn = 0;
    createVisualisation.setup(({ onRender }) => onRender(() => drawn++)).render();`);
    // Such a frame gets no animation frames, as in a hidden tab.
    await page.locator("iframe").evaluate((frame) => (frame.style.display = "none"));
    await playground.listen(0.4);
    const drawn = await playground.peek("drawn");
    expectOnGrid(await playground.listen(2), 0.25);
    expect((await playground.peek("drawn")) - drawn).toBeLessThan(15);
    await page.locator("iframe").evaluate((frame) => (frame.style.display = "block"));

    await playground.frame.evaluate(() => window.tap.context.suspend());
    await expect(page.getByRole("button", { name: /interrupted/i })).toBeVisible();
    await page.keyboard.press("Shift");
    await expect(page.getByRole("button", { name: /interrupted/i })).toBeHidden();
    expectOnGrid(await playground.listen(1.2, 0.3), 0.25);
  },
);
