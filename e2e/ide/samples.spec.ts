import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test } from "../fixtures/playground";
import { beep } from "../fixtures/wav";

const sketch = (asset, notes = "<bd ~>") =>
  `import { loop, rack } from "attacca";\nloop("a", "${notes}", { instrument: rack({ bd: "${asset}" }) });`;

test("an asset survives a reload, and the panel previews and removes assets", async ({
  page,
  playground,
}) => {
  await playground.addAsset("Kick.wav", beep());
  await playground.run(sketch("kick.WAV"));
  await page.reload();
  await playground.run(sketch("kick.wav", "bdd*8"));
  await page.getByRole("tab", { name: "Assets" }).click();
  await expect.poll(() => playground.texts("warn")).toEqual([expect.stringContaining('Did you mean "bd"')]);
  await page.getByRole("button", { name: "Remove Kick.wav" }).click();
  expect(await playground.attempt(sketch("kick.wav"))).toMatchObject({
    problems: [{ line: 2, message: expect.stringContaining("no asset") }],
  });

  await playground.addAsset(
    "beep.flac",
    readFileSync(new URL("../fixtures/audio/beep.flac", import.meta.url)),
  );
  await page.evaluate(() => {
    const { play } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.play = function () {
      this.addEventListener("ended", () => (window.previewed = this.duration));
      return play.call(this);
    };
  });
  await page.getByRole("button", { name: "Play beep.flac" }).click();
  await expect.poll(() => page.evaluate(() => window.previewed)).toBeCloseTo(0.2, 2);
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
