import { expect } from "@playwright/test";
import { test } from "./harness/test";

test.describe("the stage's senses", { tag: "@quick" }, () => {
  test("beats arrive once each across swaps, and renderers sense the sound, the notes and the pointer", async ({
    page,
    playground,
  }) => {
    const sketch = (
      bpm,
      beatsPerBar,
    ) => `import { createVisualisation, tempo } from "attacca"; import * as Tone from "tone";
      tempo(${bpm}, { beatsPerBar: ${beatsPerBar} });
      new Tone.Oscillator({ frequency: 1000, volume: -12 }).toDestination().start();
      createVisualisation.withSettings({ width: 1000, height: 100 }).setup(({ onBeat, onRender, onKeyDown }) => {
        onBeat(({ beat }) => (globalThis.beats ??= []).push(beat));
        onKeyDown(({ key }) => (globalThis.pressed = key));
        onRender(({ audio: { level, spectrum, hertzPerBin }, activeNotes, pointer }) => (globalThis.sensed = {
          level, hertz: spectrum.indexOf(Math.max(...spectrum)) * hertzPerBin, notes: activeNotes.map(({ note }) => note), ...pointer }));
      }).render();`;
    const count = async () => (await playground.peek("beats"))?.length ?? 0;
    for (const [index, at] of ["now", "bar", "now", "bar"].entries()) {
      await playground.run(sketch(300 + 70 * index, 3 + index), { at });
      await playground.poll(count).toBeGreaterThan((await count()) + 2);
    }
    const beats = await playground.peek("beats");
    expect(beats).toEqual(beats.map((_, index) => index));

    await playground.send("setVolume", 0);
    await playground.midi([0x90, 60, 100]);
    const pane = page.viewportSize();
    await page.mouse.move(pane.width / 4, pane.height / 2);
    await page.mouse.down();
    await page.keyboard.press("1");
    await playground
      .poll(() => playground.peek("sensed"))
      .toEqual({
        level: expect.closeTo(0.25, 1),
        hertz: expect.closeTo(1000, -1.5),
        notes: ["C4"],
        x: expect.closeTo(250, -1),
        y: expect.closeTo(50, -1),
        isDown: true,
      });
    await playground.poll(() => playground.peek("pressed")).toBe("1");
  });
});
