import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createGzip, gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { withoutEditor } from "../fixtures/editor";
import { Learner } from "../fixtures/learner";
import { Playground } from "../fixtures/playground";
import { SITE, test } from "../fixtures/site";

const COMPILER = /esbuild-.*\.wasm$/;
const RED = `import { createVisualisation } from "attacca";
createVisualisation.setup(({ onRender }) => onRender(({ background }) => background({ color: "red" }))).render();`;
/** Only esbuild compiles a namespace. */
const PLAYER = `?view=player#code=${encodeURIComponent(`namespace Rare { export const a = 1; }\n${RED}`)}`;

const pixelOf = (page, ...place) =>
  expect.poll(() => (page.frames()[1] ? new Playground(page).pixel(...place).catch(() => "") : ""));
const fileOf = (address) => readFileSync(SITE + new URL(address).pathname.replace(/\/$/, "/index.html"));
const button = (page, name) => page.getByRole("button", { name, exact: true });

test(
  "a link plays after under 450 KB, gzipped, and can be edited before the editor or esbuild has come",
  { tag: "@quick" },
  async ({ page }) => {
    const asked = new Set();
    // Tone is the last that a first frame may need. Whatever is asked for after it never comes.
    await page.route(/^http/, (route) => {
      if ([...asked].some((address) => address.includes("tone.part"))) return;
      asked.add(route.request().url());
      return route.continue();
    });
    await page.goto(`#code=${encodeURIComponent(`import { Synth } from "tone"; new Synth();\n${RED}`)}`);
    await pixelOf(page).toBe("255,0,0");
    expect([...asked].reduce((sum, address) => sum + gzipSync(fileOf(address)).length, 0)).toBeLessThan(
      450_000,
    );

    await page.getByRole("textbox", { name: "Code" }).fill(RED.replace("red", "blue"));
    await button(page, "Run").click();
    await pixelOf(page).toBe("0,0,255");
  },
);

test("nothing large shares the connection with a first visit's first frame", async ({ page }) => {
  const asked = [];
  await page.route(/^http/, (route) => {
    asked.push(route.request().url());
    if (!/welcome-.*\.js$/.test(asked.at(-1))) return route.continue();
  });
  await page.goto("");
  // Only the sketch is missing by now.
  await pixelOf(page).toBe("0,0,0");
  await expect.poll(() => asked.join()).toContain("welcome-");
  expect(asked.filter((address) => /woff2|wasm|code-editor|worker/.test(address))).toEqual([]);
});

test("state, kept resources and chance go on when esbuild takes over from the small compiler", async ({
  page,
}) => {
  const sketch = (edit) => `import { keep, pattern } from "attacca";
    enum Step { Small = 1 }
    const kept = keep('id', () => ({ id: crypto.getRandomValues(new Uint32Array(1000))[0] }));
    const notes = pattern("c4*32").sometimes(kept => kept.transpose(12)).query(0, 1).map(({ value }) => value).join();
    let count = 0; const list = [0];
    setInterval(() => { count += Step.Small; list[0]++; }, 10);
    globalThis.read = () => ({ count, first: list[0], id: kept.id, notes, edit: ${edit} });`;
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(COMPILER, (route) => released.then(() => route.continue()));
  await withoutEditor(page);
  await page.goto(`#code=${encodeURIComponent(sketch(1))}`);
  const playground = new Playground(page);
  await expect.poll(() => playground.frame?.evaluate("globalThis.read?.().count")).toBeGreaterThan(20);
  const before = await playground.ask("read()");

  release();
  // Only esbuild can say what is wrong with this, so it is there once that has been said.
  expect((await playground.attempt("let = ;")).problems).toMatchObject([{ line: 1 }]);
  await playground.run(sketch(2));
  const after = await playground.ask("read()");
  expect(after).toMatchObject({ id: before.id, notes: before.notes, edit: 2, first: after.count });
  expect(after.count).toBeGreaterThan(before.count);
});

test("the fonts do come, in the IDE and in the player", async ({ page }) => {
  const loaded = () =>
    page.evaluate(() =>
      [...document.fonts].flatMap(({ family, status }) =>
        status === "loaded" ? family.replaceAll('"', "") : [],
      ),
    );
  await withoutEditor(page);
  await page.goto("");
  await expect.poll(loaded).toEqual(["Instrument Sans", "JetBrains Mono"]);
  await page.goto("?view=player");
  await expect.poll(loaded).toContain("Instrument Sans");
});

