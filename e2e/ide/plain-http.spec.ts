import { readdirSync, readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { serve } from "../../cli/serve.js";
import { lightLaunchOptions } from "../../scripts/chromium.js";
import { withoutEditor, withoutTypeScript } from "../fixtures/editor";
import { Playground } from "../fixtures/playground";
import { test } from "../fixtures/scratch";
import { SITE } from "../fixtures/site";

const NAME = "teacher.test";

test.use({
  launchOptions: lightLaunchOptions(`--host-resolver-rules=MAP ${NAME} 127.0.0.1`),
  baseURL: ({ site }, use) => use(site.replace("127.0.0.1", NAME)),
});

/** The usual recorder is a worklet, so this one taps the output with an analyser. */
const METER = `const { connect } = AudioNode.prototype;
AudioNode.prototype.connect = function (target, ...rest) {
  if (target instanceof AudioDestinationNode && this.context instanceof AudioContext)
    connect.call(this, (window.meter ??= new AnalyserNode(this.context, { fftSize: 16384 })));
  return connect.call(this, target, ...rest);
};
window.level = () => { const samples = new Float32Array(16384); window.meter?.getFloatTimeDomainData(samples); return Math.max(...samples); };`;

test("over plain http the IDE says what is withheld, and the rest works", async ({ page }) => {
  test.slow();
  const crashes = [];
  page.on("pageerror", (error) => crashes.push(error.message));
  await page.route(/\/main-[^/]*\.js$/, async (route) => {
    const response = await route.fetch({ url: route.request().url().replace(NAME, "127.0.0.1") });
    await route.fulfill({ contentType: "text/javascript", body: METER + (await response.text()) });
  });
  await withoutTypeScript(page);
  await page.goto("");
  await page.evaluate(() => window.attacca.ready);
  expect(await page.evaluate(() => [isSecureContext, "locks" in navigator])).toEqual([false, false]);
  await expect(page.getByRole("region", { name: "Notices" })).toContainText(/plain http.*MIDI.*SoundFonts/);
  await expect(page.locator(".monaco-editor .view-lines")).toBeVisible({ timeout: 60_000 });
  await page.mouse.click(1, 1);

  const playground = new Playground(page);
  const level = () => expect.poll(() => playground.ask("level()"), { intervals: [100] });
  for (const name of ["drums", "synth", "bass", "pad", "pluck", "keys"]) {
    await playground.reset();
    await level().toBeLessThan(0.005);
    await playground.run(
      `import { loop } from "attacca"; loop("a", "${name === "drums" ? "bd" : "c4"}*4", { instrument: "${name}" });`,
    );
    await level().toBeGreaterThan(0.02);
  }
  const { problems } = await playground.attempt(`import { soundfont } from "attacca"; await soundfont();`);
  expect(problems[0].message).toContain("https");

  for (const name of readdirSync("examples").filter((each) => each.endsWith(".ts"))) {
    const source = readFileSync(`examples/${name}`, "utf8");
    if (source.includes("soundfont(")) continue;
    await playground.reset();
    await playground.run(source);
    expect(await playground.logs("error"), name).toEqual([]);
  }

  const source = "// Kept: over plain http.\nconsole.log(1);";
  await playground.run(source);
  await page.getByRole("button", { name: "Share" }).click();
  const link = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
  for (const address of ["", "about:blank", link]) {
    await page.goto(address);
    if (address === "about:blank") continue;
    await page.evaluate(() => window.attacca.ready);
    expect(await page.evaluate(() => window.attacca.files())).toEqual({ "main.ts": source });
  }
  expect(crashes).toEqual([]);
});

test("under a foreign name a watched folder stays private, and the playground opens", async ({
  page,
  scratch,
}) => {
  const server = await serve(SITE, { folder: scratch.write({ "main.ts": "// private" }).root });
  await withoutEditor(page);
  try {
    await page.goto(server.url.replace("127.0.0.1", NAME));
    await page.evaluate(() => window.attacca.ready);
    await expect(page.getByText("The watched folder is not served under this name")).toBeVisible();
    expect((await page.evaluate(() => window.attacca.files()))["main.ts"]).toContain("// Welcome");
  } finally {
    server.close();
  }
});
