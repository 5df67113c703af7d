import { expect } from "@playwright/test";
import { cents, peak, pitch } from "../../runtime/sound/testing/analysis";
import { name, note, smf, track } from "../../runtime/song/testing/write-smf";
import { expectOnGrid, hitsIn } from "../fixtures/grid";
import { Playground, test } from "../fixtures/playground";
import { recordSandbox } from "../fixtures/recorder";
import { sineBank } from "../fixtures/sine-bank";
import { beep } from "../fixtures/wav";

test.use({ midi: { outputs: ["Synth"] } });

/** A note every 250 ms for 20 s, rising from 40, and in a second track one every second. */
const steps = (number = (step) => 40 + step) =>
  Array.from({ length: 80 }, (_, step) => note(50 * step, 10, number(step))).flat();
const RISING = smf([
  track([[0, name("Tune")], ...steps()]),
  track(Array.from({ length: 20 }, (_, step) => note(200 * step, 20, 20, 2)).flat()),
]);

const SHARP = `new Tone.Synth({ volume: -9, oscillator: { type: "sine" }, envelope: { attack: 0.001, release: 0.01 } }).toDestination()`;

const CLICK = `new Tone.NoiseSynth({ volume: -9, envelope: { attack: 0.001, decay: 0.02, release: 0.01 } }).toDestination()`;

const sketch = (
  body,
  options = `{ instrument: ${CLICK} }`,
  asset = "a.mid",
) => `import * as A from "attacca"; import * as Tone from "tone";
const piece = await A.song("${asset}", ${options});
Object.assign(globalThis, { piece, seen: globalThis.seen ?? [], held: globalThis.held ?? 0 });
A.createVisualisation.setup((s) => {
  s.onNoteDown((event) => (seen.push({ ...event, visualisation: 0 }), held++)); s.onNoteUp(() => held--);
}).render();
${body}`;
const numbersSeen = (playground, track = 0) =>
  playground.ask(`seen.splice(0).filter((each) => each.track === ${track}).map((each) => each.noteNumber)`);

async function heardPitch(playground) {
  const { samples, sampleRate } = await playground.listen(0.25, 0.15);
  return peak(samples) < 0.003 ? "silence" : Math.round(cents(pitch(samples, sampleRate), 440) / 10) * 10 + 0;
}

test("a song plays on the grid through swaps, on the SoundFont and on an instrument, and no note is lost or doubled", async ({
  playground,
}) => {
  // Without the reverb, whose tail would blur the next onset.
  await playground.addAsset("a.mid", smf([track([[0, [0xb0, 91, 0]], ...steps(() => 81)])]));
  await playground.addAsset("sine.sf2", sineBank());
  for (const instrument of [`await A.soundfont("sine.sf2")`, SHARP]) {
    await playground.reset();
    const source = (count) => sketch(`piece.play(0); // ${count}`, `{ instrument: ${instrument} }`);
    await playground.ask("globalThis.seen = []");
    await playground.run(source(0));
    const from = (await playground.audioTime()) + 0.3;
    for (let count = 1; count < 12; count++) {
      await playground.listen(0.15);
      await playground.run(source(count), { at: count === 6 ? "bar" : "now" });
    }
    expect(
      (
        await playground.attempt(
          `import { song } from "attacca"; (await song("a.mid", { instrument: "pad" })).stop(); throw 1;`,
        )
      ).ok,
    ).toBe(false);
    expectOnGrid(await playground.recording(from, (await playground.audioTime()) + 0.3), 0.25);
    const [count, position, first] = await playground.ask("[seen.length, piece.position, seen[0]]");
    expect(Math.abs(count - position * 4 - 0.5)).toBeLessThan(0.7);
    expect(first).toMatchObject({ note: "A5", source: "song", track: 0, channel: 1, duration: 50 });
  }
});

