import { cpus } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "@playwright/test";
import { serve } from "../cli/serve.js";
import { Playground } from "../e2e/fixtures/playground";
import { installRecorder, runBeforeSandbox } from "../e2e/fixtures/recorder";
import { test as siteTest } from "../e2e/fixtures/site";

export const PEERS = {
  strudel: "bench/node_modules/@strudel/repl/dist/index.js",
  p5: "bench/node_modules/p5/lib/p5.min.js",
  esbuild: "node_modules/esbuild-wasm/lib/browser.min.js",
};

/** Waits until the machine has used less than half a core for two seconds, or for half a minute. */
async function calm() {
  const busyMs = () => cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys, 0);
  for (let tries = 0; tries < 15; tries++) {
    const beforeMs = busyMs();
    await sleep(2000);
    if (busyMs() - beforeMs < 1000) return;
  }
}

/** Opens one contestant at a time, so that each has the machine to itself. */
class Lab {
  #page;

  constructor(
    private readonly context,
    private readonly peersUrl,
  ) {}

  async newPage() {
    await this.#page?.close();
    return (this.#page = await this.context.newPage());
  }

  /** The IDE with its editor loaded. `prelude` runs in the sandbox before all else. */
  async attacca(prelude?) {
    const page = await this.newPage();
    if (prelude) await runBeforeSandbox(page, prelude);
    const playground = new Playground(page);
    await playground.open();
    await playground.run("");
    await page.locator(".view-line").first().waitFor();
    // The editor's type checker starts up and the compiler warms up for a while longer.
    await page.waitForTimeout(3000);
    await calm();
    return playground;
  }

  /** An empty page, with a peer's script if one is named. */
  async peer(name?) {
    const page = await this.newPage();
    await page.route(this.peersUrl, (route) =>
      route.fulfill({ contentType: "text/html", body: "<!doctype html><meta charset=utf-8><body>" }),
    );
    await page.route(/^https:/, (route) =>
      route.fulfill({ json: {}, headers: { "access-control-allow-origin": "*" } }),
    );
    await page.goto(this.peersUrl);
    await page.evaluate(installRecorder);
    if (name) await page.addScriptTag({ url: PEERS[name] });
    return page;
  }

  /** Strudel's own editor, as `window.strudel`, with its sound recorded as a playground's is. */
  async strudel() {
    const page = await this.peer("strudel");
    await page.evaluate(() => {
      window.strudel = document.body.appendChild(document.createElement("strudel-editor")).editor;
    });
    await page.mouse.click(1, 1);
    await page.evaluate(async () => {
      await window.strudel.prebaked;
      window.strudel.setCode('note("c3").s("sine")');
      await window.strudel.evaluate();
    });
    await expect.poll(() => page.evaluate(() => window.recordedUntil())).toBeGreaterThan(1);
    return Object.defineProperty(new Playground(page), "frame", { value: page.mainFrame() });
  }
}

export const test = siteTest.extend({
  lab: async ({ context }, use) => {
    const server = await serve(".");
    await use(new Lab(context, server.url));
    server.close();
  },
});
