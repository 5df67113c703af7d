import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { runBeforeSandbox } from "../e2e/fixtures/recorder";
import { SITE } from "../e2e/fixtures/site";
import { aim, median, report, spread } from "./figures";
import { PEERS, test } from "./lab";

const VISITS = 5;
const LINKED = `import { createVisualisation } from "attacca";
createVisualisation.setup(({ onRender }) => onRender(({ background }) => background({ color: "red" }))).render();`;

/** Runs in the sandbox. The stage itself only paints white. */
function noteFirstFrame() {
  const { fillRect } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillRect = function (...box) {
    if (this.fillStyle !== "#ffffff") window.firstFrameMs ??= performance.timeOrigin + performance.now();
    return fillRect.apply(this, box);
  };
}

const sizes = new Map();
function gzippedKb(path) {
  if (!sizes.has(path)) sizes.set(path, gzipSync(readFileSync(path)).length / 1000);
  return sizes.get(path);
}

/** A visit with an empty cache: the ms to its first frame, and the files that had arrived by then. */
async function visit(browser, site, address) {
  const context = await browser.newContext({ serviceWorkers: "block" });
  const page = await context.newPage();
  const arrivals = [];
  context.on("requestfinished", (request) => {
    const { startTime, responseEnd } = request.timing();
    if (request.url().startsWith(site))
      arrivals.push({
        path: new URL(request.url()).pathname.replace(/\/$/, "/index.html"),
        atMs: startTime + responseEnd,
      });
  });
  await runBeforeSandbox(page, noteFirstFrame);
  await page.goto(site + address);
  const firstFrame = () =>
    page
      .frames()[1]
      ?.evaluate(() => window.firstFrameMs)
      .catch(() => undefined);
  await expect.poll(firstFrame, { intervals: [200] }).toBeDefined();
  const frameMs = await firstFrame();
  const ms = frameMs - (await page.evaluate(() => performance.timeOrigin));
  await context.close();
  return { ms, paths: arrivals.filter(({ atMs }) => atMs <= frameMs).map(({ path }) => path) };
}

test("cold start", async ({ browser, site }) => {
  const figures = {};
  for (const [name, address] of [
    ["first visit", ""],
    ["player link", `?view=player#code=${encodeURIComponent(LINKED)}`],
  ]) {
    const visits = [];
    for (let count = 0; count < VISITS; count++) visits.push(await visit(browser, site, address));
    const kb = median(
      visits.map(({ paths }) => [...new Set(paths)].reduce((sum, path) => sum + gzippedKb(SITE + path), 0)),
    );
    const text = `${Math.round(kb)} KB gzipped`;
    figures[name] = spread(visits.map(({ ms }) => ms));
    figures[`${name}, fetched before`] = address ? text : aim(`${text}, under 300 KB`, kb < 300);
  }
  report("Cold start to the first frame, from localhost", {
    ...figures,
    "Strudel's bundle": `${Math.round(gzippedKb(PEERS.strudel))} KB gzipped`,
  });
});
