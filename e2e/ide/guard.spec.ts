import { expect } from "@playwright/test";
import { expectOnGrid, hitsIn, PLUCK } from "../fixtures/grid";
import { test } from "../fixtures/playground";
import { codeOf } from "../fixtures/site";

const beat = `import { createVisualisation, loop, pattern } from "attacca"; import * as Tone from "tone";
loop("beat", "c6*32", { instrument: ${PLUCK} });`;
const spin = "\nwhile (true) {\nfor (let i = 0; i < 9; i++) try { Math.sqrt(i); } catch {} }";
const visual = (body) => `createVisualisation.setup(({ onRender, onNoteDown }) => { ${body} }).render();`;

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
  await expect.poll(() => playground.logs()).toMatchObject([{ text: "1" }, { text: "done" }]);
});

test("endless recursion is reported at its line, and a throwing callback once", async ({ playground }) => {
  expect(
    await playground.attempt("function down(n) {\n  const m = n - 1;\n  return down(m) + 1;\n}\ndown(1);"),
  ).toMatchObject({ problems: [{ line: 3, message: expect.stringContaining("recursion") }] });
  await playground.reset();
  await playground.run(
    `${beat} let frames = 0; ${visual('onRender(() => { if (frames > 2)\nthrow new Error("frame " + frames); }); onRender(() => { globalThis.drawn = ++frames; });')}`,
  );
  await expect.poll(() => playground.peek("drawn")).toBeGreaterThan(30);
  expect(await playground.logs()).toEqual([{ level: "error", text: "frame 3", line: 3 }]);
});

const runaway = '/(a+)+$/.test("a".repeat(60) + "b");';
const counting = (more = "") => `${beat} class Tally { n = 0; add() { this.n++; } } const tally = new Tally();
  ${visual(`onNoteDown(({ source, noteNumber }) => { if (source === "midi") { tally.add(); if (noteNumber === 1) ${runaway} } }); onRender(({ time }) => { globalThis.seen = { n: tally.n, time, at: Date.now() }; });`)} ${more}`;

for (const [place, hang] of Object.entries({
  "set-up": async (playground) => expect((await playground.attempt(counting(runaway))).ok).toBe(false),
  "a handler": (playground) => playground.midi([0x90, 1, 1]),
})) {
  test(`a runaway regular expression in ${place} brings the last good run back within 5 s, with clock and state`, async ({
    page,
    playground,
  }) => {
    await playground.run(counting());
    await playground.midi([0x90, 60, 1], [0x90, 61, 1]);
    await playground.listen(1.5);
    const before = await playground.peek("seen");
    const replaced = page.waitForEvent("frameattached");
    await hang(playground);
    await replaced;
    await expect
      .poll(() => playground.peek("seen").catch(() => undefined), { intervals: [50] })
      .toMatchObject({ n: 2 });
    const after = await playground.peek("seen");
    expect(after.at - before.at).toBeLessThan(5000);
    expect(Math.abs(after.time - before.time - (after.at - before.at))).toBeLessThan(500);
    await playground.soundIsOn();
    expectOnGrid(await playground.listen(1, 0.4), 0.0625);
    expect(await playground.texts("error")).toEqual([expect.stringContaining("hung")]);
  });
}

test("a sketch that hung is not run by itself after a reload", async ({ page, playground }) => {
  await playground.attempt(`console.log("ran"); ${runaway}`);
  await page.reload();
  await expect(page.getByText("so it was not started")).toBeVisible();
  expect(await codeOf(page)).toContain("(a+)+");
  expect(await playground.logs()).toEqual([]);
});

test("a run on the bar counts down, gives way to a newer one, and swaps picture and sound at the bar line", async ({
  page,
  playground,
}) => {
  const source = (
    colour,
    notes,
  ) => `import { createVisualisation, loop } from "attacca"; import * as Tone from "tone"; loop("a", "${notes}"); let frames = 0;
    ${visual(`onRender(({ background }) => { background({ color: "${colour}" }); frames++; if (globalThis.shown?.[0] !== "${colour}") globalThis.shown = ["${colour}", Tone.immediate(), frames]; });`)}`;
  await playground.run(source("red", "rim"));
  await playground.run(source("red", "rim "), { at: "bar" });
  const from = await playground.audioTime();
  const replaced = playground.attempt(source("lime", "cp*8"), { at: "bar" });
  await expect(page.getByRole("button", { name: "Run on the bar" })).toContainText(/[1-4]/);
  const waiting = playground.attempt(source("blue", "rim*4"), { at: "bar" });
  expect((await replaced).ok).toBe(false);
  expect(await playground.pixel()).toBe("255,0,0");
  expect((await waiting).ok).toBe(true);

  const [colour, shownAt, frames] = await playground.peek("shown");
  const hits = hitsIn(await playground.recording(from + 0.2, shownAt + 1.2)).map(
    (seconds) => seconds + from + 0.2,
  );
  expect([colour, hits.length]).toEqual(["blue", 3]);
  expect(hits[2] - hits[0]).toBeCloseTo(1, 2);

  expect(Math.abs(shownAt - hits[0] - (await playground.latency()))).toBeLessThan(0.05);
  expect(frames).toBeGreaterThan(30);
});
