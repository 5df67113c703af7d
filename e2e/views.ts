import { expect } from "@playwright/test";

export const [BACKDROP, WHITE, BLACK, RED, LIME, BLUE] = [
  "11,10,20",
  "255,255,255",
  "0,0,0",
  "255,0,0",
  "0,255,0",
  "0,0,255",
];
export const down = (number, channel = 1) => [0x8f + channel, number, 127];
export const up = (number, channel = 1) => [0x7f + channel, number, 0];

/** A sketch that has the whole API at hand. Its own code starts on line 2. */
export const sketch = (code) =>
  `import { createVisualisation, instrument, loop, pattern, showDiamondChord, showPiano, showPianoRoll, showScope, showSpectrum, showStepGrid, showSvgPiano, showTypingKeyboard, song, tempo } from "attacca";\n${code}`;

/** On a black stage of 700 by 400, whose background is declared after the views. */
export const staged = (code) =>
  sketch(`${code};
  createVisualisation.withSettings({ width: 700, height: 400 }).setup(({ onRender }) => onRender(({ background }) => background({ color: "black" }))).render();`);

export const LOG_NOTES = `createVisualisation.setup(({ onNoteDown, onNoteUp }) => {
  onNoteDown(({ note, source, channel }) => console.log("down", note, source, channel)); onNoteUp(({ note }) => console.log("up", note)); }).render();`;

/** Waits until the places of a `staged` sketch have these colours. */
export function expectColours(playground, ...places) {
  return expect
    .poll(() => Promise.all(places.map(([x, y]) => playground.pixel(x / 700, y / 400))))
    .toEqual(places.map(([, , colour]) => colour));
}

/** A place on a key of an SVG piano, in the page. By default it is in front of the black keys. */
export async function onKey(scope, number, depth = 0.85) {
  const { x, y, width, height } = await scope.locator(`[data-noteid="${number}"]`).boundingBox();
  return { x: x + width / 2, y: y + height * depth };
}

export function activeKeys(scope, selector = ".active") {
  return scope.locator(selector).evaluateAll((keys) => keys.map((key) => Number(key.dataset.noteid)));
}