test("an example opens after the connection has gone", async ({ page, context }) => {
  await withoutEditor(page);
  await page.goto("");
  await page.evaluate((source) => window.attacca.ready.then(() => window.attacca.run(source)), RED);
  await context.setOffline(true);
  await page.keyboard.press("F1");
  await page.keyboard.type("open techno");
  await page.getByRole("option", { name: /Open Techno/ }).click();
  await expect(page).toHaveTitle(/^Techno/);
  await pixelOf(page, 0.01, 0.01).not.toBe("255,0,0");
  expect(await page.evaluate(() => window.attacca.logs())).toEqual([]);
});

test("a new sketch, a lesson and an example need no compiler", async ({ page }) => {
  await page.route(COMPILER, () => {});
  await withoutEditor(page);
  await page.goto("");
  await button(page, "Open").click();
  await button(page, "New sketch").click();
  await pixelOf(page).toBe("255,165,0");
  expect(await page.evaluate(() => window.attacca.logs())).toEqual([]);

  const learner = new Learner(page);
  await learner.openPane();
  await learner.press(/One drum/);
  await page.getByRole("tab", { name: "Mixer" }).click();
  await expect(page.getByRole("tabpanel", { name: "Mixer" })).toContainText("kick");

  await button(page, "Open").click();
  await page.getByRole("button", { name: /^Welcome/ }).click();
  await pixelOf(page, 0.01, 0.01).toBe("14,13,26");
});

test("the player fetches no compiler for an example", async ({ page }) => {
  const asked = [];
  page.on("request", (request) => asked.push(request.url()));
  await page.goto("?view=player");
  await pixelOf(page, 0.01, 0.01).toBe("14,13,26");
  await expect.poll(() => asked.join()).toContain("woff2");
  expect(asked.filter((address) => /wasm|worker|code-editor/.test(address))).toEqual([]);
});

test("a link's player shows how much of the compiler has come, also from a host that compresses it and mistypes it", async ({
  page,
}) => {
  let sendRest;
  const host = createServer((request, response) => {
    const bytes = fileOf(`http://host${request.url}`);
    const zipper = createGzip({ level: 1 });
    zipper.pipe(response.writeHead(200, { "Content-Encoding": "gzip", "Content-Type": "text/plain" }));
    zipper.write(bytes.subarray(0, bytes.length >> 2));
    zipper.flush();
    sendRest = () => zipper.end(bytes.subarray(bytes.length >> 2));
  });
  await new Promise((resolve) => host.listen(0, "127.0.0.1", resolve));
  try {
    await page.route(COMPILER, (route) =>
      route.continue({
        url: `http://127.0.0.1:${host.address().port}${new URL(route.request().url()).pathname}`,
      }),
    );
    await page.goto(PLAYER);
    const bar = page.getByRole("progressbar", { name: "Loading the compiler" });
    await expect.poll(() => bar.evaluate(({ value }) => value)).toBeCloseTo(0.25, 2);
    sendRest();
    await pixelOf(page).toBe("255,0,0");
    await expect(bar).toBeHidden();
  } finally {
    host.close().closeAllConnections();
  }
});

test("a compiler that cannot be fetched is named, and Play tries again", async ({ page }) => {
  await page.route(COMPILER, (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto(PLAYER);
  await expect(page.getByRole("alert")).toContainText("The compiler failed: the server answered 503");
  await expect(page.getByRole("progressbar")).toBeHidden();
  await button(page, "Play").click();
  await pixelOf(page).toBe("255,0,0");
});

test("an example or a menu that cannot be fetched is named, and the IDE goes on", async ({ page }) => {
  await page.route(/(welcome|examples|deferred-parts|code-editor)-.*\.js$/, (route) => route.abort());
  await page.goto("");
  await expect(page.getByText("The example could not be loaded")).toBeVisible();
  await pixelOf(page).toBe("255,165,0");
  await button(page, "Options").click();
  await expect(page.getByRole("dialog", { name: "Options" })).toContainText("could not be loaded");
  expect(await page.evaluate((source) => window.attacca.run(source), RED)).toMatchObject({ ok: true });
});
