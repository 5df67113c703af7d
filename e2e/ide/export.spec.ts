import { expect } from "@playwright/test";
import tonejsMidi from "@tonejs/midi";
import { ALL_FORMATS, BufferSource, EncodedPacketSink, Input } from "mediabunny";
import { amplitudeAt, cents, onsets, peak, pitch, rms, slice } from "../../runtime/sound/testing/analysis";
import { downloadBy, openMenu, pixelsOf, save, soundOf, watch } from "../fixtures/exported";
import { test } from "../fixtures/playground";
import { realtime } from "../fixtures/realtime";
import { sineBank } from "../fixtures/sine-bank";
import { beep } from "../fixtures/wav";

const RATE = 48_000;

function expectTimes(found, wanted, withinSeconds = 0.002) {
  expect(found).toHaveLength(wanted.length);
  found.forEach((seconds, index) =>
    expect(Math.abs(seconds - wanted[index]), `at ${wanted[index]}`).toBeLessThan(withinSeconds),
  );
}
const grid = (count, stepSeconds, fromSeconds = 0) =>
  Array.from({ length: count }, (_, index) => fromSeconds + index * stepSeconds);
const centsOff = (samples, from, to, hertz) =>
  Math.abs(cents(pitch(slice(samples, RATE, from, to), RATE), hertz));

test("the PNG has every layer in its order, and the sketch's own elements", async ({ playground, page }) => {
  await playground.run(`// Night/day? 夜: layers
    import { createVisualisation, showSvgPiano, svgLayer, threeLayer } from "attacca";
    import * as d3 from "d3";
    import * as THREE from "three";
    const band = (layer, y, fill) => d3.select(layer.svg).append("rect").attr("y", y).attr("width", 800).attr("height", 100).attr("fill", fill);
    band(svgLayer({ position: "below" }), 0, "blue");
    threeLayer().scene.add(new THREE.Mesh(new THREE.SphereGeometry(0.5), new THREE.MeshBasicMaterial({ color: "lime" })));
    band(svgLayer(), 80, "magenta");
    showSvgPiano({ x: 0, y: 320, width: 800, height: 80, classes: { whiteKey: "mine" } });
    document.head.appendChild(document.createElement("style")).textContent = ".mine { fill: cyan; stroke: none }";
    document.body.appendChild(document.createElement("p")).style.cssText = "position: fixed; left: 90%; top: 49%; width: 10%; height: 2%; margin: 0; background: yellow";
    createVisualisation.withSettings({ width: 800, height: 400 })
      .setup(({ onRender }) => onRender(({ rect }) => rect({ x: 300, y: 0, width: 200, height: 300, fillStyle: "red" }))).render();`);
  const { name, bytes } = await save(page, "PNG");
  const points = [
    [0.1, 0.1],
    [0.5, 0.1],
    [0.5, 0.3],
    [0.5, 0.5],
    [0.1, 0.6],
    [0.51, 0.97],
    [0.95, 0.5],
  ];
  expect(name).toBe("Night day 夜.png");
  expect(await pixelsOf(page, bytes, points)).toEqual({
    ...(await playground.ask(
      `(({ width, height }) => ({ width, height }))(document.querySelector("canvas"))`,
    )),
    colours: ["0,0,255", "255,0,0", "255,0,255", "0,255,0", "255,255,255", "0,255,255", "255,255,0"].map(
      (rgb) => `${rgb},255`,
    ),
  });
});

test("the WAV is the bars from the first, to the sample, as the mixer has them", async ({
  playground,
  page,
}) => {
  await playground.run(`// Waltz: two sides
    import { loop, tempo } from "attacca";
    tempo(150, { beatsPerBar: 3 });
    loop("hats", "hh*3", { pan: -1 });
    loop("rims", "<[~ rim] rim>", { pan: 1 });`);
  const { name, bytes } = await save(page, "WAV", 4);
  expect(name).toBe("Waltz.wav");
  expect(bytes.length).toBe(44 + 4 * 4.8 * RATE);
  const both = await soundOf(page, bytes);
  expect(both.left).toHaveLength(4.8 * RATE);
  expectTimes(onsets(both.left, RATE), grid(12, 0.4));
  expectTimes(onsets(both.right, RATE), [0.6, 1.2, 3, 3.6]);

  await page.getByRole("tab", { name: "Mixer" }).click();
  for (const button of ["Mute hats", "Solo rims"]) {
    await page.getByRole("button", { name: button }).click();
    const { left, right } = await soundOf(page, (await save(page, "WAV")).bytes);
    expect(peak(left)).toBeLessThan(0.001);
    expectTimes(onsets(right, RATE), [0.6, 1.2, 3, 3.6]);
    await page.getByRole("button", { name: button }).click();
  }
  await expect(page.locator("iframe")).toHaveCount(1);
});

