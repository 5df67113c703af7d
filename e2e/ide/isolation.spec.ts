import { once } from "node:events";
import { createServer } from "node:http";
import { expect } from "@playwright/test";
import { test as playgroundTest } from "../fixtures/playground";

/** A server on loopback that notes whatever reaches it. */
const test = playgroundTest.extend({
  // eslint-disable-next-line no-empty-pattern
  server: async ({}, use) => {
    const requests = [];
    const server = createServer((request, response) => {
      requests.push(request.url);
      response.writeHead(200, { "Access-Control-Allow-Origin": "*" }).end("hello");
    }).on("upgrade", (request, socket) => (requests.push(request.url), socket.destroy()));
    await once(server.listen(0, "127.0.0.1"), "listening");
    await use({ url: `http://127.0.0.1:${server.address().port}`, requests });
    server.close().closeAllConnections();
  },
});

test(
  "a sketch cannot read the page or storage, navigate the page, or open windows",
  { tag: "@quick" },
  async ({ page, playground, server }) => {
    const address = page.url();
    const attempts = [
      "parent.document.title",
      "parent.attacca.files()",
      "localStorage.length",
      'indexedDB.open("x")',
      "document.cookie",
      `top.location.href = "${server.url}/top"`,
      `open("${server.url}/window").name`,
    ];
    await playground.run(
      attempts
        .map(
          (code, index) =>
            `try { ${code}; console.log("allowed ${index}"); } catch { console.log("refused ${index}"); }`,
        )
        .join("\n"),
    );
    expect(await playground.texts()).toEqual(attempts.map((_, index) => `refused ${index}`));
    expect([page.url(), page.context().pages().length, server.requests]).toEqual([address, 1, []]);
  },
);

test("a sketch cannot reach a server, nor leave its frame", async ({ page, playground, server }) => {
  await playground.run(`const url = "${server.url}"; const add = (html) => document.body.insertAdjacentHTML("beforeend", html);
    const settled = (target) => new Promise((done) => (target.onload = target.onopen = target.onerror = done));
    add(\`<form action="\${url}/form"></form><iframe src="\${url}/frame"></iframe><link rel="stylesheet" href="\${url}/style"><link rel="prefetch" href="\${url}/prefetch">\`);
    document.querySelector("form").submit(); navigator.sendBeacon(url + "/beacon");
    new Worker(URL.createObjectURL(new Blob([\`fetch("\${url}/worker")\`])));
    await Promise.allSettled([fetch(url + "/fetch"), settled(Object.assign(new Image(), { src: url + "/image" })), settled(new WebSocket(url.replace("http", "ws") + "/socket"))]);
    createVisualisation.setup(({ onRender }) => onRender(({ background }) => background({ color: "red" }))).render();
    import { createVisualisation } from "attacca";`);
  await expect.poll(() => playground.texts("warn")).toContainEqual(expect.stringContaining("no network"));

  const replaced = page.waitForEvent("frameattached", (frame) => frame.parentFrame() === page.mainFrame());
  await playground.attempt(`location.href = "${server.url}/self"; await new Promise(() => {});`);
  await replaced;
  await expect.poll(() => playground.pixel().catch(() => "")).toBe("255,0,0");
  expect(server.requests).toEqual([]);
});

test("the user can allow the network for one sketch, and its link does not carry that", async ({
  page,
  playground,
  server,
}) => {
  const source = `console.log(await fetch("${server.url}/data").then((response) => response.text(), () => "blocked"));`;
  await playground.run(source);
  await page.getByRole("button", { name: "Options" }).click();
  await page.getByRole("switch", { name: "Allow the network" }).check();
  await playground.run(source);
  expect(await playground.texts()).toEqual(["blocked", "hello"]);

  await page.goto(await page.evaluate(() => window.attacca.shareLink()));
  await expect.poll(() => playground.texts()).toEqual(["blocked"]);
});

test("floods of logs and messages leave the IDE responsive, within the console's limits", async ({
  page,
  playground,
}) => {
  await playground.run(
    `for (let i = 0; i < 20000; i++) console.log(i, "x".repeat(20000)); for (let i = 0; i < 50; i++) console.log("same");`,
  );
  const texts = await page.evaluate(() =>
    window.attacca.logs().map(({ text }) => [text.length, text.slice(0, 5)]),
  );
  expect(texts).toHaveLength(1000);
  expect(texts.slice(-2)).toEqual([
    [10_000, "19999"],
    [4, "same"],
  ]);

  await playground.reset();
  await playground.run(`setInterval(() => { for (let i = 0; i < 500; i++) console.log(Math.random()); });`);
  await page.getByRole("tab", { name: "State" }).click();
  await playground.attempt(
    `setInterval(() => { for (const junk of Array(5000).fill([null, { kind: "status" }, "x"]).flat()) parent.postMessage(junk, "*"); });`,
  );
  await expect
    .poll(() => page.evaluate(() => window.attacca.logs().some(({ text }) => text.includes("flooded"))), {
      intervals: [20],
    })
    .toBe(true);
  await playground.reset();
  await playground.run(`console.log("alive");`);
  expect(await playground.texts()).toEqual(["alive"]);
});

test("markup in a log, an error or a file name stays text", async ({ page, playground }) => {
  const markup = "<img src=x id=injected>";
  await playground.attempt(`console.log("${markup}"); throw new Error("${markup}!");`);
  await playground.attempt({ "main.ts": "", [`${markup}.ts`]: "" });
  await expect(page.getByRole("log").getByText(markup)).toHaveCount(2);
  await expect(page.locator("#injected")).toHaveCount(0);
});

test("limits are refused by name, and nothing is lost", async ({ page, playground }) => {
  await playground.run("// mine");
  const refusal = async (source) => (await playground.attempt(source)).problems[0].message;
  expect(await refusal(`//${"x".repeat(2 ** 21)}`)).toContain("2 MB");
  expect(
    await refusal(Object.fromEntries(["main", ...Array(200).keys()].map((name) => [`${name}.ts`, ""]))),
  ).toContain("200 files");
  expect(await page.evaluate(() => window.attacca.files())).toEqual({ "main.ts": "// mine" });

  const head = `import { animatable, createVisualisation, loop, playEvents } from "attacca";`;
  expect(await refusal(`${head} loop("a", "${"[".repeat(65)}bd${"]".repeat(65)}");`)).toContain("64");
  expect(await refusal(`${head} loop("a", "bd*64*65");`)).toMatch(/4,?096/);
  expect(await refusal(`${head} playEvents([{ value: "bd", time: 0, duration: 1e-6 }]);`)).toMatch(/4,?096/);
  expect(
    await refusal(
      `${head} createVisualisation.setup(({ visualisation }) => { for (let i = 0; i <= 50000; i++) visualisation.addPermanently("o" + i, animatable().withRenderer(() => {})); }).render();`,
    ),
  ).toMatch(/50,?000/);
});
