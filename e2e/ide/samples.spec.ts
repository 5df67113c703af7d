import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { pitch, slice } from "../../runtime/sound/testing/analysis";
import { hitsIn } from "../fixtures/grid";
import { test } from "../fixtures/playground";
import { beep } from "../fixtures/wav";

const sketch = (asset, notes = "<bd ~>") =>
  `import { loop, rack } from "attacca";\nloop("a", "${notes}", { instrument: rack({ bd: "${asset}" }) });`;

test("a sample's first hit sounds at its own pitch, at any rate, and it survives a reload", async ({
  page,
  playground,
}) => {
  for (const format of [
    [22_050, 1],
    [96_000, 2],
  ]) {
    await playground.reset();
    await playground.listen(0.3);
    await playground.addAsset("Kick.wav", beep(...format));
    const from = await playground.audioTime();
    await playground.run(sketch("kick.WAV"));
    const recording = await playground.recording(from, (await playground.audioTime()) + 0.5);
    const [at, ...more] = hitsIn(recording);
    expect(more).toEqual([]);
    expect(
      pitch(slice(recording.samples, recording.sampleRate, at, at + 0.19), recording.sampleRate),
    ).toBeCloseTo(440, -1);
  }
  await page.reload();
  await playground.run(sketch("kick.wav", "bdd*8"));
  await page.getByRole("tab", { name: "Assets" }).click();
  await expect.poll(() => playground.texts("warn")).toEqual([expect.stringContaining('Did you mean "bd"')]);
  await page.getByRole("button", { name: "Remove Kick.wav" }).click();
  expect(await playground.attempt(sketch("kick.wav"))).toMatchObject({
    problems: [{ line: 2, message: expect.stringContaining("no asset") }],
  });
});

test("a dropped file becomes an asset, and a damaged one is refused by name", async ({
  page,
  playground,
}) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["not audio"], "broken.wav"));
    return transfer;
  });
  await page.dispatchEvent("body", "dragenter", { dataTransfer });
  await page.getByText("Drop files to add").dispatchEvent("drop", { dataTransfer });
  expect(await playground.attempt(sketch("broken.wav"))).toMatchObject({
    problems: [{ line: 2, message: expect.stringContaining('"broken.wav" is empty, damaged') }],
  });
});

test("mp3, ogg and flac play as variants of one name, and the panel previews them", async ({
  page,
  playground,
}) => {
  // Each is 200 ms of 440 Hz, made with `sox -n -r 32000 beep.mp3 synth 0.2 sine 440 vol 0.4`.
  const names = ["mp3", "ogg", "flac"].map((format) => `beep.${format}`);
  for (const name of names)
    await playground.addAsset(name, readFileSync(new URL(`../fixtures/audio/${name}`, import.meta.url)));
  const from = await playground.audioTime();
  await playground.run(`import { loop, rack } from "attacca";
    loop("a", "<[b:0 b:1 b:2 ~] ~>", { instrument: rack({ b: ${JSON.stringify(names)} }).toMaster() });`);
  const { samples, sampleRate } = await playground.recording(from, (await playground.audioTime()) + 1.8);
  const pitches = hitsIn({ samples, sampleRate }).map((at) =>
    Math.round(pitch(slice(samples, sampleRate, at, at + 0.18), sampleRate) / 10),
  );
  expect(pitches).toEqual([44, 44, 44]);
  expect(await playground.logs()).toEqual([]);

  await page.getByRole("tab", { name: "Assets" }).click();
  await page.evaluate(() => {
    const { play } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.play = function () {
      this.addEventListener("ended", () => (window.previewed = this.duration));
      return play.call(this);
    };
  });
  await page.getByRole("button", { name: "Play beep.flac" }).click();
  await expect.poll(() => page.evaluate(() => window.previewed)).toBeCloseTo(0.2, 2);

  expect(await playground.attempt(`import { rack } from "attacca";\nrack({ b: [] });`)).toMatchObject({
    problems: [{ line: 2, message: expect.stringContaining('"b" has no file') }],
  });
});
