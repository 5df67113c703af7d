import { once } from "node:events";
import { renameSync, rmSync, symlinkSync } from "node:fs";
import { request } from "node:http";
import { hostname } from "node:os";
import { buffer } from "node:stream/consumers";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { expect } from "vitest";
import { serve } from "./serve";
import { test as base } from "./testing/test";

const SCRIPT = "console.log('a line');\n".repeat(500);

const test = base.extend({
  /** Sends a path as it is written, which `fetch` would tidy. */
  ask: async ({ scratch }, use) => {
    scratch.write({
      "secret.ts": "SECRET",
      "site-other/secret.ts": "SECRET",
      "site/.secret.ts": "SECRET",
      "site/index.html": "<head></head>",
      "site/assets/app-12345678.js": SCRIPT,
      "site/assets/Bank.sf3-12345678.wasm": SCRIPT,
      "sketch/main.ts": "one",
      "sketch/sounds/kick #1 100%.wav": "kick",
      "sketch/.secret.ts": "SECRET",
      "sketch/.git/secret.ts": "SECRET",
      "sketch/node_modules/secret.ts": "SECRET",
      "sketch/secret.pem": "SECRET",
      "sketch/main.ts~": "SECRET",
    });
    for (const folder of ["site", "sketch"]) {
      symlinkSync(scratch.path("secret.ts"), scratch.path(`${folder}/link.ts`));
      symlinkSync(scratch.path("site-other"), scratch.path(`${folder}/linked`));
    }
    const { address, close } = await serve(scratch.path("site"), { folder: scratch.path("sketch") });
    await use(async (path, headers = {}, method = "GET") => {
      const sent = request({ host: address.address, port: address.port, path, headers, method }).end();
      const [response] = await once(sent, "response");
      const bytes = await buffer(response);
      return { status: response.statusCode, headers: response.headers, bytes, text: bytes.toString() };
    });
    close();
  },
});

const list = async (ask, after = "") => JSON.parse((await ask(`/folder/?after=${after}`)).text);
const addressOf = ({ path, version }) => `/folder/${encodeURIComponent(path)}?version=${version}`;

test("files are compressed for those who take it, but the SoundFont keeps its length", async ({ ask }) => {
  const best = await ask("/assets/app-12345678.js", { "accept-encoding": "gzip, deflate, br" });
  expect([best.headers["content-encoding"], brotliDecompressSync(best.bytes).toString()]).toEqual([
    "br",
    SCRIPT,
  ]);
  const gzip = { "accept-encoding": "gzip, deflate, br;q=0" };
  const packed = await ask("/assets/app-12345678.js", gzip);
  expect(packed.headers).toMatchObject({
    "content-encoding": "gzip",
    "content-type": "text/javascript; charset=utf-8",
  });
  expect(gunzipSync(packed.bytes).toString()).toBe(SCRIPT);
  for (const headers of [{}, { "accept-encoding": "gzip;q=0, identity" }]) {
    expect((await ask("/assets/app-12345678.js", headers)).text).toBe(SCRIPT);
  }
  const bank = await ask("/assets/Bank.sf3-12345678.wasm", gzip);
  expect([bank.text, bank.headers["content-length"]]).toEqual([SCRIPT, String(SCRIPT.length)]);
});

test("the page is checked at each visit, and what is named by its content is not", async ({
  ask,
  scratch,
}) => {
  const { headers } = await ask("/index.html", { "accept-encoding": "gzip" });
  expect(headers["cache-control"]).toBe("no-cache");
  expect((await ask("/assets/app-12345678.js")).headers["cache-control"]).toContain("immutable");
  const again = () => ask("/index.html", { "if-none-match": headers.etag, "accept-encoding": "gzip" });
  expect((await again()).status).toBe(304);
  scratch.write({ "site/index.html": "rebuilt" });
  expect(gunzipSync((await again()).bytes).toString()).toBe("rebuilt");
});

test("nothing outside the folders, hidden, or behind a link is served", async ({ ask }) => {
  const paths =
    `../secret.ts %2e%2e/secret.ts ..%2fsecret.ts %252e%252e/secret.ts ..%5csecret.ts ..\\secret.ts
    assets/../../secret.ts ../site-other/secret.ts /secret.ts .secret.ts %2esecret.ts .git/secret.ts link.ts
    linked/secret.ts index.html%00.js % %ff assets assets/ secret.pem node_modules/secret.ts main.ts~`.split(
      /\s+/,
    );
  await list(ask);
  for (const path of paths.flatMap((each) => [`/${each}`, `/folder/${each}`])) {
    expect([400, 404], path).toContain((await ask(path)).status);
  }
  expect((await ask("/", {}, "PUT")).status).toBe(405);
});

test("a listed file is served, until it changes or turns into a link", async ({ ask, scratch }) => {
  const { entries, links } = await list(ask);
  expect(entries).toMatchObject([
    { path: "main.ts", kind: "source" },
    { path: "sounds/kick #1 100%.wav", kind: "asset", bytes: 4 },
  ]);
  expect(links).toEqual(["link.ts", "linked"]);
  const [main, kick] = entries.map(addressOf);
  expect(await ask(kick)).toMatchObject({
    text: "kick",
    headers: { "cross-origin-resource-policy": "same-origin" },
  });
  scratch.write({ "sketch/main.ts": "other" });
  renameSync(scratch.path("sketch/sounds"), scratch.path("outside"));
  symlinkSync(scratch.path("outside"), scratch.path("sketch/sounds"));
  expect([(await ask(main)).status, (await ask(kick)).status]).toEqual([404, 404]);
});

test("the folder is served under this computer's names alone, and the site under any", async ({ ask }) => {
  const main = addressOf((await list(ask)).entries[0]);
  for (const host of [
    "localhost:5173",
    "127.0.0.1",
    "[::1]:80",
    "192.0.2.7:5173",
    hostname().toUpperCase(),
  ]) {
    expect((await ask(main, { host })).text, host).toBe("one");
  }
  for (const host of [
    "rebound.test:5173",
    "127.0.0.1.rebound.test",
    "localhost.rebound.test",
    "a@localhost",
  ]) {
    const answers = await Promise.all([main, "/folder/", "/"].map((path) => ask(path, { host })));
    expect(
      answers.map(({ status }) => status),
      host,
    ).toEqual([403, 403, 200]);
  }
});

test("a waiting page is told of each change, also when the whole folder is replaced", async ({
  ask,
  scratch,
}) => {
  let listing = await list(ask);
  async function after(change) {
    const waiting = list(ask, listing.revision);
    change();
    return (listing = await waiting);
  }
  await after(() => {
    scratch.write({ "sketch/.main.tmp": "two" });
    renameSync(scratch.path("sketch/.main.tmp"), scratch.path("sketch/main.ts"));
  });
  expect((await ask(addressOf(listing.entries[0]))).text).toBe("two");
  expect((await after(() => rmSync(scratch.path("sketch"), { recursive: true }))).problem).toContain(
    "main.ts is missing",
  );
  await after(() => scratch.write({ "sketch/main.ts": "three" }));
  expect((await ask(addressOf(listing.entries[0]))).text).toBe("three");
});
