import { expect } from "@playwright/test";
import { cents, peak, pitch } from "../../runtime/sound/testing/analysis";
import { note, smf, track } from "../../runtime/song/testing/write-smf";
import { expectOnGrid, hitsIn } from "../fixtures/grid";
import { sineBank } from "../fixtures/sine-bank";
import { RISING, sketch, steps } from "../fixtures/song-sketches";
import { beep } from "../fixtures/wav";
import { test } from "./harness/test";

test.use({ midi: { outputs: ["Synth"] } });

const SHARP = `new Tone.Synth({ volume: -9, oscillator: { type: "sine" }, envelope: { attack: 0.001, release: 0.01 } }).toDestination()`;

const numbersSeen = (playground, track = 0) =>
  playground.ask(`seen.splice(0).filter((each) => each.track === ${track}).map((each) => each.noteNumber)`);

async function heardPitch(playground) {
  const { samples, sampleRate } = await playground.listen(0.25, 0.15);
  return peak(samples) < 0.003 ? "silence" : Math.round(cents(pitch(samples, sampleRate), 440) / 10) * 10 + 0;
}

test.describe("songs", { tag: "@quick" }, () => {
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
        await playground.stepSeconds(0.15);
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

  test("play, pause, seek, speed, loop, mute and stop, from the sketch and from the page", async ({
    playground,
  }) => {
    await playground.addAsset("a.mid", RISING);
    await playground.run(sketch("piece.play(5); console.log(piece.position, piece.playing);"));
    expect(await playground.texts()).toEqual(["5 true"]);
    await playground.stepSeconds(0.9);
    expect((await numbersSeen(playground)).slice(0, 3)).toEqual([60, 61, 62]);

    const paused = await playground.ask("piece.pause(), seen.length = 0, piece.position");
    // A Tone instrument cannot take back the notes of the look-ahead.
    expect(hitsIn(await playground.listen(0.5, 0.18))).toEqual([]);
    expect(await playground.ask("[piece.position, piece.playing, held, seen]")).toEqual([
      paused,
      false,
      0,
      [],
    ]);

    // An edit to set-up is felt; what is unchanged in it is not done again.
    const edited = sketch("piece.speed = 2; piece.loop = true; piece.tracks[1].muted = true; piece.play(5);");
    await playground.run(edited);
    expect(await playground.ask("[piece.position, piece.playing, piece.speed]")).toEqual([paused, false, 2]);
    await playground.ask("piece.restart(19)");
    expectOnGrid(await playground.listen(1.2, 0.1), 0.125);
    expect(await playground.ask("seen.filter((each) => each.track === 1)")).toEqual([]);
    expect((await numbersSeen(playground)).slice(0, 7)).toEqual([116, 117, 118, 119, 40, 41, 42]);

    await playground.stop();
    await playground.stepSeconds(0.2);
    const stopped = await playground.ask("piece.position");
    await playground.stepSeconds(0.3);
    expect(await playground.ask("[piece.position, held]")).toEqual([stopped, 0]);
    await playground.send("moveSong", "a.mid", { play: true });
    await playground.run(edited);
    await playground.poll(async () => hitsIn(await playground.listen(0.4)).length).toBeGreaterThan(1);

    await playground.send("moveSong", "a.mid", { play: false });
    await playground.send("moveSong", "a.mid", { to: 10 });
    await playground.poll(() => playground.ask("Math.round(piece.position)")).toBe(10);
    await playground
      .poll(async () => (await playground.status()).songs)
      .toMatchObject([{ name: "a.mid", position: 10, playing: false }]);
    expect(await playground.ask("piece.musicalTime(10.6)")).toMatchObject({
      measure: 6,
      beat: 2,
      beatsCompleted: 21,
      timeSignature: "4/4",
    });

    await playground.ask("piece.loop = false, piece.play(19.5)");
    await playground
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
    expect((await playground.status()).songs).toEqual([]);
    expect(hitsIn(await playground.listen(0.5, 0.2))).toEqual([]);
  });

  test("programs, controllers, bends and the pedal hold after a seek, either way", async ({ playground }) => {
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
    const messages = [];
    async function sent() {
      messages.push(...(await playground.takeSentMidi()));
      return messages.map(({ bytes }) => bytes);
    }
    await playground.poll(sent).toEqual([
      [0xe0, 0, 64],
      [0xb0, 91, 0],
      [0xb0, 0, 8],
      [0xc0, 0],
      [0xe0, 0, 0],
      [0x90, 69, 100],
    ]);
    await playground.ask("piece.pause()");
    await playground.poll(async () => (await sent()).at(-1)).toEqual([0x80, 69, 0]);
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
      await playground.stepSeconds(0.2);
      await playground.ask(`piece.speed = ${speed}, piece.play(0)`);
      const [file, recording] = hitsIn(
        await playground.recording(from, (await playground.audioTime()) + 0.9),
      );
      expect(Math.abs(recording - file - apart)).toBeLessThan(0.002);
    }
  });

  test("bad files are named", async ({ playground }) => {
    for (const [name, bytes, why] of [
      ["empty.mid", [], "is empty"],
      ["page.mid", Buffer.from("<html>"), "is not a MIDI file"],
    ]) {
      await playground.addAsset(name, bytes);
      expect((await playground.attempt(sketch("", "{}", name))).problems).toMatchObject([
        { line: 2, message: expect.stringContaining(`"${name}" ${why}`) },
      ]);
    }
    await playground.ask(`stepped.addAsset("big.mid", new Blob([new Uint8Array(50 * 2 ** 20 + 1)]))`);
    expect((await playground.attempt(sketch("", "{}", "big.mid"))).problems[0].message).toContain("50 MB");
  });
});
