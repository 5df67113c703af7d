import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { runBeforeSandbox } from "../e2e/fixtures/recorder";
import { SITE } from "../e2e/fixtures/site";
import { aim, median, report, spread } from "./figures";
import { PEERS, test } from "./lab";

const VISITS = 5;
/** It is edited, so it was not compiled with the site. */
const LINKED = `${readFileSync("examples/welcome.ts", "utf8")}// Edited.\n`;

/** Runs in the sandbox. The stage itself only paints black. */
function noteFirstFrame() {
  const { fillRect } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillRect = function (...box) {
    if (this.fillStyle !== "#000000") window.firstFrameMs ??= performance.timeOrigin + performance.now();
    return fillRect.apply(this, box);
  };
}

const BYTES_PER_MS = 1600 / 8;
const DELAY_MS = 150;
const PACKET_BYTES = 3000;
const TYPES = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
};
/** Strudel's editor with one pattern in it, as its manual embeds it. */
const STRUDEL_PAGE = `<!doctype html><meta charset=utf-8><script src="strudel.js"></script>
<strudel-editor><!-- note("c3 e3").s("sine") --></strudel-editor><script>
requestAnimationFrame(function look() {
  if (document.querySelector(".cm-line")) window.firstFrameMs = performance.timeOrigin + performance.now();
  else requestAnimationFrame(look);
});</script>`;

const zipped = new Map();
function gzipped(path) {
  const read = () =>
    path === "/strudel.html"
      ? STRUDEL_PAGE
      : readFileSync(path === "/strudel.js" ? PEERS.strudel : SITE + path);
  if (!zipped.has(path)) zipped.set(path, gzipSync(read()));
  return zipped.get(path);
}

/** A plain host that gzips and lets nothing be cached, behind one slow line that all requests share. */
async function slowHost() {
  const packets = [];
  let freeMs = 0;
  const server = createServer(async ({ url }, response) => {
    const path = url.replace(/\?.*/, "").replace(/\/$/, "/index.html");
    const bytes = await sleep(DELAY_MS)
      .then(() => gzipped(path))
      .catch(() => undefined);
    if (!bytes) return void response.writeHead(404).end();
    response.writeHead(200, {
      "Content-Type": TYPES[extname(path)] ?? "",
      "Content-Encoding": "gzip",
      "Cache-Control": "no-store",
    });
    for (let at = 0; at < bytes.length && !response.destroyed; at += PACKET_BYTES) {
      const packet = bytes.subarray(at, at + PACKET_BYTES);
      freeMs = Math.max(freeMs, Date.now() - 2) + packet.length / BYTES_PER_MS;
      await sleep(freeMs - Date.now());
      response.write(packet);
      packets.push({ atMs: Date.now(), bytes: packet.length });
    }
    response.end();
  });
  // Each new connection costs a round trip too.
  server.on("connection", (socket) => void sleep(DELAY_MS, socket.pause()).then(() => socket.resume()));
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    packets,
    close: () => server.close().closeAllConnections(),
  };
}

/** The ms to a visit's first frame, and the KB that had arrived by then. */
async function visit(context, host, address) {
  const page = await context.newPage();
  await runBeforeSandbox(page, noteFirstFrame);
  await page.goto(host.url + address, { waitUntil: "commit" });
  const firstFrame = () =>
    page
      .frames()
      .at(-1)
      .evaluate(() => window.firstFrameMs)
      .catch(() => undefined);
  await expect.poll(firstFrame, { intervals: [500] }).toBeDefined();
  const [frameMs, startMs] = [await firstFrame(), await page.evaluate(() => performance.timeOrigin)];
  const arrived = host.packets.filter(({ atMs }) => atMs >= startMs && atMs <= frameMs);
  return { page, ms: frameMs - startMs, kb: arrived.reduce((sum, { bytes }) => sum + bytes, 0) / 1000 };
}

test("cold start", async ({ browser }) => {
  const host = await slowHost();
  const link = `#code=${encodeURIComponent(LINKED)}`;
  async function measure(address, prepare?) {
    const visits = [];
    for (let count = 0; count < VISITS; count++) {
      const context = await browser.newContext({ serviceWorkers: "block" });
      await prepare?.(context);
      visits.push(await visit(context, host, address));
      await context.close();
    }
    return { times: visits.map(({ ms }) => ms), kb: Math.round(median(visits.map(({ kb }) => kb))) };
  }
  async function leaveDraft(context) {
    const { page } = await visit(context, host, "");
    await page.evaluate((source) => window.attacca.run(source), LINKED);
    await page.getByText("Saved", { exact: true }).waitFor();
    await page.close();
  }

  const strudel = await measure("strudel.html");
  const figures = { "Strudel's editor": `${spread(strudel.times)}, ${strudel.kb} KB` };
  for (const [name, address, prepare] of [
    ["a first visit", ""],
    ["a link in the player", `?view=player${link}`],
    ["a link in the playground", link],
    [
      "a link that imports Tone",
      `#code=${encodeURIComponent(`import { Synth } from "tone"; new Synth();\n${LINKED}`)}`,
    ],
    ["one's own draft", "", leaveDraft],
  ]) {
    const { times, kb } = await measure(address, prepare);
    figures[name] = aim(`${spread(times)}, ${kb} KB, under 5 s and 450 KB`, median(times) < 5000 && kb < 450);
    figures[`${name}, to Strudel`] = (median(times) / median(strudel.times)).toFixed(2);
  }
  host.close();
  report("To the first frame at 1.6 Mbit/s with 150 ms of delay, gzipped, from an empty cache", figures);
});
