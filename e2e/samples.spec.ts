import { expect } from "@playwright/test";
import { pitch, slice } from "../runtime/sound/testing/analysis";
import { hitsIn } from "./grid";
import { test } from "./playground";
import { beep } from "./wav";

const sketch = (asset, notes = "<bd ~>") =>
  `import { loop, rack } from "attacca";\nloop("a", "${notes}", { instrument: rack({ bd: "${asset}" }) });`;
const add = (page, name, bytes) =>
  page.evaluate(([name, bytes]) => window.attacca.addAsset(name, Uint8Array.from(bytes)), [name, bytes]);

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
    await add(page, "Kick.wav", beep(...format));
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
