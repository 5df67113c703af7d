import { expect } from "@playwright/test";
import { expectAccessible } from "../fixtures/axe";
import { pixelsOf } from "../fixtures/exported";
import { expectOnGrid } from "../fixtures/grid";
import { test } from "../fixtures/playground";
import { realtime } from "../fixtures/realtime";

test.use({ allFrames: true });

const [RED, GREEN, BLUE, YELLOW, BLACK] = ["255,0,0", "0,255,0", "0,0,255", "255,255,0", "0,0,0"];

const plain = (colour) => `import * as A from "attacca";
A.loop("a", "rim*8");
let frames = 0, own = 0;
globalThis.turns = () => own;
(function again() { own++; requestAnimationFrame(again); })();
A.createVisualisation.setup((s) => s.onRender(({ background, width, height, pointer, rect }) => {
  background({ color: "${colour}" });
  rect({ x: 0, y: 0, width: 20, height: 20, fillStyle: \`rgb(\${++frames % 256} 0 0)\`, strokeWidth: 0 });
  globalThis.seen = { width, height, x: pointer.x / width, y: pointer.y / height, frames, own };
})).render();`;

/** From left to right: the canvas, three.js, SVG, and an element that a CSS animation has coloured. */
const LAYERS = `import * as A from "attacca"; import * as THREE from "three";
A.createVisualisation.setup((s) => s.onRender(({ background }) => background({ color: "red" }))).render();
const { scene, camera, renderer } = A.threeLayer();
const box = new THREE.Mesh(new THREE.PlaneGeometry(3, 3), new THREE.MeshBasicMaterial({ color: 0x00ff00 }));
scene.add(box);
renderer.setAnimationLoop(() => ((box.position.x = -2), renderer.render(scene, camera)));
A.svgLayer().svg.innerHTML = '<rect x="50%" width="25%" height="100%" fill="blue"/>';
document.body.insertAdjacentHTML("beforeend", \`<style>@keyframes turn { to { background-color: yellow } }</style>
  <div style="position: fixed; inset: 0 0 0 75%; background: black; animation: turn 0.3s forwards"></div>\`);`;

async function perform(page, title) {
  await page.getByRole("button", { name: "Perform", exact: true }).click();
  await page.getByRole("dialog", { name: "Perform" }).getByRole("button", { name: title }).click();
  await page.keyboard.press("Escape");
}

async function openProjector(page, size) {
  const [projector] = await Promise.all([page.waitForEvent("popup"), perform(page, "Projector window")]);
  await projector.setViewportSize(size);
  await expect(page.getByText(`Projector ${size.width} × ${size.height}`)).toBeVisible();
  return projector;
}

/** What is seen along the middle of a page or an element. */
async function coloursOf(page, target, xs = [0.5]) {
  const points = xs.map((x) => [x, 0.5]);
  const { colours } = await pixelsOf(page, await target.screenshot(), points);
  return colours.map((colour) => colour.replace(/,255$/, ""));
}

/** In the sandbox: lists what the sketch had seen at each picture for the projector. `hold` can keep one waiting. */
function watchPictures() {
  const copy = createImageBitmap;
  globalThis.pictures = [];
  globalThis.createImageBitmap = async (canvas) => {
    globalThis.pictures.push(globalThis.seen);
    const picture = await copy(canvas);
    await globalThis.hold?.();
    return picture;
  };
}

/** In the sandbox: how often the sketch's own loop turns in five of the browser's frames, while a picture is held. */
async function turnsWhilePictureWaits() {
  const letGo = await new Promise((held) => (globalThis.hold = () => new Promise(held)));
  globalThis.hold = undefined;
  const before = globalThis.turns();
  for (let frame = 0; frame < 5; frame++) {
    // `requestAnimationFrame` is the stage's here, but a new observer is still told in the browser's next frame.
    let observer;
    await new Promise((told) => (observer = new ResizeObserver(told)).observe(document.documentElement));
    observer.disconnect();
    await new Promise((resolve) => setTimeout(resolve));
  }
  const turns = globalThis.turns() - before;
  letGo();
  return turns;
}