test("the WAV has Tone, racks, SoundFonts, songs, effects, and what handlers and timers play", async ({
  playground,
  page,
}) => {
  await playground.addAsset("beep.wav", beep());
  await playground.addAsset("sine.sf2", sineBank());
  const midi = new tonejsMidi.Midi();
  midi.addTrack().addNote({ name: "E5", time: 3, duration: 0.3 });
  await playground.addAsset("one.mid", midi.toArray());
  await playground.run(`
    import { createVisualisation, loop, rack, song, soundfont } from "attacca";
    import * as Tone from "tone";
    const envelope = { attack: 0.001, sustain: 1, release: 0.01 };
    const synth = () => new Tone.PolySynth(Tone.Synth, { oscillator: { type: "sine" }, envelope, volume: -12 });
    const at = (second, value) => "[" + Array.from({ length: 24 }, (_, step) => step === 2 * second ? value : "~").join(" ") + "]/6";
    const font = await soundfont("sine.sf2");
    await new Promise((resolve) => setTimeout(resolve, 20));
    const hand = synth().toDestination();
    hand.triggerAttackRelease("A3", 0.3);
    loop("rack", at(1, "beep"), { instrument: await rack({ beep: "beep.wav" }) });
    loop("font", at(2, "a5"), { instrument: font.instrument("Sine") });
    (await song("one.mid", { instrument: font })).play();
    loop("tone", at(4, "c5"), { instrument: synth().toDestination() });
    Tone.getTransport().start().schedule((time) => hand.triggerAttackRelease("D5", 0.3, time), 5);
    loop("heard", at(6, "g4"), { instrument: { triggerAttackRelease() {} } });
    setTimeout(() => hand.triggerAttackRelease("B4", 0.3), 7180);
    loop("echo", at(8, "rim"), { delay: 0.8, delayTime: 0.25 });
    loop("room", at(11, "c5"), { instrument: synth().connect(new Tone.Reverb({ decay: 3, wet: 1 }).toDestination()) });
    createVisualisation.setup(({ onNoteDown }) => onNoteDown(({ track, note }) => track === "heard" && hand.triggerAttackRelease(note, 0.3))).render();`);
  const { left } = await soundOf(page, (await save(page, "WAV", 6)).bytes);
  const found = onsets(left, RATE);
  expectTimes(found.slice(0, 6), grid(6, 1));
  expectTimes(found.slice(6, 8), [6, 7], 0.025);
  expectTimes(found.slice(8, 10), [8, 8.5], 0.005);
  [220, 440, 880, 659.26, 523.25, 587.33, 392, 493.88].forEach((hertz, second) =>
    expect(centsOff(left, second + 0.04, second + 0.18, hertz), `second ${second}`).toBeLessThan(10),
  );
  expect(rms(slice(left, RATE, 11.6, 11.8))).toBeGreaterThan(0.001);

  const { tracks } = new tonejsMidi.Midi((await save(page, "MIDI")).bytes);
  expect(tracks.map(({ name }) => name)).toEqual(["rack", "font", "tone", "heard", "echo", "room"]);
});

test(
  "a long WAV shows progress and can be cancelled, and the music misses nothing",
  realtime(),
  async ({ playground, page }) => {
    await playground.run(`import { loop, pattern } from "attacca";
    loop("hats", "hh*16");
    loop("slow to prepare", pattern("bd sn cr oh").velocity(0), { reverb: 0.5 });
    for (const until = performance.now() + 300; performance.now() < until; );
    console.log("set up");`);
    const downloads = [];
    page.on("download", (download) => downloads.push(download));
    const menu = await openMenu(page);
    await menu.getByLabel("Bars").fill("601");
    await expect(menu).toContainText("The limit is 20 minutes: 600 bars.");
    await expect(menu.getByRole("button", { name: "Save WAV" })).toBeDisabled();
    await menu.getByLabel("Bars").fill("600");

    const from = await playground.audioTime();
    await menu.getByRole("button", { name: "Save WAV" }).click();
    await expect.poll(() => menu.getByRole("progressbar").evaluate((bar) => bar.value)).toBeGreaterThan(0.01);
    await menu.getByRole("button", { name: "Cancel" }).click();
    await expect(page.locator("iframe")).toHaveCount(1);
    await expect(menu.getByRole("progressbar")).toHaveCount(0);
    const { samples, sampleRate } = await playground.recording(from, (await playground.audioTime()) + 0.5);
    const heard = onsets(samples, sampleRate).slice(1);
    expect(heard.length).toBeGreaterThan(samples.length / sampleRate / 0.125 - 3);
    expectTimes(heard, grid(heard.length, 0.125, heard[0]));
    expect(downloads).toEqual([]);
    expect(await playground.logs()).toMatchObject([{ text: "set up" }]);

    await playground.run(`console.log("no sound")`);
    await menu.getByLabel("Bars").fill("1");
    for (const [format, why] of [
      ["WAV", "These bars are silent"],
      ["MIDI", "No loop plays a note"],
    ]) {
      await menu.getByRole("button", { name: `Save ${format}` }).click();
      await expect(page.getByText(`The ${format} file was not saved. ${why}`)).toBeVisible();
    }
  },
);

