import { expect } from "@playwright/test";
import { amplitudeAt } from "../../runtime/sound/testing/analysis";
import { test } from "../fixtures/playground";

test("mute and solo hold across runs, and an edited effect is felt on a sounding note", async ({
  page,
  playground,
}) => {
  const source = (gain) => `import { loop } from "attacca"; import * as Tone from "tone";
    loop("low", "a3/64", { gain: ${gain} }); loop("high", "c#6*2", { instrument: new Tone.Synth(), gain: 0.5 });`;
  const heard = async () => {
    const { samples, sampleRate } = await playground.listen(0.5, 0.4);
    return [220, 1108.7].map((hertz) => amplitudeAt(samples, sampleRate, hertz) > 0.005);
  };
  await playground.run(source(1));
  expect(await heard()).toEqual([true, true]);
  await page.getByRole("tab", { name: "Mixer" }).click();
  await expect(page.getByLabel("Level of low")).not.toHaveAttribute("aria-valuenow", "0");
  await page.getByRole("button", { name: "Solo low" }).click();
  await playground.run(source(0.9));
  expect(await heard()).toEqual([true, false]);
  await page.screenshot({ path: test.info().outputPath("mixer.png") });
  await page.getByRole("button", { name: "Solo low" }).click();
  await page.getByRole("button", { name: "Mute low" }).click();
  expect(await heard()).toEqual([false, true]);
  await page.getByRole("button", { name: "Mute low" }).click();
  await playground.run(source(0));
  expect(await heard()).toEqual([false, true]);
});
