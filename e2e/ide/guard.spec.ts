// What needs a thread that is really held, or the page's watchdog. The rest of the guard is in e2e/stepped/.
import { expect } from "@playwright/test";
import { expectOnGrid } from "../fixtures/grid";
import { beat, spin, visual } from "../fixtures/guard-sketches";
import { test } from "../fixtures/playground";
import { realtime } from "../fixtures/realtime";
import { codeOf } from "../fixtures/site";

test(
  "while endless loops hold the thread, no note is lost or late and the watchdog waits",
  realtime(),
  async ({ playground }) => {
    const inRenderer = visual(`onRender(({ time }) => { if (time > 700) { ${spin} } });`);
    // Its garbage is collected while the thread is held.
    const inAsyncFunction = "setTimeout(async () => {\nwhile (true) await 0; }, 2200);";
    await playground.run(`${beat} ${inRenderer} ${inAsyncFunction}`);
    const from = (await playground.audioTime()) + 0.3;
    const halted = { level: "error", text: expect.stringContaining("more than 1 s") };
    await expect
      .poll(() => playground.logs())
      .toEqual([
        { ...halted, line: 3 },
        { ...halted, line: 5 },
      ]);
    expect(await playground.attempt(`${beat} try { ${spin} } catch {}`)).toMatchObject({
      ok: false,
      problems: [{ line: 3, message: expect.stringContaining("more than 5 s") }],
    });
    expectOnGrid(await playground.recording(from, await playground.audioTime()), 0.0625);
  },
);

const runaway = '/(a+)+$/.test("a".repeat(60) + "b");';
const counting = (more = "") => `${beat} class Tally { n = 0; add() { this.n++; } } const tally = new Tally();
  ${visual(`onNoteDown(({ source, noteNumber }) => { if (source === "midi") { tally.add(); if (noteNumber === 1) ${runaway} } }); onRender(({ time }) => { globalThis.seen = { n: tally.n, time, at: Date.now() }; });`)} ${more}`;

for (const [place, hang] of Object.entries({
  "set-up": async (playground) => expect((await playground.attempt(counting(runaway))).ok).toBe(false),
  "a handler": (playground) => playground.midi([0x90, 1, 1]),
})) {
  test(
    `a runaway regular expression in ${place} brings the last good run back within 5 s, with clock and state`,
    realtime(),
    async ({ page, playground }) => {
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
    },
  );
}

test("shaders that take seconds to compile are no hang", async ({ playground }) => {
  await playground.ask(`{
    const { linkProgram } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.linkProgram = function (program) {
      for (const startMs = performance.now(); performance.now() - startMs < 3000; );
      globalThis.wasSlow = true;
      linkProgram.call(this, program);
    };
  }`);
  await playground.run(`import { threeLayer } from "attacca"; import * as THREE from "three";
    threeLayer().scene.add(new THREE.Mesh(new THREE.SphereGeometry(), new THREE.MeshNormalMaterial()));`);
  expect(await playground.peek("wasSlow")).toBe(true);
  expect(await playground.logs()).toEqual([]);
});

test(
  "a picture that is far too heavy costs no note, and an edit still gets through",
  realtime(),
  async ({ playground }) => {
    const fog = `context.filter = "blur(20px)"; for (let count = 0; count < 80; count++) context.fillRect(0, 0, 600, 450);`;
    await playground.run(
      `${beat} ${visual(`onRender(({ context }) => { globalThis.drawn = (globalThis.drawn ?? 0) + 1; ${fog} });`)}`,
    );
    // Nothing tells how slow a picture is before it has been painted.
    await expect.poll(() => playground.peek("drawn")).toBeGreaterThan(2);
    const from = (await playground.audioTime()) + 0.3;
    await playground.listen(2);
    await playground.run(beat);
    expectOnGrid(await playground.recording(from, (await playground.audioTime()) + 1), 0.0625);
    expect(await playground.logs()).toEqual([]);
  },
);

test("a sketch that hung is not run by itself after a reload", async ({ page, playground }) => {
  await playground.attempt(`console.log("ran"); ${runaway}`);
  await page.reload();
  await expect(page.getByText("so it was not started")).toBeVisible();
  expect(await codeOf(page)).toContain("(a+)+");
  expect(await playground.logs()).toEqual([]);
});

test("the button counts down to a run on the bar, and a newer run takes its place", async ({
  page,
  playground,
}) => {
  const slow = (edit) => `import { loop, tempo } from "attacca"; tempo(20); loop("a", "rim"); // ${edit}`;
  await playground.run(slow("first"));
  const replaced = playground.attempt(slow("second"), { at: "bar" });
  await expect(page.getByRole("button", { name: "Run on the bar" })).toContainText(/[1-4]/);
  await playground.run(slow("third"));
  expect((await replaced).ok).toBe(false);
});
