import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { zipSync } from "fflate";
import { expectAccessible } from "../fixtures/axe";
import { Learner } from "../fixtures/learner";
import { test } from "../fixtures/playground";
import { beep } from "../fixtures/wav";

test.use({ midi: { inputs: [], outputs: ["Synth"] } });

const SAMPLE = readFileSync("e2e/formats/workshop-1.md", "utf8");
const LINK = readFileSync("e2e/formats/workshop-1.link.txt", "utf8").trim();

const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)])));

async function drop(page, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([name, base64]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.fromBase64(base64)], name));
      return transfer;
    },
    [name, Buffer.from(content).toString("base64")],
  );
  await page.locator("body").dispatchEvent("dragenter", { dataTransfer });
  await page.getByText("Drop files to add").dispatchEvent("drop", { dataTransfer });
}

async function download(learner, button) {
  const [file] = await Promise.all([learner.page.waitForEvent("download"), learner.press(button)]);
  return { name: file.suggestedFilename(), buffer: readFileSync(await file.path()), mimeType: "text/plain" };
}

test("a link opens a workshop, which is kept, updated and removed", async ({ page, playground }) => {
  const learner = new Learner(page);
  await page.goto("about:blank");
  await page.goto(LINK);
  await expect(learner.title()).toHaveText("Kick");
  await expect(learner.pane.locator("kbd")).toHaveText(/^(Ctrl|Cmd)\+Enter$/);
  await expect(learner.pane.getByRole("alert")).toContainText('no room for "long.wav"');
  await learner.expectCode().toContain('"bd*4"');
  await expect.poll(() => page.url()).not.toContain("#");
  await learner.append("// my try");
  await learner.press("Finish and go on");

  await expect(page.getByText("wants to send MIDI")).toBeVisible();
  expect(await page.evaluate(() => window.fakeMidi.sent)).toEqual([]);

  await drop(page, "newer.md", SAMPLE.replace("## 1. Kick", "## 1. Hello\n\nNew.\n\n## 2. Kick"));
  await expect(page.getByText("Your progress is kept")).toBeVisible();
  await page.reload();
  await expect(learner.title()).toHaveText("Hardware");
  await learner.press("All lessons");
  await expect(learner.pane).toContainText("1 of 3 done");
  await learner.press("Kick (done)");
  await learner.expectCode().toContain("my try");

  await learner.press("All lessons");
  await learner.press(/^Remove Nuit/);
  await expect(learner.pane).toContainText(/From one circle[^]*0 of \d+ done/);
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(learner.pane).toContainText("1 of 3 done");
  await learner.press(/^Remove Nuit/);
  await page.goto(LINK.slice(0, -20));
  await expect(learner.pane.getByRole("alert")).toContainText("cut off");
  await page.reload();
  await expect(learner.pane).toContainText("From one circle");
  await expect(learner.pane).not.toContainText("Nuit");
  expect(await playground.logs("error")).toEqual([]);
});

test("a learner's version is still the lesson's after the reference, and gets the assets that a link left out", async ({
  page,
  playground,
}) => {
  const learner = new Learner(page);
  await page.goto(LINK);
  await learner.expectCode().toContain('"bd*4"');
  await page.keyboard.press("Shift+F1");
  await learner.pane.locator("input").fill("tempo");
  await page.keyboard.press("Enter");
  await learner.press(/^Run example/);
  await learner.press(/^Back to “Kick/);
  await learner.expectCode().toContain('"bd*4"');
  await learner.append("// my try");
  await page.getByRole("tab", { name: "Course" }).click();
  await learner.press("Finish and go on");

  await drop(page, "whole.zip", zip({ "workshop.md": SAMPLE, "long.wav": beep() }));
  await expect(page.getByText("Your progress is kept")).toBeVisible();
  await learner.press("All lessons");
  await learner.press("Kick (done)");
  await learner.expectCode().toContain("my try");
  await page.getByRole("tab", { name: "Assets" }).click();
  await expect(page.getByRole("tabpanel", { name: "Assets" })).toContainText("long.wav");
  expect(await playground.logs("error")).toEqual([]);
});

