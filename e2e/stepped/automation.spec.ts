import { expect } from "@playwright/test";
import { amplitudeAt, onsets, pitch, slice } from "../../runtime/sound/testing/analysis";
import { test } from "./harness/test";

/** A measure of each quarter of the first bar. */
async function quarters(playground, sketch, measure) {
  await playground.reset();
  await playground.listen(0.1);
  const from = await playground.audioTime();
  await playground.run(sketch);
  const { samples, sampleRate } = await playground.recording(from, (await playground.audioTime()) + 2.5);
  // The bar starts with the first sound.
  const [start] = onsets(samples, sampleRate);
  return [0, 1, 2, 3].map((step) =>
    measure(slice(samples, sampleRate, start + step / 2 + 0.15, start + step / 2 + 0.35), sampleRate, step),
  );
}

test.describe("automation", { tag: "@quick" }, () => {
  test("a signal sweeps a loop's filter, and a pattern steps a Tone parameter", async ({ playground }) => {
    const passed = await quarters(
      playground,
      `import { loop, saw } from "attacca";
    import * as Tone from "tone";
    const buzz = new Tone.Synth({ volume: -12, oscillator: { type: "sawtooth" }, envelope: { sustain: 1 } });
    loop("buzz", "100hz", { instrument: buzz.toDestination(), filter: saw.range(400, 4000) });`,
      (samples, sampleRate, step) => {
        // A sawtooth's nth harmonic is 1/n of its first.
        const gainAt = (n) =>
          (n * amplitudeAt(samples, sampleRate, 100 * n)) / amplitudeAt(samples, sampleRate, 100);
        const cutoff = 4 + (36 * (step + 0.5)) / 4;
        return { below: gainAt(Math.round(cutoff / 2)) > 0.8, above: gainAt(Math.round(cutoff * 2)) > 0.3 };
      },
    );
    expect(passed).toEqual(Array(4).fill({ below: true, above: false }));

    const pitches = await quarters(
      playground,
      `import { automate } from "attacca";
    import * as Tone from "tone";
    automate(new Tone.Oscillator({ volume: -12 }).toDestination().start().frequency, "200 300 500 400");`,
      pitch,
    );
    expect(pitches.map(Math.round)).toEqual([200, 300, 500, 400]);
  });
});
