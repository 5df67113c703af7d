import { expect } from "@playwright/test";
import { amplitudeAt } from "../../runtime/sound/testing/analysis";
import { test } from "./harness/test";

test.describe("the mixer", { tag: "@quick" }, () => {
  test("mute and solo hold across runs, and an edited effect is felt on a sounding note", async ({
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
    await playground.send("setMix", { muted: [], soloed: ["low"] });
    await playground.run(source(0.9));
    expect(await heard()).toEqual([true, false]);
    await playground.send("setMix", { muted: ["low"], soloed: [] });
    expect(await heard()).toEqual([false, true]);
    await playground.send("setMix", { muted: [], soloed: [] });
    expect(await heard()).toEqual([true, true]);
    await playground.run(source(0));
    expect(await heard()).toEqual([false, true]);
  });
});