test("play, pause, seek, speed, loop, mute and stop, from the sketch and from the scrub bar", async ({
  page,
  playground,
}) => {
  await playground.addAsset("a.mid", RISING);
  await playground.run(sketch("piece.play(5); console.log(piece.position, piece.playing);"));
  expect(await playground.texts()).toEqual(["5 true"]);
  await playground.listen(0.9);
  expect((await numbersSeen(playground)).slice(0, 3)).toEqual([60, 61, 62]);

  const paused = await playground.ask("piece.pause(), seen.length = 0, piece.position");
  // A Tone instrument cannot take back the notes of the look-ahead.
  expect(hitsIn(await playground.listen(0.5, 0.18))).toEqual([]);
  expect(await playground.ask("[piece.position, piece.playing, held, seen]")).toEqual([paused, false, 0, []]);

  // An edit to set-up is felt; what is unchanged in it is not done again.
  await playground.run(
    sketch("piece.speed = 2; piece.loop = true; piece.tracks[1].muted = true; piece.play(5);"),
  );
  expect(await playground.ask("[piece.position, piece.playing, piece.speed]")).toEqual([paused, false, 2]);
  await playground.ask("piece.restart(19)");
  expectOnGrid(await playground.listen(1.2, 0.1), 0.125);
  expect(await playground.ask("seen.filter((each) => each.track === 1)")).toEqual([]);
  expect((await numbersSeen(playground)).slice(0, 7)).toEqual([116, 117, 118, 119, 40, 41, 42]);

  await page.getByRole("button", { name: "Stop", exact: true }).click();
  await playground.listen(0.2);
  const stopped = await playground.ask("piece.position");
  await playground.listen(0.3);
  expect(await playground.ask("[piece.position, held]")).toEqual([stopped, 0]);
  await page.getByRole("button", { name: "Play a.mid" }).click();
  await expect.poll(async () => hitsIn(await playground.listen(0.4)).length).toBeGreaterThan(1);

  await page.getByRole("button", { name: "Pause a.mid" }).click();
  await page.getByRole("slider", { name: "Position in a.mid" }).click();
  await expect.poll(() => playground.ask("Math.round(piece.position)")).toBe(10);
  await expect(page.getByText(/0:(09|10) \/ 0:19/)).toBeVisible();
  expect(await playground.ask("piece.musicalTime(10.6)")).toMatchObject({
    measure: 6,
    beat: 2,
    beatsCompleted: 21,
    timeSignature: "4/4",
  });

  await playground.ask("piece.loop = false, piece.play(19.5)");
  await expect
    .poll(() => playground.ask("[piece.playing, piece.position === piece.duration]"))
    .toEqual([false, true]);
  expect(await playground.ask("piece.play(), piece.stop(), [piece.playing, piece.position]")).toEqual([
    false,
    0,
  ]);

  expect(
    await playground.ask(`[piece.lowest, piece.highest, piece.tracks.map((each) => each.name), piece.notes[2],
    piece.transform({ Tune: ({ noteNumber }) => noteNumber % 2 ? null : { y: noteNumber } }).between(1, 2).map(({ y, time }) => [y, time])]`),
  ).toEqual([
    20,
    119,
    ["Tune", ""],
    {
      note: "F2",
      noteNumber: 41,
      attack: 100 / 127,
      channel: 1,
      track: 0,
      time: 0.25,
      duration: expect.closeTo(0.05),
    },
    [
      [44, 1],
      [46, 1.5],
    ],
  ]);
  await playground.ask("piece.play()");
  await playground.run("");
  await expect(page.getByRole("slider", { name: /Position/ })).toHaveCount(0);
  expect(hitsIn(await playground.listen(0.5, 0.2))).toEqual([]);
});

test("programs, controllers, bends and the pedal hold after a seek, either way", async ({
  page,
  playground,
}) => {
  const events = [
    ...note(0, 400, 69),
    ...note(400, 400, 69),
    ...note(800, 400, 69),
    ...note(1200, 400, 69),
    ...note(1600, 10, 69),
    [0, [0xb0, 91, 0]],
    [400, [0xb0, 0, 8]],
    [400, [0xc0, 0]],
    [800, [0xe0, 0, 0]],
    [1200, [0xb0, 7, 0]],
    [1590, [0xb0, 7, 100]],
    [1590, [0xb0, 64, 127]],
    [2000, [0xb0, 64, 0]],
  ];
  await playground.addAsset("a.mid", smf([track(events)]));
  await playground.addAsset("sine.sf2", sineBank());
  await playground.run(sketch("", `{ instrument: await A.soundfont("sine.sf2") }`));
  for (const [seconds, expected] of [
    [4.5, 1000],
    [0.5, 0],
    [6.5, "silence"],
    [2.5, 1200],
    [8, 1000],
  ]) {
    await playground.ask(`piece.play(${seconds})`);
    expect(await heardPitch(playground), `at ${seconds} s`).toBe(expected);
  }
  await playground.ask("piece.pause()");

  expect(await heardPitch(playground)).toBe("silence");

  await playground.run(sketch("piece.play(4.5);", `{ instrument: A.midiOut() }`));
  const sent = () => page.evaluate(() => window.fakeMidi.sent.map(({ bytes }) => bytes));
  await expect.poll(sent).toEqual([
    [0xe0, 0, 64],
    [0xb0, 91, 0],
    [0xb0, 0, 8],
    [0xc0, 0],
    [0xe0, 0, 0],
    [0x90, 69, 100],
  ]);
  await playground.ask("piece.pause()");
  await expect.poll(async () => (await sent()).at(-1)).toEqual([0x80, 69, 0]);
});

