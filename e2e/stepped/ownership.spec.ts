import { expect } from "@playwright/test";
import { amplitudeAt, endOfSound, largestStep, peak, slice } from "../../runtime/sound/testing/analysis";
import { expectOnGrid, hitsIn } from "../fixtures/grid";
import { test } from "./harness/test";

const head = `import { createVisualisation, instrument, keep, loop } from "attacca"; import * as Tone from "tone";\n`;
const levelAt = ({ samples, sampleRate }, hertz) => amplitudeAt(samples, sampleRate, hertz);

test.describe("ownership", { tag: "@quick" }, () => {
  test("a deleted loop stops, and a renamed one does not double", async ({ playground }) => {
    await playground.run(`${head}loop("a", "rim*8"); loop("b", "[~ rim]*8");`);
    await playground.run(`${head}loop("c", "rim*8");`);
    expectOnGrid(await playground.listen(1.2, 0.3), 0.25);
    await playground.run("");
    expect(peak((await playground.listen(0.6, 0.5)).samples)).toBeLessThan(1e-4);
  });

  test("timers, listeners, frames, async loops, elements and transport events end with their run", async ({
    playground,
  }) => {
    const source = (
      id,
    ) => `${head}const mark = (what) => () => void (globalThis.marks ??= new Set()).add("${id} " + what);
    setInterval(mark("interval"), 10); addEventListener("resize", mark("listener")); window.onresize = mark("handler");
    (function again() { mark("timeout")(); window.setTimeout(again, 10); })();
    (function again() { mark("frame")(); requestAnimationFrame(again); })();
    (async () => { while (true) { await new Promise((done) => setTimeout(done, 10)); mark("async")(); } })();
    Tone.getTransport().scheduleRepeat(mark("transport"), "32n", 0); Tone.getTransport().start();
    document.body.insertAdjacentHTML("beforeend", "<p id='label'></p>"); document.getElementById("label").append("${id}");`;
    await playground.run(source("old"));
    await playground.stepSeconds(0.3);
    expect((await playground.attempt(`${source("failed")} throw 1;`)).ok).toBe(false);
    await playground.run(source("new"));
    await playground.frame.evaluate(() => {
      globalThis.marks.clear();
      dispatchEvent(new Event("resize"));
    });
    await playground.listen(0.4);
    expect(await playground.frame.evaluate(() => [...globalThis.marks].sort())).toEqual(
      ["async", "frame", "handler", "interval", "listener", "timeout", "transport"].map(
        (what) => `new ${what}`,
      ),
    );
    await expect(playground.frame.locator("p")).toHaveText(["new"]);
  });

  test("a bare oscillator fades without a click, and is disposed", async ({ playground }) => {
    await playground.run(
      `${head}globalThis.drone = new Tone.Oscillator({ frequency: 220, volume: -12 }).toDestination().start();`,
    );
    const steady = await playground.listen(0.3, 0.2);
    const from = await playground.audioTime();
    await playground.run("");
    const { samples, sampleRate } = await playground.recording(from, (await playground.audioTime()) + 0.5);
    expect(peak(steady.samples)).toBeGreaterThan(0.2);
    expect(largestStep(samples)).toBeLessThan(1.1 * largestStep(steady.samples));
    expect(peak(slice(samples, sampleRate, samples.length / sampleRate - 0.3))).toBeLessThan(1e-4);
    await playground.poll(() => playground.frame.evaluate(() => globalThis.drone.disposed)).toBe(true);
  });

  test("a long note and its echoes ring out after a swap", async ({ playground }) => {
    await playground.run(`${head}const echo = new Tone.FeedbackDelay(0.7, 0.4).toDestination();
    new Tone.Synth({ envelope: { release: 0.02 } }).connect(echo).triggerAttackRelease("A4", 0.1); globalThis.at = Tone.now();`);
    await playground.stepFrames(1);
    await playground.run("");
    const at = await playground.peek("at");
    expect(hitsIn(await playground.recording(at + 0.4, at + 2.4))).toHaveLength(3);

    await playground.reset();
    await playground.run(
      `${head}loop("a", "a4", { instrument: new Tone.PolySynth(Tone.Synth, { envelope: { sustain: 1, release: 0.02 } }) }); globalThis.at = Tone.immediate();`,
    );
    await playground.listen(0.3);
    await playground.run("");
    const start = await playground.peek("at");
    const { samples, sampleRate } = await playground.recording(start, start + 2.8);
    expect(endOfSound(samples, sampleRate, 0.01) - hitsIn({ samples, sampleRate })[0]).toBeCloseTo(2, 1);
  });

  for (const maker of [
    "new Tone.PolySynth(Tone.Synth, { envelope: { sustain: 0.5, release: 0.05 } }).toDestination()",
    'instrument("synth", { release: 0.05 })',
  ]) {
    test(`a key held across swaps sounds until it is let go: ${maker.slice(0, 10)}`, async ({
      playground,
    }) => {
      const source = `${head}const synth = ${maker};
      createVisualisation.setup(({ onNoteDown, onNoteUp }) => { onNoteDown(({ note }) => synth.triggerAttack(note)); onNoteUp(({ note }) => synth.triggerRelease(note)); }).render();`;
      await playground.run(source);
      await playground.midi([0x90, 69, 100]);
      for (const edit of [1, 2]) {
        await playground.stepSeconds(0.05);
        await playground.run(`${source} // ${edit}`);
      }
      expect(levelAt(await playground.listen(0.2, 1), 440)).toBeGreaterThan(0.01);
      await playground.midi([0x80, 69, 0]);
      expect(peak((await playground.listen(0.3, 0.3)).samples)).toBeLessThan(1e-3);
    });
  }

  test("a slow set-up is silent and lets the old run play on, and a newer run overtakes it", async ({
    playground,
  }) => {
    await playground.run(`${head}loop("a", "rim*8");`);
    const slow =
      await playground.start(`${head}new Tone.Oscillator().toDestination().start(); loop("b", "bd*7"); document.body.append(document.createElement("hr"));
    globalThis.began = true; await new Promise((done) => setTimeout(done, 3000)); console.log("woke");`);
    await playground.poll(() => playground.peek("began")).toBe(true);
    expectOnGrid(await playground.listen(1), 0.25);
    await expect(playground.frame.locator("hr")).toBeHidden();
    await playground.run(`${head}loop("a", "rim*8"); // newer`);
    expect((await slow.outcome()).ok).toBe(false);
    expectOnGrid(await playground.listen(2.5), 0.25);
    expect(await playground.logs()).toEqual([]);
  });

  test("keep holds a resource until its code changes or no run asks for it", async ({ playground }) => {
    const source = (hertz, before = "") =>
      `${head}${before} keep("drone", () => { globalThis.made = (globalThis.made ?? 0) + 1; return new Tone.Oscillator({ frequency: ${hertz}, volume: -12 }).toDestination().start(); });`;
    await playground.run(source(220));
    const steady = await playground.listen(0.2, 0.2);
    const from = await playground.audioTime();
    await playground.run(source(220, "for (const each of [1]) [each].map((x) => x);"));
    expect((await playground.attempt(`${source(550)} throw 1;`)).ok).toBe(false);
    const across = await playground.recording(from, (await playground.audioTime()) + 0.8);
    expect(levelAt(across, 220)).toBeCloseTo(levelAt(steady, 220), 2);
    expect(await playground.peek("made")).toBe(2);

    await playground.run(source(330));
    const changed = await playground.listen(0.3, 0.3);
    expect([levelAt(changed, 220) > 0.01, levelAt(changed, 330) > 0.1]).toEqual([false, true]);
    await playground.run("");
    expect(peak((await playground.listen(0.2, 0.3)).samples)).toBeLessThan(1e-4);
  });
});

