import { expect } from "@playwright/test";
import { amplitudeAt, peak } from "../../../runtime/sound/testing/analysis";
import { beep } from "../../fixtures/wav";
import { resetToSilence } from "../harness/sweep";
import { test } from "../harness/test";

const TONE = `import * as Tone from "tone";\n`;
const peakOf = async (playground, seconds, afterSeconds = 0) =>
  peak((await playground.listen(seconds, afterSeconds)).samples);

test.use({ stageSize: { width: 64, height: 48 } });
test.beforeEach(({ playground }) => playground.setHidden(true));

test("a context of the sketch's own passes the mixer, and Stop silences it", async ({ playground }) => {
  for (const context of [`new Tone.Context({ latencyHint: "playback" }), true`, "new AudioContext()"]) {
    await playground.run(
      `${TONE} Tone.setContext(${context}); new Tone.Oscillator({ volume: 12 }).toDestination().start();`,
    );
    expect(await peakOf(playground, 0.2, 0.2)).toBeCloseTo(0.95, 1);
    await playground.stop();
    expect(await peakOf(playground, 0.2, 0.1)).toBe(0);
  }
  expect(await playground.logs()).toEqual([]);
  await playground.run(`${TONE} new Tone.Context({ sampleRate: 8000 });`);
  expect(await playground.logs()).toMatchObject([
    { level: "warn", line: 2, text: expect.stringContaining("8000") },
  ]);
});

test("a bus is as loud in every run, also into a kept receiver", async ({ playground }) => {
  const receiver = `new Tone.Channel().toDestination().receive("bus")`;
  for (const receive of [receiver, `keep("return", () => ${receiver})`]) {
    for (let run = 0; run < 3; run++) {
      await playground.run(`${TONE} import { keep } from "attacca"; const sender = new Tone.Channel(); sender.send("bus");
        ${receive}; new Tone.Oscillator({ volume: -20 }).connect(sender).start();`);
      expect(await peakOf(playground, 0.1, 0.2), `${receive} ${run}`).toBeCloseTo(0.05, 2);
    }
  }
});

test("Panic drops queued notes of every kind, and the instrument plays again", async ({ playground }) => {
  await playground.addAsset("beep.wav", beep());
  for (const made of [
    "PolySynth()",
    "Synth()",
    "MonoSynth({ envelope: { release: 0.2 } })",
    "FMSynth()",
    "MembraneSynth({ envelope: { release: 0.2 } })",
    `Sampler({ C4: "beep.wav" })`,
  ]) {
    await resetToSilence(playground);
    await playground.run(`${TONE} const synth = (globalThis.synth = new Tone.${made}.toDestination()); await Tone.loaded();
      for (let step = 0; step < 8; step++) synth.triggerAttackRelease("C4", 0.2, "+" + step / 4, 0.5);
      synth.triggerAttack("G4", "+2");`);
    expect(await peakOf(playground, 0.4), made).toBeGreaterThan(0.02);
    await playground.send("panic");
    expect(await peakOf(playground, 1, 1.1), made).toBeLessThan(1e-3);
    await playground.ask(`void synth.triggerAttackRelease("C4", 0.2)`);
    expect(await peakOf(playground, 0.3), made).toBeGreaterThan(0.02);
    expect(await playground.logs(), made).toEqual([]);
  }
});

test("a full PolySynth gives up its oldest note", async ({ playground }) => {
  await playground.run(`${TONE} const synth = new Tone.PolySynth({ maxPolyphony: 2, volume: -12, options: { oscillator: { type: "sine" } } }).toDestination();
    synth.triggerAttack([200, 300]); synth.triggerAttack(500, "+0.1"); setTimeout(() => synth.triggerAttack(700), 200);`);
  const { samples, sampleRate } = await playground.listen(0.2, 0.5);
  expect([200, 300, 500, 700].map((hertz) => amplitudeAt(samples, sampleRate, hertz) > 0.01)).toEqual([
    false,
    false,
    true,
    true,
  ]);
  expect(await playground.logs()).toEqual([]);
});

