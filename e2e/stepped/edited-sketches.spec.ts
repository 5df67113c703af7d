import { expect } from "@playwright/test";
import { CANVAS_SKETCHES } from "../fixtures/edited-sketches/canvas";
import { DIFFERS } from "../fixtures/edited-sketches/edited-sketch";
import { THREE_SKETCHES } from "../fixtures/edited-sketches/three";
import { test } from "./harness/test";

test.use({ stageSize: { width: 640, height: 480 } });

/** A name is replaced only where it stands whole, as a rename does. */
function replaced(source, from, to) {
  const result = /^#?\w+$/.test(from)
    ? source.replace(new RegExp(`(?<![\\w#])${from}\\b`, "g"), to)
    : source.replaceAll(from, () => to);
  expect(result, `"${from}" is in the sketch`).not.toBe(source);
  return result;
}

for (const { name, source: first, edits } of [...CANVAS_SKETCHES, ...THREE_SKETCHES]) {
  test(`${name}: what is edited changes, and the rest goes on`, async ({ playground }) => {
    const look = () => playground.ask("((globalThis.isHeld = true), look())");
    let source = first;
    await playground.run(source);
    for (const [texts, changes = {}, told = {}] of edits) {
      await playground.ask("globalThis.isHeld = false");
      await playground.midi([0x90, 60, 100], [0x80, 60, 0]);
      await playground.stepFrames(2);
      const before = await look();
      for (let index = 0; index < texts.length; index += 2)
        source = replaced(source, texts[index], texts[index + 1]);
      const message = texts.join(" → ");
      expect((await playground.attempt(source)).problems, message).toEqual([]);

      const after = await look();
      const expected = { ...before, ...changes };
      for (const key of Object.keys(changes).filter((each) => changes[each] === DIFFERS)) {
        expect.soft(after[key], message).not.toEqual(before[key]);
        expected[key] = after[key];
      }
      const { pieces } = await playground.lastReport("state");
      const notices = Object.fromEntries(
        pieces.filter(({ notice }) => notice).map(({ name, notice }) => [name, notice]),
      );
      expect.soft({ ...after, notices }, message).toEqual({ ...expected, notices: told });
    }
    expect(await playground.logs()).toEqual([]);
  });
}
