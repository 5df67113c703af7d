import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { peak } from "../runtime/sound/testing/analysis";
import { snippets } from "../scripts/snippets.js";
import { test } from "./playground";
import { beep } from "./wav";

test.use({ midi: { inputs: ["Keys"], outputs: ["Synth"] } });

const isExample = ({ name }) => name.startsWith("examples/");
// The course's own tests run its lessons.
const sketches = snippets().filter(({ name }) => !name.startsWith("examples/lessons/"));

test("every example is heard and seen", async ({ page, playground }) => {
  for (const { name, source } of sketches.filter(isExample)) {
    await playground.reset();
    await playground.run(source);
    const before = await page.locator("iframe").screenshot();
    await playground.midi([0x90, 64, 100]);
    expect(peak((await playground.listen(1.8)).samples), name).toBeGreaterThan(0.03);
    expect(
      before.equals(await page.locator("iframe").screenshot({ path: test.info().outputPath(`${name}.png`) })),
      name,
    ).toBe(false);
    expect(await playground.logs(), name).toEqual([]);
  }
});

test("every snippet of the TSDoc and the manual runs without a complaint", async ({ playground }) => {
  test.setTimeout(300_000);
  await playground.addAsset("kick.wav", beep());
  await playground.addAsset("logo.png", readFileSync(new URL("../docs/screenshot.png", import.meta.url)));
  for (const { name, source } of sketches.filter((each) => !isExample(each))) {
    await playground.reset();
    expect.soft((await playground.attempt(source)).problems, name).toEqual([]);
    await playground.midi([0x90, 60, 100], [0x80, 60, 0]);
    await playground.listen(0.1);
    expect
      .soft(
        (await playground.logs()).filter(({ level }) => level !== "log"),
        name,
      )
      .toEqual([]);
  }
});