test("every source takes two starts at one time", async ({ playground }) => {
  await playground.addAsset("beep.wav", beep());
  await playground.run(`${TONE} const players = new Tone.Players({ a: "beep.wav" }).toDestination();
    const sources = [new Tone.Player("beep.wav"), new Tone.GrainPlayer("beep.wav"), new Tone.Noise(), new Tone.FatOscillator(), new Tone.Tremolo()];
    await Tone.loaded();
    for (const source of [...sources.map((each) => each.toDestination()), players.player("a"), new Tone.LFO().connect(players.volume)]) {
      const time = Tone.now(); source.start(time); source.start(time); source.start(time);
    }`);
  expect(await peakOf(playground, 0.2)).toBeGreaterThan(0.1);
  expect(await playground.logs()).toEqual([]);
});

test("Offline keeps its context across an await while another run draws, and gives it back", async ({
  playground,
}) => {
  await playground.run(`${TONE} new Tone.Gain(); setInterval(() => new Tone.Gain().toDestination(), 10);`);
  await playground.run(`${TONE} const rendered = await Tone.Offline(async ({ transport }) => {
      const hall = new Tone.Reverb(0.3).toDestination();
      await Promise.all([hall.ready, new Promise((done) => setTimeout(done, 100))]);
      transport.schedule((time) => new Tone.Synth().connect(hall).triggerAttackRelease("A4", 0.1, time), 1.2);
      transport.start(0);
    }, 1.5);
    new Tone.Player(rendered).toDestination().start(undefined, 1.2);`);
  expect(await peakOf(playground, 0.3)).toBeGreaterThan(0.02);
  expect(await playground.logs()).toEqual([]);
});

test("an ended run's error does not show in the next sketch", async ({ playground }) => {
  await playground.run(
    `${TONE} const empty = new Tone.Player().toDestination(); setTimeout(() => empty.start(), 50);`,
  );
  await playground.stepSeconds(0.2);
  expect(await playground.logs("error")).toMatchObject([{ line: 2 }]);
  await playground.reset();
  await playground.run("");
  await playground.stepSeconds(0.5);
  expect(await playground.logs()).toEqual([]);
});

test("Tone's players take assets, and a missing one refuses the run at its line", async ({ playground }) => {
  await playground.addAsset("Pack/one #1.wav", beep());
  const programs = [
    `new Tone.Player({ url: "one #1.wav", loop: true, autostart: true }).toDestination();`,
    `const all = new Tone.Players({ a: "./Pack/one%20%231.wav" }, () => all.player("a").start()).toDestination();`,
    `const piano = new Tone.Sampler({ urls: { A4: "one #1.wav" }, baseUrl: "pack/" }).toDestination(); await Tone.loaded(); piano.triggerAttack("A4");`,
    `const grains = new Tone.GrainPlayer("one #1.wav", () => grains.start()).toDestination();`,
    `new Tone.Noise().connect(new Tone.Convolver("one #1.wav").toDestination()).start();`,
  ];
  for (const program of programs) {
    await resetToSilence(playground);
    await playground.run(TONE + program);
    expect(await peakOf(playground, 0.3), program).toBeGreaterThan(0.02);
    expect(await playground.logs(), program).toEqual([]);
  }
  expect((await playground.attempt(`${TONE}new Tone.Player("one #2.wav");`)).problems).toMatchObject([
    { line: 2, message: expect.stringContaining('no asset named "one #2.wav". Did you mean "one #1.wav"?') },
  ]);
  await playground.run(
    `${TONE}new Tone.Player({ url: "two.wav", onerror: ({ message }) => console.log(message) });`,
  );
  expect(await playground.texts()).toEqual([expect.stringContaining("two.wav")]);
});
