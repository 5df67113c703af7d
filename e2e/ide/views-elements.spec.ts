import { expect } from "@playwright/test";
import { Playground, test } from "../fixtures/playground";
import { activeKeys, BLACK, down, keysDown, LIME, RED, sketch, staged } from "../fixtures/views";

test.use({ hasTouch: true });

const LOG_NOTES = `createVisualisation.setup(({ onNoteDown, onNoteUp }) => {
  onNoteDown(({ note, source, channel }) => console.log("down", note, source, channel)); onNoteUp(({ note }) => console.log("up", note)); }).render();`;

/** A place on a key of an SVG piano, in the page. By default it is in front of the black keys. */
async function onKey(scope, number, depth = 0.85) {
  const { x, y, width, height } = await scope.locator(`[data-noteid="${number}"]`).boundingBox();
  return { x: x + width / 2, y: y + height * depth };
}

async function moveTo(page, { x, y }, steps = 1) {
  await page.mouse.move(x, y, { steps });
}

/** Plays the SVG piano in `scope` with the mouse, and then with two fingers. */
async function playByHand(page, playground, scope, channel) {
  const pressed = (note) => `down ${note} piano ${channel}`;
  await moveTo(page, await onKey(scope, 60));
  await page.mouse.down();
  await expect.poll(() => activeKeys(scope)).toEqual([60]);
  await moveTo(page, await onKey(scope, 64), 8);
  await page.mouse.up();
  await moveTo(page, await onKey(scope, 67), 2);
  const glissando = [pressed("C4"), "up C4", pressed("D4"), "up D4", pressed("E4"), "up E4"];
  await expect.poll(() => playground.texts()).toEqual(glissando);

  const session = await page.context().newCDPSession(page);
  const touch = async (type, ...numbers) => {
    const places = await Promise.all(
      numbers.map((number) => onKey(scope, number, number === 66 ? 0.5 : 0.85)),
    );
    await session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: places.map((place, id) => ({ ...place, id })),
    });
  };
  await touch("touchStart", 60);
  await touch("touchStart", 60, 66);
  await expect.poll(() => activeKeys(scope)).toEqual([60, 66]);
  await touch("touchMove", 62, 66);
  await expect.poll(() => activeKeys(scope)).toEqual([62, 66]);
  await touch("touchEnd");
  await expect.poll(() => activeKeys(scope)).toEqual([]);
  await expect
    .poll(async () => (await playground.texts()).slice(6, 10))
    .toEqual([pressed("C4"), pressed("F#4"), "up C4", pressed("D4")]);
  return touch;
}

test("the SVG piano is played by mouse, fingers and keys, also across a swap", async ({
  page,
  playground,
}) => {
  const { frame } = playground;
  const piano = (more = "") =>
    sketch(`showSvgPiano({ lowestNote: 60, highestNote: 72, channel: 3, ${more} }); ${LOG_NOTES}`);
  await playground.run(piano());
  const touch = await playByHand(page, playground, frame, 3);

  await touch("touchStart", 64);
  await expect.poll(() => activeKeys(frame)).toEqual([64]);
  await playground.run(piano(`onNoteUp: ({ note }) => (globalThis.lifted = note)`));
  expect(await activeKeys(frame)).toEqual([64]);
  await touch("touchEnd");
  await expect.poll(() => playground.peek("lifted")).toBe("E4");

  await moveTo(page, await onKey(frame, 65));
  await page.mouse.down();
  await expect.poll(() => activeKeys(frame)).toEqual([65]);
  await playground.run(piano(`playable: false, computerKeys: { q: "G4" }`));
  await page.mouse.up();
  await page.mouse.down();
  await page.keyboard.down("q");
  await expect.poll(() => activeKeys(frame)).toEqual([67]);
  await page.keyboard.up("q");
  await expect.poll(() => activeKeys(frame)).toEqual([]);

  // A and S usually play C4 and D4.
  const chosen = `import { computerKeyboard } from "attacca"; computerKeyboard({ keys: { s: "F4", Comma: 69 } });`;
  for (const [source, lit] of [
    [piano(`playable: false, channel: 1, computerKeys: { a: "G4" }`), [62, 67]],
    [chosen + piano("channel: 1"), [65, 69]],
  ]) {
    await playground.run(source);
    for (const key of "as,") await page.keyboard.down(key);
    await expect.poll(() => activeKeys(frame)).toEqual(lit);
    for (const key of "as,") await page.keyboard.up(key);
    await expect.poll(() => activeKeys(frame)).toEqual([]);
  }
});

