import { expect } from "@playwright/test";
import { lightLaunchOptions } from "../../scripts/chromium.js";
import { test } from "../fixtures/playground";

test.use({
  launchOptions: lightLaunchOptions("--use-fake-device-for-media-stream", "--use-fake-ui-for-media-stream"),
});

const allow = (page, device) => page.getByRole("button", { name: `Allow the ${device}` });
const liveTracks = (page) =>
  expect.poll(() =>
    page.evaluate(() => tracks.filter(({ readyState }) => readyState === "live").map(({ kind }) => kind)),
  );

test.beforeEach(({ playground: { page } }) => {
  return page.evaluate(() => {
    const { mediaDevices } = navigator;
    const open = mediaDevices.getUserMedia.bind(mediaDevices);
    window.tracks = [];
    mediaDevices.getUserMedia = async (wishes) => {
      if (window.failure) throw new DOMException("", window.failure);
      const stream = await open(wishes);
      tracks.push(...stream.getTracks());
      return stream;
    };
  });
});

test("the microphone needs consent, reaches Tone and the picture, and is on only while it is asked for", async ({
  page,
  playground,
}) => {
  const tone = `import * as Tone from "tone"; const meter = new Tone.Meter({ normalRange: true });
    await new Tone.UserMedia().connect(meter).open();
    globalThis.loudest = 0; setInterval(() => (loudest = Math.max(loudest, meter.getValue())), 10);`;
  const refused = playground.attempt(tone);
  await expect(allow(page, "microphone")).toBeVisible();
  await liveTracks(page).toEqual([]);
  await page.getByRole("region", { name: "Notices" }).getByRole("button", { name: "Dismiss" }).click();
  expect((await refused).problems).toMatchObject([
    { line: 2, message: expect.stringContaining("did not allow") },
  ]);

  await Promise.all([playground.run(tone), allow(page, "microphone").click()]);
  await expect(page.getByRole("button", { name: "Microphone on" })).toBeVisible();
  await expect.poll(() => playground.peek("loudest")).toBeGreaterThan(0.02);

  const picture = `import { createVisualisation, microphone } from "attacca"; await microphone(); globalThis.level = 0;
    createVisualisation.setup(({ onRender }) => onRender(({ audio }) => (level = Math.max(level, audio.level)))).render();`;
  await playground.run(picture);
  const from = await playground.audioTime();
  await expect.poll(() => playground.peek("level")).toBeGreaterThan(0.02);
  expect((await playground.recording(from, await playground.audioTime())).samples.some(Boolean)).toBe(false);
  expect(await page.evaluate(() => tracks.length)).toBe(1);

  await page.getByRole("button", { name: "Stop" }).click();
  await liveTracks(page).toEqual([]);
  await playground.run(picture);
  await liveTracks(page).toEqual(["audio"]);
  await playground.run("");
  await liveTracks(page).toEqual([]);
  await expect(page.getByRole("button", { name: "Microphone on" })).toBeHidden();

  await page.evaluate(() => (window.failure = "NotFoundError"));
  expect((await playground.attempt(tone)).problems).toMatchObject([
    { line: 2, message: expect.stringContaining("has no microphone") },
  ]);
});

test("the camera shows in a video, ends with its track, and another sketch must ask again", async ({
  page,
  playground,
}) => {
  const source = `import { createVisualisation } from "attacca"; const video = document.createElement("video");
    video.srcObject = globalThis.stream = await navigator.mediaDevices.getUserMedia({ video: true }); await video.play();
    createVisualisation.setup(({ onRender }) => onRender(({ context, width, height }) => context.drawImage(video, 0, 0, width, height))).render();`;
  await Promise.all([playground.run(source), allow(page, "camera").click()]);
  // The browser's fake camera is green.
  await expect.poll(() => playground.pixel(0.95, 0.95)).toMatch(/^\d,1\d\d,\d$/);
  await playground.ask("stream.getTracks()[0].stop()");
  await liveTracks(page).toEqual([]);

  await playground.run(source);
  await liveTracks(page).toEqual(["video"]);
  await page.evaluate(
    (source) => (location.hash = `code=${encodeURIComponent(source)}`),
    `${source} // Another`,
  );
  await expect(allow(page, "camera")).toBeVisible();
  await liveTracks(page).toEqual([]);
  await allow(page, "camera").click();
  await page.getByRole("button", { name: "Camera on" }).click();
  await liveTracks(page).toEqual([]);
});
