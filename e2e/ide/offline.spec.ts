import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { serve } from "../../cli/serve.js";
import { Playground } from "../fixtures/playground";
import { runBeforeSandbox } from "../fixtures/recorder";
import { test as base } from "../fixtures/scratch";
import { SITE } from "../fixtures/site";
import { slowScreenDown } from "../fixtures/slow-screen";

const SUB_PATH = "my class/attacca";
const SLOW = { timeout: 60_000 };

const test = base.extend({
  serviceWorkers: "allow",
  /** A copy of the site in a sub-folder, on a server of its own. */
  host: async ({ scratch, context }, use) => {
    await runBeforeSandbox(context, slowScreenDown);
    const folder = scratch.path(SUB_PATH);
    cpSync(SITE, folder, { recursive: true });
    const server = await serve(scratch.root);
    async function stop(page) {
      server.close();
      // Or the browser's own cache would hide what the service worker lacks.
      await (await context.newCDPSession(page)).send("Network.clearBrowserCache");
    }
    await use({ folder, stop, port: server.address.port, url: `${server.url}${SUB_PATH}/index.html` });
    server.close();
  },
});

async function offlineOptions(page) {
  await page.getByRole("button", { name: "Options" }).click();
  return page.getByRole("region", { name: "Offline" });
}

/** Makes the site another release, in which every script has another name. */
function deploy(folder) {
  const assets = join(folder, "assets");
  const renamed = readdirSync(assets).filter((name) => name.endsWith(".js"));
  const newName = (name) => name.replace(/.{8}\.js$/, "release2.js");
  for (const name of renamed) renameSync(join(assets, name), join(assets, newName(name)));
  const scripts = renamed.map((name) => join(assets, newName(name)));
  for (const file of [...scripts, join(folder, "index.html"), join(folder, "service-worker.js")]) {
    const text = renamed.reduce(
      (all, name) => all.replaceAll(name, newName(name)),
      readFileSync(file, "utf8"),
    );
    writeFileSync(
      file,
      file.endsWith("service-worker.js") ? text.replace(/\bid:(.)\w{12}\1/, 'id:"2"') : text,
    );
  }
  return renamed;
}

test("one visit is enough to work without the server, and one button for all the rest", async ({
  page,
  host,
}) => {
  test.slow();
  const playground = new Playground(page);
  await playground.open(host.url);
  await expect(await offlineOptions(page)).toContainText("works offline, but", SLOW);
  const { installabilityErrors } = await (
    await page.context().newCDPSession(page)
  ).send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
  await host.stop(page);

  await page.goto(host.url.replace("index.html", ""));
  await page.evaluate(() => window.attacca.ready);
  await page.mouse.click(1, 1);
  await playground.run(
    `import { loop, tempo } from "attacca"; loop("a", "bd*8"); if (Date.now() < 0) tempo("fast");`,
  );
  await playground.soundIsOn();
  await playground.expectPeak().toBeGreaterThan(0.1);
  await expect(page.locator(".squiggly-error")).toHaveCount(1, SLOW);
  const large = `import { soundfont } from "attacca"; import * as THREE from "three"; import * as d3 from "d3";
    await soundfont(); console.log(THREE.REVISION, d3.sum([1]));`;
  expect((await playground.attempt(large)).problems[0].message).toContain("Could not load");

  const offline = await offlineOptions(page);
  await offline.getByRole("button", { name: /Fetch everything/ }).click();
  await expect(offline).toContainText("Check the connection");
  const server = await serve(join(host.folder, "../.."), { port: host.port });
  await offline.getByRole("button", { name: "Try again" }).click();
  await offline.getByRole("button", { name: /Fetch everything/ }).click();
  await expect(offline).toContainText("Everything works offline", SLOW).finally(server.close);
  await host.stop(page);

  // A server that never answers is as good as none.
  const silent = createServer().listen(host.port, "127.0.0.1");
  await page.reload().finally(() => silent.close().closeAllConnections());
  await page.evaluate(() => window.attacca.ready);
  await playground.run(large);
  const files = readdirSync(join(host.folder, "assets")).map((name) => `assets/${name}`);
  const lacking = await page.evaluate(async (files) => {
    const found = await Promise.all(files.map((file) => caches.match(file)));
    return files.filter((_, index) => !found[index]);
  }, files);
  expect(lacking).toEqual([]);
});

test("a new version reloads nothing, and an old page keeps its files until it is closed", async ({
  page,
  context,
  host,
}) => {
  test.slow();
  // TypeScript would take seconds to start in each of three pages, and a route cannot withhold it from a service worker.
  const typeScript = readdirSync(join(host.folder, "assets")).find((name) => name.startsWith("ts.worker"));
  writeFileSync(join(host.folder, "assets", typeScript), "");
  const playground = new Playground(page);
  await page.goto(
    `${host.url}#code=${encodeURIComponent('import * as THREE from "three"; globalThis.made = THREE.REVISION;')}`,
  );
  await expect(await offlineOptions(page)).toContainText("works offline", SLOW);
  const isKept = (page, name) =>
    page.evaluate(async (name) => Boolean(await caches.match(`assets/${name}`)), name);
  const three = readdirSync(join(host.folder, "assets")).find((name) => name.startsWith("three.bundle"));
  await expect.poll(() => isKept(page, three), SLOW).toBe(true);
  await page.evaluate(() => (window.isSamePage = true));

  const gone = deploy(host.folder);
  const newer = await context.newPage();
  await newer.goto(host.url);
  // Chromium tries once to stop the old service worker for the new one. With a debugger attached, it does not try again.
  const debug = await context.newCDPSession(page);
  await debug.send("ServiceWorker.enable");
  await expect(async () => {
    await debug.send("ServiceWorker.skipWaiting", { scopeURL: new URL(".", host.url).href });
    await expect(page.getByText("A new version of Attacca is ready")).toBeVisible({ timeout: 5000 });
  }).toPass({ timeout: 2 * SLOW.timeout });
  await debug.detach();
  await expect(await offlineOptions(newer)).toContainText("works offline");
  await expect(newer.getByText("A new version")).toBeHidden();
  await host.stop(page);
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
  expect(await playground.peek("made")).toMatch(/^\d+/);
  const example = gone.find((name) => name.startsWith("techno"));
  expect(await page.evaluate(async (name) => Object.keys(await import(`./assets/${name}`)), example)).toEqual(
    ["default"],
  );

  await newer.close();
  await page.getByRole("button", { name: "Reload" }).click();
  await expect(page.locator("script[src*=release2]")).toBeAttached();
  await expect.poll(() => page.evaluate(() => caches.keys()), SLOW).toEqual([expect.stringMatching(/ 2$/)]);
  expect([await isKept(page, example), await isKept(page, "three.bundle-release2.js")]).toEqual([
    false,
    true,
  ]);
});
