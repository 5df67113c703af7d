import { readFileSync } from "node:fs";
import { expect, mergeTests } from "@playwright/test";
import { zipSync } from "fflate";
import { test as withPlayground } from "../fixtures/playground";
import { test as withScratch } from "../fixtures/scratch";
import { beep } from "../fixtures/wav";

const test = mergeTests(withPlayground, withScratch);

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

test("a dropped folder and a zip keep their folders, through a reload and a link", async ({
  page,
  playground,
  scratch,
}) => {
  const pack = { "low/1.wav": Uint8Array.from(beep(8000)), "high/1.wav": Uint8Array.from(beep(11_025)) };
  scratch.write({
    "Drums/deep/boom.aiff": readFileSync("e2e/fixtures/audio/beep.aiff"),
    "Drums/.DS_Store": "",
    "pack.zip": zipSync(pack),
  });
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [scratch.path("Drums"), scratch.path("pack.zip")], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await browser.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data });
    if (type === "dragEnter") await expect(page.getByText("Drop files to add")).toBeVisible();
  }
  await expect(page.getByText("2 files were added with their folders")).toBeVisible();

  const source = `import { loop, rack } from "attacca"; const size = async (name) => (await (await fetch(name)).blob()).size;
    loop("a", "x*8", { instrument: rack({ x: "boom.aiff" }) }); console.log(await size("low/1.wav"), await size("high/1.wav"));`;
  await playground.run(source);
  await playground.expectPeak().toBeGreaterThan(0.1);
  await page.goto(await page.evaluate(() => window.attacca.shareLink()));
  await page.reload();
  await expect.poll(() => playground.texts()).toEqual(["3244 4454"]);
  await page.getByRole("tab", { name: "Assets" }).click();
  const names = await page.getByRole("list", { name: "Assets" }).locator("code").allTextContents();
  expect(names.sort()).toEqual(["Drums/deep/boom.aiff", "high/1.wav", "low/1.wav"]);
});