test("a recording is heard in step with the file, at its offset", async ({ playground }) => {
  await playground.addAsset("a.mid", smf([track([...note(0, 10, 60), ...note(400, 10, 60)])]));
  await playground.addAsset("take.wav", beep());
  await playground.run(sketch("", `{ audio: "take.wav", offset: -0.5, instrument: ${SHARP} }`));
  for (const [speed, apart] of [
    [1, 0.5],
    [2, 0.25],
  ]) {
    await playground.ask("piece.stop()");
    const from = (await playground.audioTime()) + 0.1;
    await playground.listen(0.2);
    await playground.ask(`piece.speed = ${speed}, piece.play(0)`);
    const [file, recording] = hitsIn(await playground.recording(from, (await playground.audioTime()) + 0.9));
    expect(Math.abs(recording - file - apart)).toBeLessThan(0.002);
  }
});

test("a dropped file offers a sketch that plays it, and bad files are named", async ({
  page,
  playground,
}) => {
  const drop = async (name, bytes) => {
    const dataTransfer = await page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(bytes)], name));
        return transfer;
      },
      [name, [...bytes]],
    );
    await page.dispatchEvent("body", "dragenter", { dataTransfer });
    await page.getByText("Drop files to add").dispatchEvent("drop", { dataTransfer });
  };
  await drop(`It's "x": 1.KAR`, RISING.slice(0, -30));
  await page.getByRole("button", { name: "Play it in a new sketch" }).click();
  await expect(page.getByRole("button", { name: `Pause It's "x": 1.KAR` })).toBeVisible();
  expect(peak((await playground.listen(1.5)).samples)).toBeGreaterThan(0.03);
  expect(await playground.logs()).toEqual([
    { level: "warn", line: 4, text: expect.stringContaining("is cut off") },
  ]);
  await page.screenshot({ path: test.info().outputPath("song.png") });
  await page.reload();
  await expect(page.getByRole("slider", { name: /^Position in It's/ })).toBeVisible();

  for (const [name, bytes, why] of [
    ["empty.mid", [], "is empty"],
    ["page.mid", Buffer.from("<html>"), "is not a MIDI file"],
  ]) {
    await playground.addAsset(name, bytes);
    expect((await playground.attempt(sketch("", "{}", name))).problems).toMatchObject([
      { line: 2, message: expect.stringContaining(`"${name}" ${why}`) },
    ]);
  }
  await page.evaluate(() => window.attacca.addAsset("big.mid", new Uint8Array(50 * 2 ** 20 + 1)));
  expect((await playground.attempt(sketch("", "{}", "big.mid"))).problems[0].message).toContain("50 MB");
});

test("100,000 notes load while the music keeps time, and a song keeps its place in a new sandbox", async ({
  playground,
}) => {
  const notes = Array.from({ length: 100_000 }, (_, step) => note(2 * step, 5, 30 + (step % 60)));
  await playground.addAsset("a.mid", smf([track(notes.flat())]));
  const beat = `A.loop("beat", "rim*8");`;
  await playground.run(`import * as A from "attacca"; ${beat}`);
  const from = (await playground.audioTime()) + 0.3;
  await playground.listen(0.5);
  const startMs = Date.now();
  await playground.run(sketch(beat));
  console.log("100,000 notes, ms to load:", Date.now() - startMs);
  expectOnGrid(await playground.recording(from, (await playground.audioTime()) + 0.6), 0.25);
  expect(await playground.ask("[piece.notes.length, piece.notesBetween(500.001, 500.999).length]")).toEqual([
    100_000, 102,
  ]);

  await playground.ask("piece.play(300)");
  await playground.listen(1.2);
  await playground.ask("globalThis.isOld = true");
  await playground.attempt(`/^(a+)+$/.test("a".repeat(60) + "b");`);
  await expect
    .poll(() =>
      playground.ask("!globalThis.isOld && piece.playing && Math.floor(piece.position / 20)").catch(() => 0),
    )
    .toBe(15);
});

test("a link's song runs before the browser allows sound, and is heard after one click", async ({ page }) => {
  await page.route(/code-editor-.*\.js$/, () => {});
  await recordSandbox(page);
  const source = `import { song } from "attacca"; (await song("lantern.mid")).play(); console.log("loaded");`;
  await page.goto(`#code=${encodeURIComponent(source)}`);
  // Nearly all that a test can do to a page counts as a gesture, so this only listens.
  const session = await page.context().newCDPSession(page);
  const text = async () =>
    (await session.send("Runtime.evaluate", { expression: "document.body.innerText" })).result.value;
  await expect.poll(text, { timeout: 30_000 }).toMatch(/0:0[1-9] \/ 0:\d\d[^]*Click for sound/);
  await page.getByRole("button", { name: "Click for sound" }).click();
  const playground = new Playground(page);
  await playground.soundIsOn();
  expect(peak((await playground.listen(1.5)).samples)).toBeGreaterThan(0.03);
});
