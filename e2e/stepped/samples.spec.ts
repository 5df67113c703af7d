import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { pitch, slice } from "../../runtime/sound/testing/analysis";
import { hitsIn } from "../fixtures/grid";
import { test } from "./harness/test";
import { beep } from "../fixtures/wav";

test.describe("samples", { tag: "@quick" }, () => {
  test("a sample's first hit sounds at its own pitch, at any rate", async ({ playground }) => {
    for (const format of [
      [22_050, 1],
      [96_000, 2],
    ]) {
      await playground.reset();
      await playground.listen(0.3);
      await playground.addAsset("Kick.wav", beep(...format));
      const from = await playground.audioTime();
      await playground.run(
        `import { loop, rack } from "attacca"; loop("a", "<bd ~>", { instrument: rack({ bd: "kick.WAV" }) });`,
      );
      const recording = await playground.recording(from, (await playground.audioTime()) + 0.5);
      const [at, ...more] = hitsIn(recording);
      expect(more).toEqual([]);
      expect(
        pitch(slice(recording.samples, recording.sampleRate, at, at + 0.19), recording.sampleRate),
      ).toBeCloseTo(440, -1);
    }
  });

  test("mp3, ogg and flac play as variants of one name", async ({ playground }) => {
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

    expect(await playground.attempt(`import { rack } from "attacca";\nrack({ b: [] });`)).toMatchObject({
      problems: [{ line: 2, message: expect.stringContaining('"b" has no file') }],
    });
  });
});