test("the MIDI file has a track for each loop, which song() and another reader read back", async ({
  playground,
  page,
}) => {
  await playground.run(`// Seven: eighths
    import { loop, pattern, tempo } from "attacca";
    tempo(210, { beatsPerBar: 7, beatUnit: 8 });
    loop("beat", "bd sn");
    loop("bäss 低", pattern("<c2 [eb2 g2 g2]>").velocity(0.5));
    loop("held", "c4, ~ c4 ~ ~");`);
  const { name, bytes } = await save(page, "MIDI", 2);
  expect(name).toBe("Seven.mid");
  // Track, key, start, length, velocity in steps.
  const wanted = [
    ...[36, 38, 36, 38].map((key, index) => [1, key, index, 1, 102]),
    [2, 36, 0, 2, 64],
    ...[39, 43, 43].map((key, index) => [2, key, 2 + (index * 2) / 3, 2 / 3, 64]),
    ...[0, 2].flatMap((bar) => [
      [3, 60, bar, 2, 102],
      [3, 60, bar + 0.5, 0.5, 102],
    ]),
  ];
  const listed = (rows) => rows.map((row) => row.map((value) => value.toFixed(3)).join(" ")).sort();

  const { header, tracks } = new tonejsMidi.Midi(bytes);
  expect(header.name).toBe("Seven");
  expect(header.tempos).toMatchObject([{ ticks: 0, bpm: expect.closeTo(105, 3) }]);
  expect(header.timeSignatures).toMatchObject([{ ticks: 0, timeSignature: [7, 8] }]);
  // This reader gives a track's second channel a track of its own, without a name.
  expect(tracks.map(({ name }) => name.slice(0, 1))).toEqual(["b", "b", "h", ""]);
  const rows = tracks.flatMap(({ notes }, index) =>
    notes.map(({ midi, time, duration, velocity }) => [
      Math.min(3, index + 1),
      midi,
      time,
      duration,
      velocity * 127,
    ]),
  );
  expect(listed(rows)).toEqual(listed(wanted));

  await playground.addAsset("seven.mid", bytes);
  await playground.run(`import { song } from "attacca";
    const { notes, tracks } = await song("seven.mid", { instrument: "keys" });
    globalThis.read = { tracks, rows: notes.map((each) => [each.track, each.noteNumber, each.time, each.duration, each.attack * 127]) };`);
  const read = await playground.peek("read");
  expect(listed(read.rows)).toEqual(listed(wanted));
  expect(read.tracks).toMatchObject([
    { name: "Seven" },
    { name: "beat", channels: [10] },
    { name: "bäss 低", channels: [1] },
    { name: "held", channels: [2, 16] },
  ]);
});

/** Holds a tone, and fills the stage with a colour: on the canvas, or in an SVG layer. */
const show = (colour, hertz, inLayer = false) => `// Show: live
  import { createVisualisation, svgLayer } from "attacca";
  import * as Tone from "tone";
  new Tone.Oscillator({ frequency: ${hertz}, volume: -12 }).toDestination().start();
  if (${inLayer}) svgLayer().svg.style.background = "${colour}";
  else createVisualisation.setup(({ onRender }) => onRender(({ background }) => background({ color: "${colour}" }))).render();`;

const record = async (page) => (await openMenu(page)).getByRole("button", { name: "Record" }).click();
const stopButton = (page) => page.getByRole("button", { name: "Stop recording" });

