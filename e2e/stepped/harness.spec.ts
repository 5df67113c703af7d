import { expect } from "@playwright/test";
import { note, smf, track } from "../../runtime/song/testing/write-smf";
import { peak } from "../../runtime/sound/testing/analysis";
import { expectOnGrid, hitsIn } from "../fixtures/grid";
import { test } from "./harness/test";

test.describe("the harness", { tag: "@quick" }, () => {
  test("time moves only by steps, and all clocks and timers go by them", async ({ playground }) => {
    await playground.run(`import { loop } from "attacca"; loop("a", "rim*4");
    const start = [performance.now(), Date.now(), new Date().getTime()];
    globalThis.passed = () => [performance.now(), Date.now(), new Date().getTime()].map((ms, index) => Math.round(ms - start[index]));
    Object.assign(globalThis, { timers: 0, drawn: 0 });
    setInterval(() => timers++, 100);
    requestAnimationFrame(function frame() { drawn++; requestAnimationFrame(frame); });`);
    const from = await playground.audioTime();
    expect(await playground.ask("[passed(), timers, drawn]")).toEqual([[0, 0, 0], 0, 0]);
    await playground.stepSeconds(1.05);
    expect(await playground.ask("[passed(), timers, drawn]")).toEqual([[1050, 1050, 1050], 10, 63]);
    expect((await playground.audioTime()) - from).toBeCloseTo(1.05, 2);
    const hits = hitsIn(await playground.recording(from, from + 1));
    expect(hits).toEqual([expect.closeTo(0.18, 2), expect.closeTo(0.68, 2)]);

    const { bars } = await playground.status();
    await playground.stepBars(0.5);
    expect((await playground.status()).bars - bars).toBeCloseTo(0.5, 1);
  });

  test("loading takes no time, and a set-up's timers take theirs", async ({ playground }) => {
    await playground.addAsset("a.mid", smf([track(note(0, 100, 69))]));
    const from = await playground.audioTime();
    await playground.run(`import { song } from "attacca"; import * as d3 from "d3"; import { WebMidi } from "webmidi";
    setInterval(() => {}, 10); (await song("a.mid", { instrument: "synth" })).play(); console.log(d3.max([1, 2]), WebMidi.enabled);`);
    expect([await playground.audioTime(), await playground.texts()]).toEqual([from, ["2 false"]]);
    expect(peak((await playground.listen(0.5)).samples)).toBeGreaterThan(0.03);

    const before = await playground.audioTime();
    await playground.run("await new Promise((done) => setTimeout(done, 490));");
    expect((await playground.audioTime()) - before).toBeCloseTo(0.5, 2);
  });

  test("keys and the pointer reach the stage, and the state is told", async ({ page, playground }) => {
    await playground.run(`import { createVisualisation } from "attacca"; let pressed = "";
    createVisualisation.setup(({ onKeyDown, onRender }) => {
      onKeyDown(({ key }) => (pressed = key));
      onRender(({ pointer }) => (globalThis.pointer = { ...pointer }));
    }).render();`);
    await page.mouse.move(160, 120);
    await page.mouse.down();
    await page.keyboard.press("q");
    expect(await playground.state()).toMatchObject([{ name: "pressed", preview: '"q"' }]);
    expect(await playground.peek("pointer")).toEqual({ x: 160, y: 120, isDown: true });
  });

  test("a fresh sandbox gives the same sound and picture, however long its code really takes", async ({
    playground,
  }) => {
    async function play(idleSteps) {
      await playground.open();
      await playground.run(`import { createVisualisation, loop } from "attacca"; import * as Tone from "tone";
      const noise = new Tone.NoiseSynth().connect(new Tone.Reverb(1.5).toDestination());
      setInterval(() => noise.triggerAttackRelease(0.05, undefined, Math.random()), 130); loop("a", "bd hh*3");
      createVisualisation.setup(({ onRender }) => onRender(({ background, time }) => {
        // The guard cannot see into this.
        eval("for (let step = 0; step < ${idleSteps}; step++) Math.sin(step);");
        background({ color: \`hsl(\${time} 90% \${30 + 40 * Math.random()}%)\` });
      })).render();`);
      const { samples } = await playground.listen(0.6);
      return { samples, colour: await playground.pixel() };
    }
    const quick = await play(0);
    const slow = await play(1e6);
    expect(slow.colour).toBe(quick.colour);
    expect(peak(quick.samples)).toBeGreaterThan(0.1);
    // The browser adds up a node's inputs in any order, which changes the rounding.
    expect(peak(slow.samples.map((sample, index) => sample - quick.samples[index]))).toBeLessThan(1e-5);
  });

  test.describe("with room for eight hours", () => {
    test.use({ audio: { minutes: 8 * 60, sampleRate: 8000 } });

    test("notes sound on time at a low sample rate", async ({ playground }) => {
      await playground.run(`import { loop } from "attacca"; loop("a", "rim*8");`);
      const recording = await playground.listen(1);
      expect(recording.sampleRate).toBe(8000);
      expectOnGrid(recording, 0.25);
    });
  });
});