test("500 swaps leak no node, timer or listener, and under 10 MB", async ({ page, playground }) => {
  test.setTimeout(300_000);
  const source = `${head}const reverb = new Tone.Reverb(0.3).toDestination(); const synth = new Tone.PolySynth().connect(reverb);
    loop("a", "c4*16", { instrument: synth }); setInterval(() => globalThis.fired?.add(id), 5); addEventListener("resize", () => synth.toString());
    const id = `;
  const inspector = await page.context().newCDPSession(page);
  const count = async (name) => {
    const { result } = await inspector.send("Runtime.evaluate", {
      expression: `${name}.prototype`,
      objectGroup: "count",
    });
    const { objects } = await inspector.send("Runtime.queryObjects", {
      prototypeObjectId: result.objectId,
      objectGroup: "count",
    });
    await inspector.send("Runtime.releaseObjectGroup", { objectGroup: "count" });
    return Number(/\d+/.exec(objects.description)[0]);
  };
  const measureAfter = async (swaps) => {
    for (let swap = 0; swap < swaps; swap++) {
      await playground.run(source + swap);
      await playground.stepFrames(1);
    }
    await playground.frame.evaluate(() => (globalThis.fired = new Set()));
    await playground.stepSeconds(4);
    for (let pass = 0; pass < 3; pass++) await inspector.send("HeapProfiler.collectGarbage");
    return {
      nodes: await count("AudioNode"),
      timers: await playground.frame.evaluate(() => globalThis.fired.size),
      listeners: (
        await inspector.send("Runtime.evaluate", {
          expression: "Object.values(getEventListeners(window)).flat().length",
          includeCommandLineAPI: true,
        })
      ).result.value,
      megabytes: (await inspector.send("Runtime.getHeapUsage")).usedSize / 2 ** 20,
    };
  };
  const before = await measureAfter(20);
  const after = await measureAfter(500);
  await inspector.detach();

  expect(after).toMatchObject({ timers: 1, listeners: before.listeners });
  // Voices come and go; one run's nodes left behind 500 times would be tens of thousands.
  expect(after.nodes).toBeLessThan(before.nodes * 1.5);
  expect(after.megabytes - before.megabytes).toBeLessThan(10);
  expect(await playground.logs("error")).toEqual([]);
});