test(
  "a recording goes on across swaps and a hang, and can be sought in",
  realtime(),
  async ({ playground, page }) => {
    await playground.run(show("red", 440));
    await page.setViewportSize({ width: 1024, height: 600 });
    await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
    expect((await page.locator("header").boundingBox()).height).toBeLessThan(60);
    await record(page);
    await playground.listen(2.5);
    await playground.run(show("blue", 660, true));
    await page.setViewportSize({ width: 1024, height: 720 });
    await playground.listen(2.5);
    await expect(stopButton(page)).toHaveText(/0:0[5-9]/);
    expect((await page.locator("header").boundingBox()).height).toBeLessThan(60);
    expect((await playground.attempt(`/(a+)+$/.test("a".repeat(64) + "b");`)).ok).toBe(false);
    await playground.run(show("lime", 880));
    await playground.soundIsOn();
    await playground.listen(1.5);
    const { name, bytes } = await downloadBy(page, stopButton(page));
    expect(name).toBe("Show.webm");
    await expect(stopButton(page)).toHaveCount(0);

    const { duration, seekableUntil, colours } = await watch(page, bytes, [-0.4, 4.3, 1]);
    expect(colours).toEqual(["g", "b", "r"]);
    expect(duration).toBeGreaterThan(6);
    expect(seekableUntil).toBe(duration);
    const input = new Input({ source: new BufferSource(bytes), formats: ALL_FORMATS });
    expect((await input.getTracks()).map(({ codec }) => codec)).toEqual(["vp8", "opus"]);
    const key = await new EncodedPacketSink(await input.getPrimaryVideoTrack()).getKeyPacket(4.3);
    expect(key.timestamp).toBeGreaterThan(1.9);

    const { left } = await soundOf(page, bytes);
    const seconds = left.length / RATE;
    expect(Math.abs(seconds - duration)).toBeLessThan(0.5);
    for (const [from, hertz] of [
      [1, 440],
      [4.2, 660],
      [seconds - 0.6, 880],
    ])
      expect(amplitudeAt(slice(left, RATE, from, from + 0.1), RATE, hertz)).toBeGreaterThan(0.2);
    const levels = grid(80, 0.05, 0.3).map((from) => peak(slice(left, RATE, from, from + 0.05)));
    expect(Math.min(...levels)).toBeGreaterThan(0.1);
  },
);

test(
  "picture and sound of a recording agree, also with the volume down",
  realtime(),
  async ({ playground, page }) => {
    await playground.run(`import { createVisualisation, loop } from "attacca";
    loop("beat", "rim ~ rim ~");
    createVisualisation.setup(({ onRender }) =>
      onRender(({ background, activeNotes }) => background({ color: activeNotes.length ? "red" : "blue" }))).render();`);
    await page.getByRole("slider", { name: "Volume" }).fill("0");
    await record(page);
    await playground.listen(3.5);
    const { bytes } = await downloadBy(page, stopButton(page));
    const hits = onsets((await soundOf(page, bytes)).left, RATE)
      .filter((at) => at > 0.5)
      .slice(0, 2);
    expect(hits).toHaveLength(2);
    const { colours } = await watch(
      page,
      bytes,
      hits.flatMap((at) => [at - 0.1, at + 0.1]),
    );
    expect(colours).toEqual(["b", "r", "b", "r"]);
  },
);

test("a browser without WebM or WebCodecs records MP4, and the menu says what else one lacks", async ({
  playground,
  page,
}) => {
  await playground.run(show("red", 440));
  await page.evaluate(() => {
    MediaRecorder.isTypeSupported = (type) => type === "video/mp4";
    for (const name of ["VideoEncoder", "VideoDecoder", "AudioEncoder", "AudioDecoder"]) delete window[name];
  });
  await playground.ask(`void (MediaRecorder = class extends MediaRecorder {
    constructor(stream, options) { super(stream, { ...options, mimeType: "video/mp4;codecs=avc1.42001f,opus" }); }
  })`);
  await record(page);
  await expect(stopButton(page)).toHaveText(/0:(0[2-9]|[1-5]\d)/);
  const { name, bytes } = await downloadBy(page, stopButton(page));
  expect(name).toBe("Show.mp4");
  expect((await watch(page, bytes, [1])).colours).toEqual(["r"]);
  expect(centsOff((await soundOf(page, bytes)).left, 0.8, 1, 440)).toBeLessThan(10);

  await page.evaluate(() => {
    delete window.MediaRecorder;
    delete OfflineAudioContext.prototype.suspend;
    Object.defineProperty(window, "isSecureContext", { value: false });
  });
  const menu = await openMenu(page);
  await expect(menu).toContainText("This browser cannot record video.");
  await expect(menu).toContainText("This browser needs https to make a sound file.");
  await expect(menu.locator("button:disabled")).toHaveText(["Record", "Save WAV"]);
});
