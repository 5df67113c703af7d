import { expect } from "@playwright/test";
import { hitsIn } from "../e2e/fixtures/grid";
import { STEP_SECONDS } from "./sketches";

/** Runs in a page or a sandbox. `takeFrames(count)` then gives the coming frames' script time and length. */
export function timeFrames() {
  const request = requestAnimationFrame.bind(window);
  const now = performance.now.bind(performance);
  let frames = [];
  let finish;
  window.requestAnimationFrame = (callback) => {
    let startMs;
    const id = request((timeMs) => {
      if (frames.at(-1)?.timeMs !== timeMs) {
        finish?.();
        frames.push({ timeMs, scriptMs: 0 });
      }
      startMs = now();
      callback(timeMs);
    });
    // p5 draws after an `await`, so the time ends when the next callback begins.
    request(() => startMs !== undefined && (frames.at(-1).scriptMs += now() - startMs));
    return id;
  };
  window.takeFrames = (count) =>
    new Promise((resolve) => {
      frames = frames.slice(-1);
      finish = () => {
        if (frames.length <= count) return;
        finish = undefined;
        const taken = frames.slice(1);
        resolve({
          script: taken.map(({ scriptMs }) => scriptMs),
          whole: taken.map(({ timeMs }, index) => timeMs - frames[index].timeMs),
        });
      };
    });
}

/** The ms until each of these took over. */
export async function timeRuns(playground, sources, pauseMs = 300) {
  const spans = [];
  for (const source of sources) {
    await playground.page.waitForTimeout(pauseMs);
    spans.push(await timeRun(playground, source));
  }
  return spans;
}

/** Without a source it runs what the editor holds, as the Run button does. */
export async function timeRun({ page }, source?) {
  const { ms, problems } = await page.evaluate(async (source) => {
    const files = source ?? window.attacca.files();
    const startMs = performance.now();
    const { problems } = await window.attacca.run(files);
    return { ms: performance.now() - startMs, problems };
  }, source);
  expect(problems).toEqual([]);
  return ms;
}

/** Of the steps from a recording's first note to its last: those without a note within 5 ms, and the notes on no step. */
export function missedSteps(recording) {
  const hits = hitsIn(recording);
  const places = hits.map((seconds) => (seconds - hits[0]) / STEP_SECONDS);
  const onGrid = places.filter((place) => Math.abs(place - Math.round(place)) * STEP_SECONDS < 0.005);
  const seconds = recording.samples.length / recording.sampleRate;
  // The first 60 ms and the last few cannot show a hit.
  const steps = Math.max(Math.round(places.at(-1) ?? 0) + 1, Math.floor((seconds - 0.07) / STEP_SECONDS));
  return { steps, missed: steps - new Set(onGrid.map(Math.round)).size, stray: hits.length - onGrid.length };
}

/** All that the sandbox's main thread does for a frame, in ms: the script, and the browser's drawing of it. */
export async function workPerFrame(playground) {
  const inspector = await playground.page.context().newCDPSession(playground.frame);
  await inspector.send("Performance.enable");
  const read = async () => {
    const { metrics } = await inspector.send("Performance.getMetrics");
    return 1000 * metrics.find(({ name }) => name === "TaskDuration").value;
  };
  const beforeMs = await read();
  const { script } = await playground.ask("takeFrames(60)");
  const ms = ((await read()) - beforeMs) / script.length;
  await inspector.detach();
  return ms;
}

/** The sandbox's JavaScript heap after collecting, in MB. */
export async function heapOf(playground) {
  const inspector = await playground.page.context().newCDPSession(playground.frame);
  for (let pass = 0; pass < 2; pass++) await inspector.send("HeapProfiler.collectGarbage");
  const { usedSize } = await inspector.send("Runtime.getHeapUsage");
  await inspector.detach();
  return usedSize / 2 ** 20;
}

/** What a snapshot of the sandbox holds besides compiled code, in MB. The browser goes on optimising for a long time. */
export async function dataOf(playground) {
  const inspector = await playground.page.context().newCDPSession(playground.frame);
  const chunks = [];
  inspector.on("HeapProfiler.addHeapSnapshotChunk", ({ chunk }) => chunks.push(chunk));
  // A snapshot can hold the sandbox up for longer than the page's watchdog allows, so the page stands still too.
  const page = await playground.page.context().newCDPSession(playground.page);
  await page.send("Debugger.enable");
  await page.send("Debugger.pause");
  await inspector.send("HeapProfiler.takeHeapSnapshot");
  await Promise.all([inspector.detach(), page.detach()]);
  const { snapshot, nodes } = JSON.parse(chunks.join(""));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, size] = ["type", "self_size"].map((name) => fields.indexOf(name));
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length)
    if (types[type][nodes[at + type]] !== "code") bytes += nodes[at + size];
  return bytes / 2 ** 20;
}
