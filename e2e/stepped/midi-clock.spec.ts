import { expect } from "@playwright/test";
import { test } from "./harness/test";

test.use({ midi: { inputs: ["Keys"], outputs: ["Synth"] } });

const sketch = (notes) => `import * as A from "attacca";
  A.midiClockIn("Keys"); A.loop("a", "${notes}", { instrument: A.midiOut() });
  globalThis.beats ??= []; A.createVisualisation.setup((s) => s.onBeat(({ bar, beatInBar }) => beats.push([bar, beatInBar]))).render();
  globalThis.now = () => A.musicalTime();`;

test("a clock that comes in sets the tempo and the position, and stops the music", async ({ playground }) => {
  const receive = (status) => playground.send("midi", [status], "midi", "input-Keys");
  const takeNotes = async () => (await playground.takeSentMidi()).filter(({ bytes }) => bytes[0] === 0x90);
  await playground.run(sketch("c4 d4 e4 f4"));
  await receive(0xfc);
  await playground.stepSeconds(0.4);
  await takeNotes();

  // 150 a minute, with 3 ms of jitter: a bar of pulses, Start, and four bars.
  const startMs = await playground.page.evaluate(async () => {
    const zero = performance.now();
    for (let pulse = 0; pulse < 96 * 5; pulse++) {
      const ms = zero + (pulse * 400) / 24 + 3 * Math.sin(pulse * 2.4);
      await stepped.stepUntil(() => performance.now() >= ms);
      if (pulse === 96) await stepped.send("midi", [0xfa], "midi", "input-Keys", ms);
      await stepped.send("midi", [0xf8], "midi", "input-Keys", ms);
    }
    return zero + 1600;
  });
  await receive(0xfc);
  await playground.run(sketch("c5*4"));
  await playground.stepSeconds(0.6);
  const messages = await playground.takeSentMidi();
  const ons = messages.filter(({ bytes }) => bytes[0] === 0x90);
  expect(ons.slice(0, 16).map(({ bytes }) => bytes[1])).toEqual(Array(4).fill([60, 62, 64, 65]).flat());
  expect(ons.length).toBeLessThanOrEqual(17);
  expect(messages.filter(({ bytes }) => bytes[0] === 0x80)).toHaveLength(ons.length);
  const lateMs = ons.slice(8, 16).map(({ atMs }, index) => atMs - startMs - 400 * (8 + index));
  expect(Math.max(...lateMs.map(Math.abs))).toBeLessThan(10);
  expect((await playground.peek("beats")).slice(-16, -11)).toEqual([
    [0, 0],
    [0, 1],
    [0, 2],
    [0, 3],
    [1, 0],
  ]);
  expect(Math.abs((await playground.ask("now()")).bpm - 150)).toBeLessThan(1);

  await receive(0xfb);
  await receive(0xf8);
  await playground.poll(async () => (await takeNotes()).map(({ bytes }) => bytes[1])).toContain(72);
  expect(await playground.ask("now()")).toMatchObject({ measure: 5, timeSignature: "4/4" });
});
