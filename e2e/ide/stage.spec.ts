import { expect } from "@playwright/test";
import { lightLaunchOptions } from "../../scripts/chromium.js";
import { test } from "../fixtures/playground";
import { RED, WHITE } from "../fixtures/views";

// An emulated density does not reach the sandbox's own process, so the browser is given a real one too.
test.use({
  deviceScaleFactor: 2,
  launchOptions: lightLaunchOptions("--force-device-scale-factor=2"),
});

/** Its left half is red. */
const sketch = (settings) => `import { createVisualisation } from "liminalis";
  createVisualisation.withSettings(${settings}).setup(({ onRender }) => onRender(({ rect, width, height }) => {
    rect({ width: width / 2, height, fillStyle: "red", strokeWidth: 0 });
    Object.assign(globalThis, { size: [width, height] });
  })).render();`;

const expectHalves = (playground) =>
  expect.poll(() => Promise.all([0.49, 0.51].map((x) => playground.pixel(x, 0.99)))).toEqual([RED, WHITE]);

test("a stage with a size is sharp, and scaled to fit its pane", async ({ page, playground }) => {
  await playground.run(sketch("{ width: 1000, height: 500, fps: 60 }"));
  await expectHalves(playground);
  const pane = await page.locator("iframe").boundingBox();
  const [width, height] = await playground.frame
    .locator("canvas")
    .evaluate(({ width, height }) => [width, height]);
  expect(width / pane.width).toBeCloseTo(2, 1);
  expect(width / height).toBeCloseTo(2, 1);
});

test("with no size, the stage fills its pane and follows it, pixel for pixel", async ({
  page,
  playground,
}) => {
  await playground.run(sketch("{}"));
  const measure = () =>
    playground.frame.locator("canvas").evaluate((canvas) => {
      const box = canvas.getBoundingClientRect();
      const sizes = [
        [innerWidth, innerHeight],
        globalThis.size,
        [box.width, box.height],
        [canvas.width / 2, canvas.height / 2],
      ];
      return { width: innerWidth, differentSizes: new Set(sizes.map(String)).size };
    });
  await expect.poll(measure).toMatchObject({ differentSizes: 1 });
  const before = await measure();
  await page.setViewportSize({ width: 1500, height: 800 });
  await expect.poll(async () => (await measure()).width).toBeGreaterThan(before.width);
  await expect.poll(measure).toMatchObject({ differentSizes: 1 });
  await expectHalves(playground);
});

test("keys and the pointer reach the stage, and it senses the sound whatever the volume", async ({
  page,
  playground,
}) => {
  await playground.run(`import { createVisualisation } from "attacca"; import * as Tone from "tone";
    new Tone.Oscillator({ frequency: 1000, volume: -12 }).toDestination().start();
    createVisualisation.withSettings({ width: 1000, height: 100 }).setup(({ onRender, onKeyDown }) => {
      onKeyDown(({ key }) => (globalThis.pressed = key));
      onRender(({ audio: { level }, pointer }) => (globalThis.sensed = { level, ...pointer }));
    }).render();`);
  await page.keyboard.press("2");
  await expect.poll(() => playground.peek("pressed"), "a key of the page").toBe("2");

  await page.getByRole("slider", { name: /volume/i }).fill("0");
  const pane = await page.locator("iframe").boundingBox();
  await page.mouse.move(pane.x + pane.width / 4, pane.y + pane.height / 2);
  await page.mouse.down();
  await page.keyboard.press("1");
  await expect
    .poll(() => playground.peek("sensed"))
    .toEqual({
      level: expect.closeTo(0.25, 1),
      x: expect.closeTo(250, -1),
      y: expect.closeTo(50, -1),
      isDown: true,
    });
  await expect.poll(() => playground.peek("pressed"), "a key of the stage").toBe("1");
});
