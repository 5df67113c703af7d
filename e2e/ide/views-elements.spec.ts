import { expect } from "@playwright/test";
import { Playground, test } from "../fixtures/playground";
import { activeKeys, down, LOG_NOTES, onKey, sketch, staged, up } from "../fixtures/views";

test.use({ hasTouch: true });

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
  expect((await playground.texts()).slice(6, 10)).toEqual([
    pressed("C4"),
    pressed("F#4"),
    "up C4",
    pressed("D4"),
  ]);
  return touch;
}

test("the SVG piano draws any sections, with ids, classes, colours and labels", async ({ playground }) => {
  const { frame } = playground;
  await playground.run(
    staged(`const keys = (globalThis.keys = new Uint8Array(128).fill(1, 0, 3).fill(1, 12, 14)); keys[2] = 2;
      document.head.appendChild(document.createElement("style")).textContent = ".down { fill: lime }";
      globalThis.piano = showSvgPiano({ keys, x: 0, y: 200, whiteKeyWidth: 100, whiteKeyHeight: 100, scaleX: 0.5, scaleY: 2,
        classes: { root: "mine", blackKeys: "sharps", active: "down" }, keyColors: { "C-1": "red" }, labels: { 12: "<b>do</b>" } })`),
  );
  expect(await activeKeys(frame, ".mine > .white-keys > rect.white-key")).toEqual([0, 2, 12]);
  expect(await activeKeys(frame, ".mine > .sharps > rect.black-key")).toEqual([1, 13]);
  await expect(frame.locator(`[data-noteid="0"]`)).toHaveCSS("fill", "rgb(255, 0, 0)");
  await expect(frame.locator(`[data-noteid="2"]`)).toHaveCSS("fill", "rgb(0, 255, 0)");
  await expect(frame.locator(".label text")).toHaveText("<b>do</b>");

  const canvas = await frame.locator("canvas").boundingBox();
  const key = await frame.locator(`[data-noteid="12"]`).boundingBox();
  const units = [key.x + key.width / 2 - canvas.x, key.y + key.height / 2 - canvas.y].map(
    (pixels) => (pixels * 700) / canvas.width,
  );
  expect(units).toEqual([expect.closeTo(375, -0.5), expect.closeTo(300, -0.5)]);

  await frame.evaluate(() => Object.assign(globalThis.keys, { 2: 0, 4: 2 }));
  await playground.midi(down(13));
  await expect.poll(() => activeKeys(frame, ".down")).toEqual([4, 13]);
  await playground.midi(up(13));
  await expect.poll(() => activeKeys(frame, "rect")).toEqual([0, 4, 12, 1, 13]);

  await playground.run(sketch(`showSvgPiano(); loop("low", "~ d1")`));
  expect(await activeKeys(frame, "rect")).toEqual(expect.arrayContaining([24, 84]));

  await playground.run(
    sketch(
      `document.body.appendChild(document.createElement("div")).append(showSvgPiano({ width: 220 }).element)`,
    ),
  );
  expect(await frame.locator("svg").evaluate((svg) => svg.getBoundingClientRect().toJSON())).toMatchObject({
    x: 0,
    y: 0,
    width: 220,
  });
});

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
});

const keysDown = (scope) =>
  scope.locator(".keyboard-key-down").evaluateAll((keys) => keys.map((key) => key.dataset.code));

test("the typing keyboard follows, finds, presses, types and styles keys", async ({ page, playground }) => {
  const { frame } = playground;
  const keyboard = (options = "") =>
    sketch(`const keyboard = (globalThis.keyboard = showTypingKeyboard({ id: "mine", ${options} }));
      keyboard.onKeyDown("t", ["R", "number"], (key) => console.log("down", key.code));
      keyboard.onKeyUp((key) => console.log("up", key.code));`);
  await playground.run(keyboard());
  for (const key of ["t", "q", "r", "7"]) await page.keyboard.press(key);
  await expect
    .poll(() => playground.texts())
    .toEqual(["down KeyT", "up KeyT", "up KeyQ", "down KeyR", "up KeyR", "down Digit7", "up Digit7"]);
  await page.keyboard.down("b");
  await expect.poll(() => keysDown(frame.locator("#mine"))).toEqual(["KeyB"]);
  await playground.run(keyboard());
  expect(await keysDown(frame)).toEqual(["KeyB"]);
  await playground.run(keyboard("followsKeys: false"));
  expect(await keysDown(frame)).toEqual([]);

  const seen = await frame.evaluate(async () => {
    const { keyboard } = globalThis;
    const down = () =>
      keyboard.keys
        .filter((key) => key.element.matches(".keyboard-key-down"))
        .map((key) => key.code)
        .join();
    const facts = ["?", "t", "Shift", " ", "arrow"]
      .map(keyboard.getKey)
      .map((key) => [key.code, key.character, key.shift, key.side, key.type].join());
    const states = [];
    await keyboard.press("T", { duration: 5, onKey: () => states.push(down()) });
    states.push(down());
    await keyboard.getKey("x").down(0);
    states.push(down());
    await keyboard.getKey("x").up(0);
    states.push(down());

    const page = document.createElement("p");
    const codes = [];
    await keyboard.typeInto(page, "<b>é\n", {
      interval: 5,
      variability: 3,
      onKey: (key) => codes.push(key.code),
    });
    keyboard.getKey("t").style("backgroundColor", "red");
    keyboard.getKey("y").style("background-color", "red");
    keyboard.getKey("y").style("backgroundColor", null);
    const colours = ["t", "y"].map(
      (name) => getComputedStyle(keyboard.getKey(name).element).backgroundColor === "rgb(255, 0, 0)",
    );
    return { facts, states, codes, html: page.innerHTML, colours };
  });
  expect(seen).toEqual({
    facts: [
      "Slash,/,?,right,special",
      "KeyT,t,T,left,letter",
      "ShiftLeft,Shift,,left,control",
      "Space, ,,left,special",
      "ArrowLeft,ArrowLeft,,right,arrow",
    ],
    states: ["KeyT,ShiftRight", "", "KeyX", ""],
    codes: ["Comma", "KeyB", "Period", "Enter"],
    html: "&lt;b&gt;é\n",
    colours: [true, false],
  });

  await playground.run(
    sketch(
      `showTypingKeyboard().typeInto((globalThis.page = document.createElement("p")), "a".repeat(9999), { interval: 1 })`,
    ),
  );
  const typed = () => frame.evaluate(() => globalThis.page.textContent.length);
  await expect.poll(typed).toBeGreaterThan(5);
  await playground.run(sketch(`let ticks = 0; setInterval(() => (globalThis.ticks = ++ticks), 1)`));
  const atSwap = await typed();
  await expect.poll(() => playground.peek("ticks")).toBeGreaterThan(20);
  expect(await typed()).toBe(atSwap);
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
