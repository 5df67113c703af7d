import { expect } from "@playwright/test";
import { amplitudeAt, cents, endOfSound, peak, pitch } from "../../runtime/sound/testing/analysis";
import { expectOnGrid, hitsIn } from "../fixtures/grid";
import { sineBank } from "../fixtures/sine-bank";
import { withFont } from "../fixtures/with-font";
import { test } from "./harness/test";

async function heardPitch(playground) {
  const { samples, sampleRate } = await playground.listen(0.25, 0.25);
  return peak(samples) < 0.005 ? "silence" : Math.round(cents(pitch(samples, sampleRate), 440) / 5) * 5 + 0;
}

test.describe("SoundFonts", { tag: "@quick" }, () => {
  test("a SoundFont keeps time with Tone across swaps, and Stop silences what it has queued", async ({
    playground,
  }) => {
    await playground.addAsset("sine.sf2", sineBank());
    const sketch = (count) =>
      withFont(`const tone = new Tone.Synth({ volume: -9, oscillator: { type: "sine" }, envelope: { attack: 0.001, release: 0.01 } });
    A.loop("font", A.pattern("[a5 ~]*4").legato(0.2), { instrument: font.instrument(0) });
    A.loop("tone", A.pattern("[~ a5]*4").legato(0.2), { instrument: tone.toDestination() }); // ${count}`);
    await playground.run(sketch(0));
    const from = (await playground.audioTime()) + 0.3;
    for (let count = 1; count <= 12; count++) {
      await playground.run(sketch(count));
      await playground.stepSeconds(0.27);
    }
    const recording = await playground.recording(from, await playground.audioTime());
    const hits = hitsIn(recording);
    const errors = hits.map((at, index) => Math.abs(at - hits[0] - index / 4));
    expect(hits.length).toBeGreaterThan(10);
    expect(Math.max(...errors)).toBeLessThan(0.005);

    await playground.run(
      withFont(`A.loop("font", A.pattern("a5*8").legato(0.2), { instrument: font.instrument(0) });`),
    );
    expectOnGrid(await playground.listen(2, 0.4), 0.25);

    await playground.run(
      withFont(`A.loop("font", "a4*32", { instrument: font.instrument(0) });
    for (let step = 0; step < 40; step++) synth.noteOn(0, 60, 100, { time: synth.currentTime + step / 10 });`),
    );
    await playground.stepSeconds(0.4);
    await playground.stop();
    const { samples, sampleRate } = await playground.listen(0.6);
    expect(endOfSound(samples, sampleRate)).toBeLessThan(0.1);
    await playground.run(withFont(""));
    expect(peak((await playground.listen(0.5)).samples)).toBeLessThan(1e-4);
  });

  test("instruments take banks, microtones, bends and a loop's effects, from SF2 and DLS", async ({
    playground,
  }) => {
    for (const format of ["sf2", "dls"]) {
      await playground.addAsset(`sine.${format}`, sineBank(format));
      const holding = (instrument, note, more = "") =>
        playground.run(
          withFont(`font.instrument(${instrument}).triggerAttack(${note})${more};`, `"SINE.${format}"`),
        );
      await holding(`"sine"`, 69.5);
      expect(await heardPitch(playground)).toBe(50);
      await holding("0, { bank: 8 }", 69, ".bend(-1)");
      expect(await heardPitch(playground)).toBe(1000);
    }
    await playground.run(withFont(`font.instrument(0).control(7, 0).triggerAttack(69);`));
    expect(await heardPitch(playground)).toBe("silence");

    await playground.run(
      withFont(`A.loop("low", "a4*4", { instrument: font.instrument(0), gain: 0 });
    A.loop("high", "e5*4", { instrument: font.instrument(0) });`),
    );
    const { samples, sampleRate } = await playground.listen(0.5, 0.4);
    expect(amplitudeAt(samples, sampleRate, 440)).toBeLessThan(amplitudeAt(samples, sampleRate, 659.26) / 30);
  });

  test("SpessaSynth's own abilities are within reach, and belong to the run", async ({ playground }) => {
    await playground.addAsset("sine.sf2", sineBank());
    await playground.run(
      withFont(`globalThis.seen = [];
    synth.eventHandler.addEvent("noteOn", "mine", ({ midiNote }) => seen.push(midiNote));
    synth.noteOn(0, 69, 100);`),
    );
    async function after(code) {
      await playground.ask(`${code}, 0`);
      return heardPitch(playground);
    }
    expect(await after("0")).toBe(0);
    expect(await playground.ask("[synth.voiceCount, seen]")).toEqual([1, [69]]);
    // A SoundFont's default modulator gives 127/128 of the range: 397 cents.
    expect(await after("synth.pitchWheelRange(0, 4), synth.pitchWheel(0, 0)")).toBe(-395);
    expect(await after("synth.sendMessage([0xe0, 0, 64])")).toBe(0);
    expect(await after("synth.controllerChange(0, 7, 0)")).toBe("silence");
    expect(await after("synth.controllerChange(0, 7, 100)")).toBe(0);
    expect(
      await after(`synth.midiChannels[0].setSystemParameter("isMuted", true), synth.noteOn(0, 69, 100)`),
    ).toBe("silence");
    expect(
      await after(`synth.midiChannels[0].setSystemParameter("isMuted", false), synth.setSystemParameter("keyShift", 3),
      synth.controllerChange(0, 0, 8), synth.programChange(0, 0), synth.noteOn(0, 69, 100)`),
    ).toBe(1500);
    expect(await playground.ask("synth.getSnapshot().then((shot) => shot.midiChannels.length)")).toBe(16);
    expect(await after("synth.noteOn(0, 50, 100, { time: synth.currentTime + 0.3 }), synth.stopAll()")).toBe(
      "silence",
    );
    expect(await after("synth.noteOn(40, 60, 100), synth.noteOn(0, 69, 100)")).toBe(1500);

    // A set-up that fails changes nothing, and one that succeeds ends the last run's notes and listeners.
    expect((await playground.attempt(withFont(`synth.stopAll(); throw new Error("no");`))).ok).toBe(false);
    expect(await heardPitch(playground)).toBe(1500);
    await playground.run(withFont("seen.length = 0"));
    expect(await heardPitch(playground)).toBe("silence");
    expect(await after("synth.noteOn(0, 69, 100)")).toBe(1500);
    expect(await playground.peek("seen")).toEqual([]);
  });

  test("an empty or damaged bank is refused by name, and the music goes on", async ({ playground }) => {
    await playground.run(`import { loop } from "attacca"; loop("a", "rim*8");`);
    const whole = sineBank();
    const scrambled = whole.map((byte, at) => (at < 12 ? byte : 255 - byte));
    for (const [name, bytes, why] of [
      ["empty.sf2", [], "it is empty"],
      ["text.sf3", Buffer.from("<!doctype html><title>404</title>"), "it is another kind of file"],
      ["cut.sf2", whole.slice(0, 5000), "its end is missing"],
      ["scrambled.sf2", scrambled, "it is damaged"],
    ]) {
      await playground.addAsset(name, bytes);
      expect((await playground.attempt(withFont("", `"${name}"`))).problems).toMatchObject([
        { line: 3, message: expect.stringContaining(`"${name}" cannot be played: ${why}`) },
      ]);
    }
    expectOnGrid(await playground.listen(1), 0.25);
    await playground.addAsset("scrambled.sf2", whole);
    await playground.run(withFont("", '"scrambled.sf2"'));
  });

  test("a kept SoundFont sounds again after a Stop", async ({ playground }) => {
    await playground.addAsset("sine.sf2", sineBank());
    const sketch = `import { keep, soundfont } from "attacca";
    (await keep("font", () => soundfont("sine.sf2"))).synth.noteOn(0, 69, 100);`;
    await playground.run(sketch);
    expect(await heardPitch(playground)).toBe(0);
    await playground.stop();
    expect(await heardPitch(playground)).toBe("silence");
    await playground.run(sketch);
    expect(await heardPitch(playground)).toBe(0);
  });
});

test("the General MIDI bank plays in tune, has drums and names, and outlives the runs", async ({
  playground,
}) => {
  await playground.run(
    withFont(`A.loop("a", "a4", { instrument: font.instrument("Acoustic Grand Piano") });`, ""),
  );
  const { samples, sampleRate } = await playground.listen(0.8, 0.1);
  expect(peak(samples)).toBeGreaterThan(0.1);
  expect(Math.abs(cents(pitch(samples, sampleRate), 440))).toBeLessThan(10);

  await playground.ask("globalThis.first = synth, 0");
  await playground.run(`console.log("no font")`);
  await playground.run(withFont(`A.loop("a", "bd*4", { instrument: font.instrument("drums") });`, ""));
  expect(await playground.ask("first === synth")).toBe(true);
  expect(hitsIn(await playground.listen(1.2, 1)).length).toBeGreaterThanOrEqual(2);
  expect((await playground.attempt(withFont(`font.instrument("Violine")`, ""))).problems).toMatchObject([
    { line: 5, message: expect.stringContaining('Did you mean "Violin"') },
  ]);
});
