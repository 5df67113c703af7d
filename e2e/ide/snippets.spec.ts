import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { peak } from "../../runtime/sound/testing/analysis";
import { createRuntimeProgram } from "../../scripts/declarations";
import { generateReference } from "../../scripts/reference/generate";
import { snippets } from "../../scripts/snippets.js";
import { test } from "../fixtures/playground";
import { beep } from "../fixtures/wav";

/** One of the gallery. */
const isExample = ({ name }) => /^examples\/[^/]+$/.test(name);
// The course's own tests run its lessons.
const sketches = snippets().filter(({ name }) => !name.startsWith("examples/lessons/"));

let generated;
const entries = () =>
  (generated ??= generateReference(createRuntimeProgram()).flatMap((topic) => topic.entries));

/** What a sketch's code promises. */
const SOUNDS = /^\s*loop\(|playEvents\(|\.play\(|\.start\(|\.noteOn\(|^\w+\.trigger/m;
const SENDS_MIDI = /midiOut\(|midiClockOut\(/;

/** Runs in the sandbox. It settles as soon as the stage is not blank and, if that is asked, there has been sound. */
async function seenAndHeard({ sounds, paintsBackground = false, patienceSeconds = 5 }) {
  const { context } = window.tap;
  const from = context.currentTime;
  const WHITE = -1;
  const copy = new OffscreenCanvas(200, 200).getContext("2d", { willReadFrequently: true });
  function isSeen() {
    if (document.querySelector("svg :is(circle, rect), .keyboard-key")) return true;
    copy.fillStyle = "white";
    copy.fillRect(0, 0, 200, 200);
    for (const canvas of document.querySelectorAll("canvas")) copy.drawImage(canvas, 0, 0, 200, 200);
    const pixels = new Int32Array(copy.getImageData(0, 0, 200, 200).data.buffer);
    // One colour all over is no picture, unless the sketch chose it: a stage with views is dark by itself.
    return pixels.some((pixel) => pixel !== (paintsBackground ? WHITE : pixels[0]));
  }
  function isHeard() {
    const { base64 } = window.recorded(from, Math.max(from, window.recordedUntil()));
    return new Float32Array(Uint8Array.fromBase64(base64).buffer).some((sample) => Math.abs(sample) > 0.01);
  }
  const found = { seen: false, heard: false };
  while (!(found.seen && (found.heard || !sounds)) && context.currentTime < from + patienceSeconds) {
    await new Promise(requestAnimationFrame);
    found.seen ||= isSeen();
    found.heard ||= isHeard();
  }
  return found;
}

/** Plays a note into the running sketch, and gives what is in the console, but for plain logs. */
async function complaints(playground) {
  await playground.midi([0x90, 60, 100], [0x80, 60, 0]);
  await playground.frame.evaluate(async () => {
    const until = window.tap.context.currentTime + 0.1;
    while (window.tap.context.currentTime < until) await new Promise(requestAnimationFrame);
  });
  return (await playground.logs()).filter(({ level }) => level !== "log");
}

test("every example of the reference is seen, and heard if it plays, after one click", async ({
  page,
  playground,
}) => {
  test.setTimeout(400_000);
  await page.keyboard.press("Shift+F1");
  await page.getByRole("button", { name: "Starting a picture" }).click();
  await page.getByRole("list", { name: "Starting a picture" }).getByRole("button").first().click();
  const article = page.getByRole("article");

  const done = new Set();
  for (const { id, title, example } of entries()) {
    const isNew = !done.has(example);
    done.add(example);
    // In one call, since each costs more than a run does.
    const shown = await article.evaluate(async (article, runs) => {
      const run = article.querySelector("[aria-busy]");
      if (runs) run.click();
      do await new Promise((resolve) => setTimeout(resolve, 5));
      while (run.ariaBusy === "true");
      const title = article.querySelector("h2").textContent;
      article.querySelector("nav .next")?.click();
      return { title, example: window.attacca.files()["main.ts"] };
    }, isNew);
    expect(shown, id).toEqual({ title, example });
    if (!isNew) continue;

    const sounds = SOUNDS.test(example);
    const found = await playground.frame.evaluate(seenAndHeard, {
      sounds,
      paintsBackground: example.includes("background("),
    });
    expect.soft(found, id).toMatchObject(sounds ? { seen: true, heard: true } : { seen: true });
    // There is no device, which such an example must say.
    if (SENDS_MIDI.test(example))
      await expect
        .poll(() => complaints(playground), id)
        .toMatchObject([{ level: "warn", text: expect.stringContaining("MIDI") }]);
    else expect.soft(await complaints(playground), id).toEqual([]);
  }

  // Neither measure passes by itself, or by what an earlier sketch left.
  await playground.run(
    `import { loop, showScope } from "attacca"; loop("a", "cr*8", { reverb: 1 }); showScope();`,
  );
  await playground.frame.evaluate(seenAndHeard, { sounds: true });
  await playground.reset();
  await playground.run("");
  expect(await playground.frame.evaluate(seenAndHeard, { sounds: true, patienceSeconds: 0.5 })).toEqual({
    seen: false,
    heard: false,
  });
});

test.describe("with MIDI devices", () => {
  test.use({ midi: { inputs: ["Keys"], outputs: ["Synth"] } });

  test("every example is heard and seen", async ({ page, playground }) => {
    test.setTimeout(240_000);
    for (const { name, source } of sketches.filter(isExample)) {
      await playground.reset();
      await playground.run(source);
      const before = await page.locator("iframe").screenshot();
      await playground.midi([0x90, 64, 100]);
      expect(peak((await playground.listen(1.8)).samples), name).toBeGreaterThan(0.03);
      expect(
        before.equals(
          await page.locator("iframe").screenshot({ path: test.info().outputPath(`${name}.png`) }),
        ),
        name,
      ).toBe(false);
      expect(await playground.logs(), name).toEqual([]);
    }
  });

  test("every other snippet of the TSDoc and the manual runs without a complaint", async ({ playground }) => {
    test.setTimeout(300_000);
    await playground.addAsset("kick.wav", beep());
    await playground.addAsset(
      "logo.png",
      readFileSync(new URL("../../public/icon-192.png", import.meta.url)),
    );
    const inReference = new Set(entries().map(({ example }) => example));
    for (const { name, source } of sketches.filter(
      (each) => !isExample(each) && !inReference.has(each.source),
    )) {
      await playground.reset();
      expect.soft((await playground.attempt(source)).problems, name).toEqual([]);
      expect.soft(await complaints(playground), name).toEqual([]);
    }
  });
});
