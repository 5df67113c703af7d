import { expect } from "@playwright/test";
import { installFakeMidi } from "../fixtures/fake-midi";
import { expectOnGrid } from "../fixtures/grid";
import { recordSandbox } from "../fixtures/recorder";
import { Playground } from "../fixtures/playground";
import { realtime } from "../fixtures/realtime";
import { test } from "../fixtures/site";

const sketch = (colour, drums, more = "") => `import { animatable, createVisualisation, loop } from "attacca";
loop("beat", "${drums}");
createVisualisation.withState({ hits: 0 }).setup(({ state, onRender, onNoteDown, onNoteUp }) => {
onRender(({ background, time }) => { background({ color: "${colour}" }); Object.assign(globalThis, { seen: { hits: state.hits, time } }); });
onNoteDown(({ visualisation, note, source, attack }) => {
state.hits++;
if (source === "midi") visualisation.add(note, animatable().withRenderer(({ circle, center }) => circle({ cx: center.x, cy: center.y, radius: 60, fillStyle: "yellow" })).attack(attack));
});
onNoteUp(({ visualisation, note }) => visualisation.get(note)?.release(50));
${more}}).render();`;

async function typeAndRun(page, text) {
  await page.locator(".monaco-editor .view-lines").click();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.insertText(text);

  await page.keyboard.press("ControlOrMeta+Enter");
}

test(
  "a sketch is typed, run and edited while it plays, and mistakes leave it playing",
  realtime("@quick"),
  async ({ page }) => {
    await page.addInitScript(installFakeMidi, { inputs: ["Keys"] });
    const playground = new Playground(page);
    await playground.open();
    await expect(page.getByText("MIDI connected")).toBeVisible();

    await typeAndRun(page, sketch("red", "rim*4"));
    await expect.poll(() => playground.pixel(0.05, 0.05)).toBe("255,0,0");
    const startSeconds = await playground.audioTime();
    await page.evaluate(() => window.fakeMidi.send("Keys", [0x90, 60, 100]));
    await expect.poll(() => playground.pixel()).toBe("255,255,0");
    await expect.poll(async () => (await playground.peek("seen")).hits).toBeGreaterThan(3);
    const before = await playground.peek("seen");

    await typeAndRun(page, sketch("blue", "rim hh rim hh"));
    await expect.poll(() => playground.pixel(0.05, 0.05)).toBe("0,0,255");
    const after = await playground.peek("seen");
    expect(after.hits).toBeGreaterThanOrEqual(before.hits);
    expect(after.time).toBeGreaterThan(before.time);
    expect(await playground.pixel()).toBe("255,255,0");

    await typeAndRun(page, sketch("green", "bd*8", "const = ;"));
    await expect.poll(() => playground.logs("error")).toMatchObject([{ line: 10 }]);
    await typeAndRun(page, sketch("green", "bd*8", 'state.hits = -1000; throw new Error("oops");'));
    await expect
      .poll(async () => (await playground.logs("error"))[1])
      .toMatchObject({ text: "oops", line: 10 });
    await expect.poll(async () => (await playground.peek("seen")).hits).toBeGreaterThan(after.hits + 2);
    expect(await playground.pixel(0.05, 0.05)).toBe("0,0,255");
    expect(await playground.pixel()).toBe("255,255,0");

    await page.evaluate(() => window.fakeMidi.send("Keys", [0x90, 60, 0]));
    await expect.poll(() => playground.pixel()).toBe("0,0,255");
    expectOnGrid(await playground.recording(startSeconds, await playground.audioTime()), 0.5);
  },
);

test(
  "a first visit is moving at once, and has music after one click",
  { tag: "@quick" },
  async ({ page }) => {
    await recordSandbox(page);
    // The page is watched by screenshots alone: to a browser, a test's script counts as a gesture.
    await page.route(/\.wasm$|code-editor/, (route) => route.abort());
    await page.goto("");
    const shot = async () =>
      (await page.screenshot({ clip: { x: 760, y: 100, width: 400, height: 300 } })).toString("base64");
    const pictures = new Set();
    await expect.poll(async () => pictures.add(await shot()).size, { intervals: [100] }).toBeGreaterThan(5);

    await page.mouse.click(960, 200);
    const playground = new Playground(page);
    await playground.soundIsOn();
    await playground.expectPeak().toBeGreaterThan(0.1);
    await expect(page.getByRole("button", { name: "Click for sound" })).toBeHidden();
  },
);