test("a teacher starts from the template, and hands out a folder with a sample", async ({
  page,
  playground,
}) => {
  const learner = new Learner(page);
  await learner.openPane();
  const template = await download(learner, "Download a template");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), learner.press("Open a file…")]);
  await chooser.setFiles(template);
  await expect(learner.title()).toHaveText("A first beat");
  await learner.reveal("Solution");
  for (const [button, code] of [
    ["Start again", "bd*4"],
    ["Try the solution", "clap"],
    ["Next lesson", "tune"],
  ]) {
    await learner.press(button);
    await learner.expectCode().toContain(code);
    await playground.run(await learner.code());
  }

  await drop(page, "broken.md", "# T\n## A\n[Sketch](gone.ts)");
  await expect(learner.pane.getByRole("alert")).toContainText(/"broken.md".*"gone.ts", which is not there/);
  await drop(page, "sketch.zip", zip({ "a/README.md": SAMPLE, "a/main.ts": "// Imported: a sketch." }));
  await learner.expectCode().toContain("Imported");

  await drop(
    page,
    "beeps.zip",
    zip({
      "beeps/workshop.md": "# Beeps\n## Beep\n[Sketch](beep.ts)",
      "beeps/beep.ts":
        'import { loop, rack } from "attacca";\nimport { steps } from "./steps";\nloop("a", steps, { instrument: rack({ x: "beep.wav" }) });',
      "beeps/steps.ts": 'export const steps = "x*8";',
      "beeps/sounds/beep.wav": beep(),
    }),
  );
  await learner.press("All lessons");
  await expect(learner.title()).toHaveText("Beeps");
  await learner.press("Copy link");
  const link = await learner.pane.getByLabel("The workshop's link").inputValue();
  expect((await download(learner, "Download")).name).toBe("Beeps.zip");
  await expectAccessible(page, "a workshop's page");

  await learner.press("Remove Beeps");
  await playground.reset();
  await page.goto(link);
  await expect(learner.title()).toHaveText("Beep");
  // The sketch before it was foreign, so it plays in a new sandbox.
  await learner.expectCode().toContain("beep.wav");
  await expect(page.getByRole("status", { name: "Run state" })).toContainText("took over");
  await playground.soundIsOn();
  await playground.expectPeak().toBeGreaterThan(0.03);
  expect(await playground.logs()).toEqual([]);

  await learner.press("All lessons");
  const [folders] = await Promise.all([page.waitForEvent("filechooser"), learner.press("Open a folder…")]);
  await folders.setFiles("examples/lessons");
  await expect(learner.pane.getByRole("article")).toContainText(/^From one circle to a set.*One circle/s);
});

test("hostile Markdown stays text, and asks no server for anything", async ({ page, playground, site }) => {
  const trap = `${site}trap`;
  const run = "window.harmed=1";
  const raw = [
    `<script>${run}</script>`,
    `<img src="${trap}" onerror="${run}">`,
    `<iframe srcdoc="<script>parent.harmed=1</script>"></iframe>`,
    `<style>body{background:url(${trap})}</style>`,
    `<svg onload="${run}"><a href="javascript:${run}">x</a></svg>`,
  ];
  const markdown = [
    `# <b onclick="${run}">Title</b>`,
    `## <img src=x onerror="${run}">`,
    '```ts\nimport "attacca";\n```',
    ...raw,
    `Inline <input autofocus onfocus="${run}"> &lt;i&gt; &copy; &notes; *a*b`,
    `[a](javascript:${run}) [b](JAVA&#9;SCRIPT:${run}) [c](javascript&colon;${run}) <javascript:${run}>`,
    `[d](data:text/html,x) [e][def] [f](#code=1) [g](//example.org)`,
    `[def]: vbscript:x`,
    `[web](https://example.org/?a&amp;b '" onclick="${run}') <a@example.org>`,
    `![remote](${trap}.png) ![near](trap.png) ![data](data:image/png;base64,AA) ![own" onload="${run}](own.svg)`,
    `| <u>a</u> |\n| - |\n| [h](javascript:${run}) |`,
    `\`\`\`"><script>${run}</script>\n</pre><script>${run}</script>\n\`\`\``,
    `${">".repeat(3000)} deep`,
  ].join("\n\n");
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20" onload="top.harmed=1"><image href="${trap}"/></svg>`;
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await drop(playground.page, "hostile.zip", zip({ "workshop.md": markdown, "own.svg": svg }));

  const article = new Learner(page).pane.getByRole("article");
  for (const text of [...raw, "<i> © &notes; ab", "[Picture: remote]", "deep"])
    await expect(article).toContainText(text);
  await expect(article.getByRole("img")).toHaveJSProperty("naturalWidth", 20);
  await expect(article.getByRole("img")).toHaveAttribute("src", /^data:image\/svg/);
  const found = await article.locator(".markdown *").evaluateAll((elements) => ({
    tags: [...new Set(elements.map(({ localName }) => localName))].sort().join(" "),
    handlers: elements.flatMap((each) => each.getAttributeNames().filter((name) => name.startsWith("on"))),
    links: elements.filter(({ href }) => href).map(({ href, rel }) => `${href} ${rel}`),
    harmed: window.harmed,
  }));
  expect(found).toEqual({
    tags: "a blockquote code div em img p pre span table tbody td th thead tr",
    handlers: [],
    links: ["https://example.org/?a&b noopener noreferrer", "mailto:a@example.org noopener noreferrer"],
    harmed: undefined,
  });
  expect(requests.filter((url) => url.includes("trap"))).toEqual([]);
});
