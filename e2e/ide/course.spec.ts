import { readdirSync, readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { serve } from "../../cli/serve.js";
import { amplitudeAt, bandShare, centroid, peak, rms } from "../../runtime/sound/testing/analysis";
import { expectAccessible } from "../fixtures/axe";
import { hitsIn } from "../fixtures/grid";
import { Learner } from "../fixtures/learner";
import { Playground, test } from "../fixtures/playground";
import { SITE } from "../fixtures/site";

const sourceOf = (name) => readFileSync(`examples/lessons/${name}.ts`, "utf8");

const pixelsThat =
  (isWanted) =>
  ({ pixels }) =>
    pixels.filter(isWanted).length;
const pixelsOf = (...colour) =>
  pixelsThat((pixel) => pixel.every((value, at) => Math.abs(value - colour[at]) < 12));
const levelIn =
  (from, to) =>
  ({ samples, sampleRate }) =>
    rms(samples) * Math.sqrt(bandShare(samples, sampleRate, from, to));

/**
 * What each solution has at least half as much again of as its sketch, by the lesson's task. A lesson is heard unless
 * it `isSilent`, and middle C is `played` on the computer's keys where it asks for that.
 */
const LESSONS = {
  "01-one-circle": { isSilent: true, grows: pixelsOf(0, 191, 255) },
  "02-one-drum": { grows: levelIn(8000, 16000) },
  "03-shapes": { isSilent: true, grows: pixelsOf(255, 255, 255) },
  "04-movement": { grows: pixelsOf(0, 255, 127) },
  "05-notes": { played: "tapped", grows: pixelsThat(([red, , blue]) => blue > 200 && blue > red) },
  "06-hold-and-release": { played: "tapped", grows: pixelsThat(([, green, blue]) => green > blue + 20) },
  "07-state": { grows: pixelsOf(255, 105, 180) },
  "08-rhythm": { grows: (heard) => hitsIn(heard).length },
  "09-notation": { grows: levelIn(40, 120) },
  "10-patterns": {
    grows: ({ samples, sampleRate }) =>
      amplitudeAt(samples, sampleRate, 783.99) + amplitudeAt(samples, sampleRate, 698.46),
  },
  "11-sound": { grows: ({ samples, sampleRate }) => centroid(samples, sampleRate) },
  "12-midi": { played: "held", grows: ({ samples, sampleRate }) => bandShare(samples, sampleRate, 310, 410) },
  "13-songs": { grows: (heard) => 1 / levelIn(60, 350)(heard) },
  "14-sharing": { grows: pixelsOf(0, 128, 128) },
  "15-a-small-set": { grows: levelIn(40, 120) },
};

/** Every third pixel of every third row. */
function pixelsOn(frame) {
  return frame.evaluate(() => {
    const canvas = document.querySelector("canvas");
    const copy = new OffscreenCanvas(canvas.width / 3, canvas.height / 3).getContext("2d");
    copy.imageSmoothingEnabled = false;
    copy.drawImage(canvas, 0, 0, copy.canvas.width, copy.canvas.height);
    return copy.getImageData(0, 0, copy.canvas.width, copy.canvas.height).data.join();
  });
}

async function experience(playground, name, { isSilent, played }) {
  const { page } = playground;
  await new Learner(page).expectCode().toBe(sourceOf(name));
  // The same text again, for its outcome.
  await playground.run(sourceOf(name));
  const from = await playground.audioTime();
  if (played) await page.keyboard[played === "held" ? "down" : "press"]("a");
  const heard = await playground.recording(from, from + (isSilent ? 0.3 : played ? 1.2 : 2));
  const values = (await pixelsOn(playground.frame)).split(",").map(Number);
  if (played === "held") await page.keyboard.up("a");
  const pixels = Array.from({ length: values.length / 4 }, (_, at) => values.slice(4 * at, 4 * at + 3));

  expect.soft(await playground.logs(), name).toEqual([]);
  expect.soft(peak(heard.samples) > 0.03, `${name} is heard`).toBe(!isSilent);
  const unlikeTheCorner = pixels.length - pixelsOf(...pixels[0])({ pixels });
  expect.soft(unlikeTheCorner / pixels.length, `${name} is seen`).toBeGreaterThan(0.005);
  return { ...heard, pixels };
}

test("every lesson's sketch plays, and its solution does what the task asks", async ({
  page,
  playground,
}) => {
  test.setTimeout(300_000);
  const names = readdirSync("examples/lessons").flatMap((file) => /^(\d.*)\.md$/.exec(file)?.[1] ?? []);
  expect(Object.keys(LESSONS)).toEqual(names.sort());
  const learner = new Learner(page);
  await learner.openPane();
  await learner.press("Start");
  for (const [name, lesson] of Object.entries(LESSONS)) {
    const before = lesson.grows(await experience(playground, name, lesson));
    await learner.reveal("Solution");
    await learner.press("Try the solution");
    const after = lesson.grows(await experience(playground, `${name}.solution`, lesson));
    expect.soft(after, name).toBeGreaterThan(1.5 * before);
    expect.soft(await learner.pane.textContent(), "commands that do not exist").not.toContain("keys:");
    for (const run of await learner.pane.getByRole("button", { name: "Run this example" }).all()) {
      await run.click();
      await expect(learner.pane).toContainText("An example is in the editor");
      await playground.run(await learner.code());
      expect
        .soft(peak((await playground.listen(0.7)).samples), `an example in ${name}`)
        .toBeGreaterThan(0.03);
    }
    await learner.press(/^Finish/);
  }
  await expect(learner.pane).toContainText(`${names.length} of ${names.length} done`);
});

test("a learner's sketches, attempts and marks outlast the solution, a reload and a new start", async ({
  page,
  playground,
}) => {
  await page.setViewportSize({ width: 1024, height: 600 });
  const learner = new Learner(page);
  const own = '// Mine: from before.\nconsole.log("mine");\n';
  await playground.run(own);
  await learner.openPane();
  await expect(page.getByRole("tab", { name: "Course" })).toBeFocused();
  await expect(learner.pane).toContainText("0 of");
  expect(await learner.code()).toBe(own);
  await expectAccessible(page, "the list of lessons");

  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(learner.title()).toHaveText("One circle");
  await expect(learner.title()).toBeFocused();
  await expect.poll(() => playground.pixel()).toBe("255,215,0");
  await expect(learner.pane.getByText("Keep the quotes")).toBeHidden();
  await learner.append("// first try");
  await learner.reveal("Hint");
  await learner.reveal("Solution");
  await page.getByRole("tab", { name: "Reference" }).click();
  await page.getByRole("tab", { name: "Course" }).click();
  await expect(learner.pane.getByText("Keep the quotes")).toBeVisible();
  await learner.press("Try the solution");
  await expect.poll(() => playground.pixel()).toBe("0,191,255");
  await expectAccessible(page, "a lesson");
  await learner.append("// on the solution");
  await learner.press("Finish and go on");
  await learner.expectCode().toBe(sourceOf("02-one-drum"));

  await page.reload();
  await page.evaluate(() => window.attacca.ready);
  await expect(learner.title()).toHaveText("One drum");
  await learner.expectCode().toBe(sourceOf("02-one-drum"));
  await learner.press("Previous lesson");
  await learner.expectCode().toBe(`${sourceOf("01-one-circle")}// first try\n`);
  await expect(learner.pane.getByRole("checkbox", { name: "Done" })).toBeChecked();
  await learner.press("Start again");
  await learner.expectCode().toBe(sourceOf("01-one-circle"));
  await page.getByRole("button", { name: "Undo" }).click();
  await learner.expectCode().toContain("first try");
  await learner.press("Start again");
  await learner.press("Next lesson");
  await learner.press("Previous lesson");
  await learner.expectCode().toBe(sourceOf("01-one-circle"));

  await learner.press("Close this pane");
  await learner.openPane();
  await learner.press("Close this pane");
  await expect(page.getByRole("button", { name: "Learn", exact: true })).toBeFocused();
  await page.getByRole("button", { name: "Open", exact: true }).click();
  const drafts = page.getByRole("list", { name: "Your sketches" }).getByRole("listitem");
  await expect(drafts).toContainText(["One circle (solution)", "One circle", "Mine"]);
});

test("a page that cannot be loaded says so", async ({ page, playground }) => {
  await playground.page.route(/\/Course-.*\.js$/, (route) => route.abort());
  const learner = new Learner(page);
  await learner.openPane();
  await expect(learner.pane.getByRole("alert")).toContainText("could not be loaded");
});

test.describe("once the site is cached", () => {
  test.use({ serviceWorkers: "allow" });

  test("the lesson with a song plays without a server", async ({ page }) => {
    const server = await serve(SITE);
    const playground = new Playground(page);
    await playground.open(server.url);
    await page.getByRole("button", { name: "Options" }).click();
    await expect(page.getByRole("region", { name: "Offline" })).toContainText("works offline", {
      timeout: 60_000,
    });
    server.close();
    await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
    await playground.open(server.url);
    const learner = new Learner(page);
    await learner.openPane();
    await learner.press("Songs");
    await experience(playground, "13-songs", LESSONS["13-songs"]);
  });
});

test("after a lesson is chosen, the first click into the code keeps the focus", async ({
  page,
  playground,
}) => {
  const learner = new Learner(page);
  await learner.openPane();
  await learner.press("Start");
  await expect(learner.title()).toBeFocused();
  await learner.expectCode().toContain("One circle");
  const code = page.getByLabel("Code, as plain text");
  await code.click();
  await expect(code).toBeFocused({ timeout: 3000 });
  expect(await playground.logs()).toEqual([]);
});
