import { expect } from "@playwright/test";
import { activeKeys, down, keysDown, sketch, staged, up } from "../fixtures/views";
import { test } from "./harness/test";

/** Runs in the sandbox, on a sketch's typing keyboard, and tells what it saw. */
async function useKeyboard() {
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
}

test.describe("views made of elements", { tag: "@quick" }, () => {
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
    await playground.poll(() => activeKeys(frame, ".down")).toEqual([4, 13]);
    await playground.midi(up(13));
    await playground.poll(() => activeKeys(frame, "rect")).toEqual([0, 4, 12, 1, 13]);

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

  test("the typing keyboard follows, finds, presses, types and styles keys", async ({ page, playground }) => {
    const { frame } = playground;
    const keyboard = (options = "") =>
      sketch(`const keyboard = (globalThis.keyboard = showTypingKeyboard({ id: "mine", ${options} }));
        keyboard.onKeyDown("t", ["R", "number"], (key) => console.log("down", key.code));
        keyboard.onKeyUp((key) => console.log("up", key.code));`);
    await playground.run(keyboard());
    for (const key of ["t", "q", "r", "7"]) await page.keyboard.press(key);
    await playground
      .poll(() => playground.texts())
      .toEqual(["down KeyT", "up KeyT", "up KeyQ", "down KeyR", "up KeyR", "down Digit7", "up Digit7"]);
    await page.keyboard.down("b");
    await playground.poll(() => keysDown(frame.locator("#mine"))).toEqual(["KeyB"]);
    await playground.run(keyboard());
    expect(await keysDown(frame)).toEqual(["KeyB"]);
    await playground.run(keyboard("followsKeys: false"));
    expect(await keysDown(frame)).toEqual([]);

    await playground.ask(`void (${useKeyboard})().then((seen) => (globalThis.seen = seen))`);
    await playground
      .poll(() => playground.peek("seen"))
      .toEqual({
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
    await playground.poll(typed).toBeGreaterThan(5);
    await playground.run(sketch(`let ticks = 0; setInterval(() => (globalThis.ticks = ++ticks), 1)`));
    const atSwap = await typed();
    await playground.poll(() => playground.peek("ticks")).toBeGreaterThan(20);
    expect(await typed()).toBe(atSwap);
  });
});
