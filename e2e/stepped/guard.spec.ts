import { expect } from "@playwright/test";
import { expectOnGrid, hitsIn } from "../fixtures/grid";
import { beat, spin, visual } from "../fixtures/guard-sketches";
import { test } from "./harness/test";

test.describe("the guard", { tag: "@quick" }, () => {
  for (const [place, code] of Object.entries({
    "a renderer": visual(`onRender(({ time }) => { if (time > 700) { try { ${spin} } catch {} } });`),
    "a note handler": visual(`onNoteDown(({ time }) => { if (time > 700) { ${spin} } });`),
    "a timer": `setInterval(() => { ${spin} }, 700);`,
    "an async function": `setTimeout(async () => { await 0;\nwhile (true) await 0; }, 700);`,
    "a pattern's function": `const from = performance.now(); loop("b", pattern("hh*8").filter(() => { if (performance.now() - from > 700) { ${spin} } return false; }));`,
  })) {
    test(`an endless loop in ${place} is stopped once at its line, and no note is lost or late`, async ({
      playground,
    }) => {
      await playground.run(`${beat} ${code}`);
      const recording = await playground.listen(3, 0.3);
      expect(await playground.logs()).toMatchObject([
        { level: "error", line: 3, text: expect.stringContaining("more than 1 s") },
      ]);
      expectOnGrid(recording, 0.0625);
    });
  }

  test("an endless loop in set-up is refused at its line while the old run plays on", async ({
    playground,
  }) => {
    await playground.run(beat);
    const from = (await playground.audioTime()) + 0.3;
    expect(await playground.attempt(`${beat} try { ${spin} } catch {}`)).toMatchObject({
      ok: false,
      problems: [{ line: 3, message: expect.stringContaining("more than 5 s") }],
    });
    expectOnGrid(await playground.recording(from, await playground.audioTime()), 0.0625);
  });

  test("long loops that end are left alone: a million steps, and one marked slow", async ({ playground }) => {
    await playground.run(`const pixels = new Uint8Array(1e6);
    setTimeout(() => { for (let y = 0; y < 1000; y++) for (let x = 0; x < 1000; x++) pixels[y * 1000 + x] = x ^ y; console.log(pixels[999_998]); });
    setTimeout(() => { const end = performance.now() + 3000;
      // @slow
      while (performance.now() < end);
      console.log("done"); });`);
    await playground.poll(() => playground.logs()).toMatchObject([{ text: "1" }, { text: "done" }]);
  });

  test("endless recursion is reported at its line, and a throwing callback once", async ({ playground }) => {
    expect(
      await playground.attempt("function down(n) {\n  const m = n - 1;\n  return down(m) + 1;\n}\ndown(1);"),
    ).toMatchObject({ problems: [{ line: 3, message: expect.stringContaining("recursion") }] });
    await playground.reset();
    await playground.run(
      `${beat} let frames = 0; ${visual('onRender(() => { if (frames > 2)\nthrow new Error("frame " + frames); }); onRender(() => { globalThis.drawn = ++frames; });')}`,
    );
    await playground.poll(() => playground.peek("drawn")).toBeGreaterThan(30);
    expect(await playground.logs()).toEqual([{ level: "error", text: "frame 3", line: 3 }]);
  });

  test("a run on the bar counts down, gives way to a newer one, and swaps picture and sound at the bar line", async ({
    playground,
  }) => {
    const source = (
      colour,
      notes,
    ) => `import { createVisualisation, loop } from "attacca"; import * as Tone from "tone"; loop("a", "${notes}"); let frames = 0;
    ${visual(`onRender(({ background }) => { background({ color: "${colour}" }); frames++; if (globalThis.shown?.[0] !== "${colour}") globalThis.shown = ["${colour}", Tone.immediate(), frames]; });`)}`;
    const latency = 0.1;
    await playground.setLatency(latency);
    await playground.run(source("red", "rim"));
    await playground.stepSeconds(0.5);
    await playground.run(source("red", "rim "), { at: "bar" });
    const from = await playground.audioTime();
    const replaced = await playground.start(source("lime", "cp*8"), { at: "bar" });
    await playground.stepSeconds(0.5);
    expect((await playground.status()).beatsToSwap).toBeCloseTo(3, 0);
    const waiting = await playground.start(source("blue", "rim*4"), { at: "bar" });
    expect((await replaced.outcome()).ok).toBe(false);
    await playground.stepSeconds(0.5);
    expect(await playground.pixel()).toBe("255,0,0");
    expect((await waiting.outcome()).ok).toBe(true);

    const [colour, shownAt, frames] = await playground.peek("shown");
    const hits = hitsIn(await playground.recording(from + 0.2, shownAt + 1.2)).map(
      (seconds) => seconds + from + 0.2,
    );
    expect([colour, hits.length]).toEqual(["blue", 3]);
    expect(hits[2] - hits[0]).toBeCloseTo(1, 2);

    expect(Math.abs(shownAt - hits[0] - latency)).toBeLessThan(0.05);
    expect(frames).toBeGreaterThan(30);
  });
});
