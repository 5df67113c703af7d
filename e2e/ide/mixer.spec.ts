import { expect } from "@playwright/test";
import { amplitudeAt } from "../../runtime/sound/testing/analysis";
import { test } from "../fixtures/playground";

test("the panel shows a loop's level, and its solo and mute hold across runs", async ({
  page,
  playground,
}) => {
  const source = `import { loop } from "attacca"; import * as Tone from "tone";
    const sine = () => new Tone.Synth({ volume: -12, oscillator: { type: "sine" } });
    loop("low", "a3*4", { instrument: sine() }); loop("high", "c#6*4", { instrument: sine() });`;
  const isHeard = async () => {
    const { samples, sampleRate } = await playground.listen(0.3);
    return [220, 1108.7].map((hertz) => amplitudeAt(samples, sampleRate, hertz) > 0.005);
  };
  await playground.run(source);
  await page.getByRole("tab", { name: "Mixer" }).click();
  await expect(page.getByLabel("Level of low")).not.toHaveAttribute("aria-valuenow", "0");
  await page.getByRole("button", { name: "Solo low" }).click();
  await playground.run(`${source} // edited`);
  await expect.poll(isHeard).toEqual([true, false]);
  await page.getByRole("button", { name: "Solo low" }).click();
  await page.getByRole("button", { name: "Mute low" }).click();
  await expect.poll(isHeard).toEqual([false, true]);
  await page.getByRole("button", { name: "Mute low" }).click();
  await expect.poll(isHeard).toEqual([true, true]);
});