test("the projector has all layers at its own size, and outlives runs, Restart and sandboxes", async ({
  page,
  playground,
}) => {
  await playground.run(plain("lime"));
  const pane = await playground.peek("seen");
  const projector = await openProjector(page, { width: 900, height: 400 });
  const shows = (colours, xs?) => expect.poll(() => coloursOf(page, projector, xs)).toEqual(colours);
  await shows([GREEN, GREEN], [0.001, 0.999]);
  const pixels = () => [document.querySelector("canvas").width, document.querySelector("canvas").height];
  expect([await playground.frame.evaluate(pixels), await projector.evaluate(pixels)]).toEqual([
    [900, 400],
    [900, 400],
  ]);
  expect(
    await projector.evaluate(() => [document.body.innerText, getComputedStyle(document.body).cursor]),
  ).toEqual(["", "none"]);
  await expectAccessible(page, "projecting");

  const box = await page.locator("iframe").boundingBox();
  expect(box.width).toBeCloseTo(pane.width, -0.5);
  await page.mouse.move(box.x + 0.25 * box.width, box.y + 0.8 * box.height, { steps: 3 });
  await expect
    .poll(() => playground.peek("seen"))
    .toMatchObject({ width: 900, height: 400, x: expect.closeTo(0.25), y: expect.closeTo(0.8) });
  expect((await playground.peek("seen")).frames).toBeGreaterThan(pane.frames);

  await playground.run(LAYERS);
  await shows([RED, GREEN, BLUE, YELLOW], [0.1, 0.4, 0.6, 0.9]);
  await playground.run(plain("blue").replace(".setup", ".withSettings({ width: 200, height: 200 }).setup"));
  await page.getByRole("button", { name: "Restart" }).click();
  await shows([BLACK, BLUE, BLUE, BLACK], [0.27, 0.28, 0.72, 0.73]);
  expect((await playground.attempt(`/(a+)+$/.test("a".repeat(50) + "b");`)).ok).toBe(false);
  await playground.run(plain("yellow"));
  await shows([YELLOW]);
  expect(await playground.frame.evaluate(pixels)).toEqual([900, 400]);

  await projector.keyboard.press("f");
  await expect.poll(() => projector.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await projector.mouse.dblclick(50, 50);
  await expect.poll(() => projector.evaluate(() => document.fullscreenElement)).toBe(null);
  await projector.keyboard.press("Control+.");
  await expect(page.getByRole("status", { name: "Run state" })).toHaveText("Stopped");

  const { frames } = await playground.peek("seen");
  await projector.close();
  await expect.poll(async () => (await playground.peek("seen")).width).toBe(pane.width);
  expect((await playground.peek("seen")).frames).toBeGreaterThan(frames);

  const again = await openProjector(page, { width: 320, height: 200 });
  await Promise.all([again.waitForEvent("close"), page.goto("about:blank")]);
});

test(
  "the projector sets the pace when the stage gets no frames, and no note is lost",
  realtime(),
  async ({ page, playground }) => {
    await playground.run(plain("lime"));
    const from = (await playground.audioTime()) + 0.3;
    const projector = await openProjector(page, { width: 480, height: 270 });
    await playground.frame.evaluate(watchPictures);
    /** Each picture that is sent must be a new frame of the stage and of the sketch's own loop, and must arrive. */
    async function expectFreshPictures() {
      await playground.ask("pictures.length = 0");
      await projector.evaluate(async () => {
        const copy = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
        const reds = new Set();
        while (reds.size < 60) {
          await new Promise(requestAnimationFrame);
          copy.drawImage(document.querySelector("canvas"), -5, -5);
          reds.add(copy.getImageData(0, 0, 1, 1).data[0]);
        }
      });
      const pictures = await playground.peek("pictures");
      // One was on show already, and two may have been on their way.
      expect(pictures.length).toBeGreaterThanOrEqual(57);
      for (const counter of ["frames", "own"])
        expect(new Set(pictures.map((seen) => seen[counter])).size, counter).toBe(pictures.length);
    }
    await expectFreshPictures();
    // Two paces at once would double the speed of a sketch that counts frames.
    expect(await playground.frame.evaluate(turnsWhilePictureWaits)).toBe(0);

    // As in a hidden tab, a frame that is not seen gets no animation frames. Nor does this page, from here on.
    await page.evaluate(() => {
      document.querySelector("iframe").style.visibility = "hidden";
      window.requestAnimationFrame = () => 0;
    });
    await expectFreshPictures();
    await projector.close();
    expectOnGrid(await playground.recording(from, (await playground.audioTime()) + 0.3), 0.25);

    // Without the projector, a stage that gets no frames still draws now and then, but its own loops stand still.
    async function turnsInTwoFrames() {
      const { frames, own } = await playground.peek("seen");
      await expect.poll(async () => (await playground.peek("seen")).frames).toBeGreaterThan(frames + 1);
      return (await playground.peek("seen")).own - own;
    }
    await expect.poll(turnsInTwoFrames).toBe(0);
  },
);

test("a fade takes stage and projector to black and back while the sound goes on; a blocked window is explained", async ({
  page,
  playground,
}) => {
  await playground.run(plain("lime"));
  const projector = await openProjector(page, { width: 320, height: 200 });
  const both = async () => [
    ...(await coloursOf(page, page.locator("iframe"))),
    ...(await coloursOf(page, projector)),
  ];
  await expect.poll(both).toEqual([GREEN, GREEN]);

  await page.emulateMedia({ reducedMotion: "reduce" });
  // The page's animations stand still, so that the fade can be stepped through.
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Animation.setPlaybackRate", { playbackRate: 0 });
  await page.keyboard.press("Control+Shift+B");
  await expect(page.getByRole("button", { name: "Fade in" })).toBeVisible();
  const opacities = await page.locator(".curtain").evaluate((sheet) =>
    [0, 500, 500, 500].map((stepMs) => {
      for (const fade of sheet.getAnimations()) fade.currentTime += stepMs * fade.playbackRate;
      return Number(getComputedStyle(sheet).opacity);
    }),
  );
  expect(opacities).toEqual([0, 0.13, 0.5, 0.87].map((opacity) => expect.closeTo(opacity)));
  await devTools.send("Animation.setPlaybackRate", { playbackRate: 1 });
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await expect.poll(both).toEqual([BLACK, BLACK]);
  await expect(async () => expectOnGrid(await playground.listen(0.8), 0.25)).toPass();
  await expectAccessible(page, "faded");
  await page.getByRole("button", { name: "Fade in" }).click();
  await expect.poll(both).toEqual([GREEN, GREEN]);

  await Promise.all([projector.waitForEvent("close"), perform(page, "Projector window")]);
  await page.evaluate(() => void (window.open = () => null));
  await perform(page, "Projector window");
  await expect(page.getByRole("region", { name: "Notices" })).toContainText("Allow pop-ups for this site");
});