test("a loop that is muted in the mixer leaves the roll", async ({ page, playground }) => {
  await playground.run(
    staged(`tempo(20); loop("a", "c4"); loop("b", "b4");
      showPianoRoll({ lowestNote: "C4", highestNote: "B4", secondsAhead: 36, piano: false, grid: false, color: ["red", "lime"] })`),
  );
  // The two places are a third of a note apart, so one of them is always clear of the gaps between notes.
  const coloursOver = (x) => Promise.all([100, 140].map((y) => playground.pixel(x / 700, y / 400)));
  await expect.poll(() => coloursOver(650)).toContain(LIME);
  await page.getByRole("tab", { name: "Mixer" }).click();
  await page.getByRole("button", { name: "Mute b" }).click();
  await expect.poll(() => coloursOver(650)).toEqual([BLACK, BLACK]);
  await expect.poll(() => coloursOver(50)).toContain(RED);
});

const labelsOf = (page) => page.locator(".label text").allTextContents();

test("the docked piano is played, lit by every source, and remembered", async ({ page, playground }) => {
  await playground.run(sketch(LOG_NOTES));
  await expect(page.locator("svg.piano")).toHaveCount(0);
  await page.getByRole("button", { name: "Piano", exact: true }).click();
  await playByHand(page, playground, page, 1);

  // Over the stage, the page hears no more of the mouse.
  await moveTo(page, await onKey(page, 60));
  await page.mouse.down();
  await expect.poll(() => activeKeys(page)).toEqual([60]);
  await moveTo(page, await onKey(page, 60, -2));
  await page.mouse.up();
  await expect.poll(() => activeKeys(page)).toEqual([]);
  await moveTo(page, await onKey(page, 62));

  await playground.run(sketch(`loop("drone", "c3")`));
  await playground.midi(down(55));
  await page.keyboard.down("d");
  await expect.poll(() => activeKeys(page)).toEqual([48, 55, 64]);
  await page.reload();
  await expect(page.locator("svg.piano")).toBeVisible();
});

test("the dock and the overlay have the user's layout, and the overlay shows typing", async ({ page }) => {
  await page.addInitScript(() => {
    const getLayoutMap = async () =>
      new Map([
        ["KeyA", "q"],
        ["KeyQ", "a"],
        ["Semicolon", "m"],
      ]);
    Object.defineProperty(navigator, "keyboard", { value: { getLayoutMap } });
  });
  await new Playground(page).open();
  await page.evaluate(() => window.attacca.run(""));
  await page.getByRole("button", { name: "Piano", exact: true }).click();
  await page.getByRole("button", { name: "Keys", exact: true }).click();
  await expect.poll(async () => (await labelsOf(page)).join("")).toBe("QSDFGHJKLM'WETYUOP");

  const session = await page.context().newCDPSession(page);
  await session.send("Input.dispatchKeyEvent", { type: "keyDown", code: "KeyW", key: "z" });
  await expect.poll(() => labelsOf(page)).toContain("Z");
  await expect(page.locator(".keyboard-key-down")).toHaveText("Z");

  await page.locator(".monaco-editor").click();
  await page.keyboard.down("Shift");
  await page.keyboard.down("KeyB");
  await expect.poll(() => keysDown(page)).toEqual(["ShiftLeft", "KeyB"]);
});
