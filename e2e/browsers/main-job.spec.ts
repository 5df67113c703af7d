import { expect } from "@playwright/test";
import { amplitudeAt, onsets, peak } from "../../runtime/sound/testing/analysis";
import { MISTAKES } from "../fixtures/mistaken-sketches";
import { SAMPLE_RATE } from "./desktop";
import { ENGINES, test } from "./visitor";

const CALL = "Click for sound";

/**
 * It repeats one note, and logs how many frames it has drawn when a MIDI note comes. The notes are apart, because tied ones
 * can be silent in WebKit (docs/limits.md).
 */
const sketch = (note, onNote = "console.log(frames)") => `import { createVisualisation, loop } from "attacca";
import * as Tone from "tone";
loop("tone", "[${note}@3 ~]*4", { instrument: new Tone.Synth({ oscillator: { type: "sine" }, envelope: { release: 0.01 }, volume: -12 }) });
let frames: number = 0;
createVisualisation.setup(({ onRender, onNoteDown }) => {
  onRender(({ background }) => background({ color: ++frames % 2 ? "navy" : "teal" }));
  onNoteDown(({ source }) => source === "midi" && ${onNote});
}).render();`;

const expectPitch = (visitor, hertz) =>
  expect
    .poll(async () => amplitudeAt(await visitor.desktop.listen(0.2), SAMPLE_RATE, hertz), { intervals: [0] })
    .toBeGreaterThan(0.02);

/** Plays a MIDI note, and gives what that logs. */
async function strike(visitor) {
  const { length } = await visitor.logs();
  await visitor.evaluate(() => [0x90, 0x80].forEach((status) => attacca.midi([status, 60, 100])));
  await expect.poll(async () => (await visitor.logs()).length).toBeGreaterThan(length);
  return (await visitor.logs()).at(-1);
}

/** Gives the bytes of the file that a button of the Export menu saves. */
async function exported(visitor, button) {
  await visitor.evaluate(() => {
    const { createObjectURL } = URL;
    let latest;
    URL.createObjectURL = (blob) => createObjectURL((latest = blob));
    window.saved = new Promise((resolve) => (HTMLAnchorElement.prototype.click = () => resolve(latest)));
  });
  await visitor.press(button);
  const base64 = await visitor.evaluate(async () =>
    new Uint8Array(await (await saved).arrayBuffer()).toBase64(),
  );
  return Buffer.from(base64, "base64");
}

for (const engine of Object.keys(ENGINES)) {
  test.describe(engine, () => {
    test.use({ engine });

    // Starting a browser takes as long as all of this, so it is one test.
    test("the main job", async ({ visitor }) => {
      await test.step("a link is silent until the first click", async () => {
        await visitor.visit(`#code=${encodeURIComponent(sketch("a4"))}`);
        await expect.poll(() => visitor.find(CALL)).toBeTruthy();
        expect(peak(await visitor.desktop.listen(0.5))).toBe(0);
        await visitor.press(CALL);
        await expectPitch(visitor, 440);
      });

      await test.step("a swap keeps the state", async () => {
        const before = Number((await strike(visitor)).text);
        expect(before).toBeGreaterThan(5);
        expect(await visitor.run(sketch("a5", "console.log(-frames)"))).toMatchObject({ ok: true });
        expect(-(await strike(visitor)).text).toBeGreaterThan(before);
        await expectPitch(visitor, 880);
      });

      await test.step("an error has its line, also in a function's last call, and shows no hook", async () => {
        await visitor.run(sketch("a5", "loop()"));
        expect(await strike(visitor)).toMatchObject({ level: "error", line: 7 });
        const { problems } = await visitor.run(
          `\nconst list = [1];\nlist.map((each) => each).find(() => false).size;`,
        );
        expect(problems).toMatchObject([{ line: 3, message: expect.not.stringContaining("attacca") }]);
      });

      await test.step("an endless loop is stopped, and the music goes on", async () => {
        await visitor.run(sketch("a4", "(() => { for (;;); })()"));
        expect(await strike(visitor)).toMatchObject({
          line: 7,
          text: expect.stringContaining("This loop ran"),
        });
        await expectPitch(visitor, 440);
      });

      await test.step("a click brings back sound that was interrupted", async () => {
        await visitor.run(sketch("a4", "console.log(typeof Tone.getContext().rawContext.suspend())"));
        await strike(visitor);
        await visitor.expectPeak().toBe(0);
        await visitor.press("Sound was interrupted");
        await expectPitch(visitor, 440);
      });

      await test.step("so it does after the sandbox was replaced", async () => {
        await visitor.run(sketch("a5"));
        await visitor.evaluate(() => void (document.querySelector("iframe").srcdoc = ""));
        await expect.poll(async () => (await visitor.logs()).at(-1).text).toMatch(/leave|navigat/i);
        await visitor.run(sketch("a3"));
        if (await visitor.find(CALL)) await visitor.press(CALL);
        await expectPitch(visitor, 220);
      });

      await test.step("a reload brings the draft back", async () => {
        await expect.poll(() => visitor.evaluate(() => document.body.innerText)).toContain("Saved");
        await visitor.send("Refresh");
        await visitor.press(CALL);
        await expectPitch(visitor, 220);
      });

      await test.step("Tone does without what the browser's Web Audio lacks", async () => {
        await visitor.run(`import * as Tone from "tone";
          new Tone.Gain().gain.setValueAtTime(1, 100).cancelAndHoldAtTime(100);
          Tone.getListener().positionY.value = 3;
          await new Tone.Reverb(0.2).ready;
          const buffer = await Tone.Offline(() => void new Tone.Oscillator().toDestination().start(0.1), 0.2, 1);
          const samples = [...buffer.getChannelData(0)];
          const peaks = [samples.slice(0, samples.length / 2 - 1), samples].map((part) => Math.max(...part).toFixed(1));
          console.log(...peaks, await Tone.supported());`);
        await expect.poll(async () => (await visitor.logs()).at(-1)?.text).toBe("0.0 1.0 true");
      });

      await test.step("a WAV has every hit in its place", async () => {
        await visitor.run(`import { loop, tempo } from "attacca"; tempo(960); loop("a", "rim");`);
        await visitor.press("Export");
        const pcm = new Int16Array(new Uint8Array((await exported(visitor, "Save WAV")).subarray(44)).buffer);
        const left = Float32Array.from(
          pcm.filter((_, index) => index % 2 === 0),
          (sample) => sample / 32768,
        );
        expect(left).toHaveLength(2 * SAMPLE_RATE);
        expect(onsets(left, SAMPLE_RATE)).toEqual(
          [0, 1, 2, 3, 4, 5, 6, 7].map((bar) => expect.closeTo(bar / 4, 2)),
        );
      });

      await test.step("a link plays in the player", async () => {
        await visitor.visit(`?view=player#code=${encodeURIComponent(sketch("a4"))}`);
        await visitor.press(CALL);
        await expectPitch(visitor, 440);
      });
    });

    test("every mistake that refuses a run gets the answer that it gets in Chromium", async ({ visitor }) => {
      const refused = MISTAKES.filter(([, kind]) => kind === "refused");
      await visitor.visit("");
      const answers = await visitor.evaluate(
        async (sources) => {
          await attacca.ready;
          await attacca.reset();
          const answers = [];
          for (const source of sources) answers.push((await attacca.run(source)).problems);
          return answers;
        },
        refused.map(([source]) => source),
      );
      expect(answers).toMatchObject(refused.map(([, , line, message]) => [{ line, message }]));
    });
  });
}
