import { expect } from "@playwright/test";
import { ratio, report, spread } from "./figures";
import { test } from "./lab";
import { timeRun, timeRuns } from "./probes";
import { attaccaLoops, linesOfCode, strudelLoops } from "./sketches";

const RUNS = 20;
const PAUSE_MS = 900;

for (const [count, most] of [
  [100, 0.5],
  [4, 1],
]) {
  test(`swap ${count} patterns`, async ({ lab }) => {
    const theirs = [];
    const { page } = await lab.strudel();
    for (let run = 0; run <= RUNS; run++) {
      await page.evaluate((code) => window.strudel.setCode(code), `${strudelLoops(count)}// ${run}`);
      await page.waitForTimeout(PAUSE_MS);
      theirs.push(
        await page.evaluate(async () => {
          const startMs = performance.now();
          await window.strudel.evaluate();
          return performance.now() - startMs;
        }),
      );
      expect(await page.evaluate(() => window.strudel.repl.state.evalError)).toBeUndefined();
    }

    const ours = [];
    const playground = await lab.attacca();
    await playground.run(`${attaccaLoops(count)}// `);
    await playground.page.locator(".view-line").first().click();
    await playground.page.keyboard.press("ControlOrMeta+End");
    for (let run = 0; run < RUNS; run++) {
      await playground.page.keyboard.type("x");
      await playground.page.waitForTimeout(PAUSE_MS);
      ours.push(await timeRun(playground));
    }
    report(`Run to in charge, ${count} patterns, after a pause in typing`, {
      Attacca: spread(ours),
      Strudel: spread(theirs.slice(1)),
      ratio: ratio(ours, theirs.slice(1), most),
    });
  });
}

test("swap with the compile", async ({ lab }) => {
  const sources = Array.from(
    { length: RUNS + 5 },
    (_, run) => `${linesOfCode(150)}export const edit = ${run};`,
  );
  const page = await lab.peer("esbuild");
  const theirs = await page.evaluate(async (sources) => {
    await window.esbuild.initialize({ wasmURL: "node_modules/esbuild-wasm/esbuild.wasm" });
    const spans = [];
    for (const source of sources) {
      await new Promise((resolve) => setTimeout(resolve, 300));
      const startMs = performance.now();
      await window.esbuild.transform(source, { loader: "ts", sourcemap: "external" });
      spans.push(performance.now() - startMs);
    }
    return spans.slice(5);
  }, sources);
  const ours = (await timeRuns(await lab.attacca(), sources)).slice(5);
  report("Run to in charge, 150 lines, with the compile", {
    Attacca: spread(ours),
    "esbuild-wasm's transform": spread(theirs),
    ratio: ratio(ours, theirs, 3),
  });
});
