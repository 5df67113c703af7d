import { expect } from "@playwright/test";
import { WARM_UP } from "../app/playback/compiler/warm-up";
import { ratio, report, spread } from "./figures";
import { test } from "./lab";
import { timeRun, timeRuns } from "./probes";
import { attaccaLoops, linesOfCode, strudelLoops } from "./sketches";

const RUNS = 40;
const PAUSE_MS = 900;

/** Each time it waits `beforeMs`, types a letter at the end of the sketch, waits `afterMs` and runs. */
async function typeAndRun(playground, source, runs, { beforeMs = 0, afterMs = 0 }) {
  const { page } = playground;
  await playground.run(`${source}// `);
  await page.locator(".view-line").first().click();
  await page.keyboard.press("ControlOrMeta+End");
  const spans = [];
  for (let run = 0; run < runs; run++) {
    if (beforeMs) await page.waitForTimeout(beforeMs);
    await page.keyboard.type("x");
    if (afterMs) await page.waitForTimeout(afterMs);
    spans.push(await timeRun(playground));
  }
  return spans;
}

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

    const ours = await typeAndRun(await lab.attacca(), attaccaLoops(count), RUNS, { afterMs: PAUSE_MS });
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
  const theirs = await page.evaluate(
    async ([sources, { compiles, restMs }]) => {
      await window.esbuild.initialize({ wasmURL: "node_modules/esbuild-wasm/esbuild.wasm" });
      const spans = [];
      for (const [index, source] of [...Array(compiles).fill(sources[0]), ...sources].entries()) {
        await new Promise((resolve) => setTimeout(resolve, index < compiles ? restMs : 300));
        const startMs = performance.now();
        await window.esbuild.transform(source, { loader: "ts", sourcemap: "external" });
        spans.push(performance.now() - startMs);
      }
      return spans.slice(compiles + 5);
    },
    [sources, WARM_UP],
  );
  const typed = (await typeAndRun(await lab.attacca(), linesOfCode(150), RUNS + 5, { beforeMs: 300 })).slice(
    5,
  );
  const sent = (await timeRuns(await lab.attacca(), sources)).slice(5);
  report("Run to in charge, 150 lines, with the compile", {
    "esbuild-wasm's transform": spread(theirs),
    "Attacca, straight after a key": spread(typed),
    "its ratio": ratio(typed, theirs, 3),
    "Attacca, new text by attacca.run": spread(sent),
    "that ratio": ratio(sent, theirs, 3),
  });
});
