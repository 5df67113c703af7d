import { expect } from "@playwright/test";
import { serve } from "../../cli/serve.js";
import { expectAccessible } from "../fixtures/axe";
import { Learner } from "../fixtures/learner";
import { LESSON_NAMES, sourceOf } from "../fixtures/lessons";
import { peakSince } from "../fixtures/peak-since";
import { Playground, test } from "../fixtures/playground";
import { SITE } from "../fixtures/site";
import { pixelsOn, shareUnlikeTheCorner } from "../fixtures/stage-picture";

/** The sketch in the editor is seen, and heard after `play`, with nothing in the console. */
async function expectToPlay(playground, play = async () => {}) {
  // The same text again, for its outcome.
  await playground.run(await new Learner(playground.page).code());
  const from = await playground.audioTime();
  await play();
  await expect.poll(() => peakSince(playground, from)).toBeGreaterThan(0.03);
  await expect
    .poll(async () => shareUnlikeTheCorner(await pixelsOn(playground.frame)))
    .toBeGreaterThan(0.005);
  expect(await playground.logs()).toEqual([]);
}

// e2e/stepped/course.spec.ts plays every sketch, solution and example.
test("the pane leads through every lesson, with its sketch, its solution and its examples", async ({
  page,
  playground,
}) => {
  test.slow();
  const learner = new Learner(page);
  await learner.openPane();
  await learner.press("Start");
  for (const name of LESSON_NAMES) {
    await learner.expectCode().toBe(sourceOf(name));
    if (name === "05-notes") await expectToPlay(playground, () => page.keyboard.press("a"));
    await learner.reveal("Solution");
    await learner.press("Try the solution");
    await learner.expectCode().toBe(sourceOf(`${name}.solution`));
    expect.soft(await learner.pane.textContent(), "commands that do not exist").not.toContain("keys:");
    for (const run of await learner.pane.getByRole("button", { name: "Run this example" }).all()) {
      await run.click();
      await expect(learner.pane).toContainText("An example is in the editor");
      await expectToPlay(playground);
    }
    await learner.press(/^Finish/);
  }
  await expect(learner.pane).toContainText(`${LESSON_NAMES.length} of ${LESSON_NAMES.length} done`);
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
    await learner.expectCode().toBe(sourceOf("13-songs"));
    await expectToPlay(playground);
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
  await expect(code).toBeFocused();
  expect(await playground.logs()).toEqual([]);
});
