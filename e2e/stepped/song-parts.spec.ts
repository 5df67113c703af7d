import { expect } from "@playwright/test";
import { amplitudeAt, peak } from "../../runtime/sound/testing/analysis";
import { meta, name, note, smf, track } from "../../runtime/song/testing/write-smf";
import { sineBank } from "../fixtures/sine-bank";
import { RISING, sketch } from "../fixtures/song-sketches";
import { withFont } from "../fixtures/with-font";
import { resetToSilence } from "./harness/sweep";
import { test } from "./harness/test";

const OCTAVE_UP = [
  [0, [0xb0, 0, 8]],
  [0, [0xc0, 0]],
];
const heardAmong = async (playground, ...hertz) => {
  const { samples, sampleRate } = await playground.listen(0.2, 0.3);
  return hertz.filter((each) => amplitudeAt(samples, sampleRate, each) > 0.01);
};

test.use({ stageSize: { width: 160, height: 120 } });

test("each port has its own instruments, which last through a reset of the synth", async ({ playground }) => {
  const notes = (number) => [0, 140, 280].flatMap((tick) => note(tick, 130, number));
  await playground.addAsset("sine.sf2", sineBank());
  await playground.addAsset(
    "a.mid",
    smf([
      track([[0, meta(0x21, [0])], ...notes(57)]),
      track([[0, meta(0x21, [1])], ...OCTAVE_UP, ...notes(69)]),
    ]),
  );
  await playground.run(withFont(`(await A.song("a.mid", { instrument: font })).play();`));
  expect(await heardAmong(playground, 220, 440, 880)).toEqual([220, 880]);
  await playground.ask("synth.reset()");
  await playground.stepSeconds(0.3);
  expect(await heardAmong(playground, 220, 440, 880)).toEqual([220, 880]);
});

test("GS and XG drum parts sound as channel 10 does", async ({ playground }) => {
  const sysex = (hex) => [0, [0xf0, hex.length / 2 + 1, ...Buffer.from(hex, "hex"), 0xf7]];
  const levels = [];
  for (const [channel, ...before] of [
    [10],
    [11, sysex("41104212401a15020f")],
    [9, sysex("43104c00007e00"), [0, [0xb8, 0, 127]], [0, [0xc8, 0]]],
    [9],
  ]) {
    await resetToSilence(playground);
    await playground.addAsset("a.mid", smf([track([...before, ...note(10, 50, 38, channel)])]));
    await playground.run(sketch("piece.play();", `{ instrument: "keys" }`));
    const { samples, sampleRate } = await playground.listen(0.2, 0.25);
    // On a piano this note is a D at 73 Hz.
    levels.push(amplitudeAt(samples, sampleRate, 73.4) / peak(samples) > 0.2 ? "pitched" : "drum");
  }
  expect(levels).toEqual(["drum", "drum", "drum", "pitched"]);
});

test("the synth's effects are set, a channel is added, and its bank is loaded anew", async ({
  playground,
}) => {
  await playground.addAsset("sine.sf2", sineBank());
  const tailAfter = async (settings) => {
    await resetToSilence(playground);
    await playground.run(
      withFont(`${settings}; synth.controllerChange(0, 91, 127); synth.controllerChange(0, 93, 127);
      synth.noteOn(0, 69, 127); setTimeout(() => synth.noteOff(0, 69), 100);`),
    );
    return peak((await playground.listen(0.1, 0.4)).samples);
  };
  expect(await tailAfter("")).toBeGreaterThan(1e-3);
  expect(
    await tailAfter(`synth.setSystemParameter("reverbGain", 0); synth.setSystemParameter("chorusGain", 0)`),
  ).toBeLessThan(1e-4);

  await resetToSilence(playground);
  await playground.run(
    withFont(`A.loop("a", "a3", { instrument: font.instrument(0) }); synth.addNewChannel();
    await synth.soundBankManager.addSoundBank(await (await fetch("sine.sf2")).arrayBuffer(), "main");
    setTimeout(() => { synth.controllerChange(16, 0, 8); synth.programChange(16, 0); synth.noteOn(16, 69, 127); }, 220);`),
  );
  expect(await heardAmong(playground, 220, 440, 880)).toEqual([220, 880]);
  expect(await playground.logs()).toEqual([]);
});

test("a song starts and pauses after a delay, and an edit does not begin the wait again", async ({
  playground,
}) => {
  await playground.addAsset("a.mid", RISING);
  const source = sketch("piece.play(1, { after: 0.5 }); piece.pause({ after: 1.4 });");
  await playground.run(source);
  await playground.stepSeconds(0.6);
  expect(await playground.ask("[piece.position, piece.playing, seen.length]")).toEqual([1, true, 0]);
  await playground.run(`${source} // edited`);
  await playground.stepSeconds(1.4);
  expect(await playground.ask("[piece.position, piece.playing, held]")).toEqual([
    expect.closeTo(1.9, 3),
    false,
    0,
  ]);
  expect(
    await playground.ask("seen.filter(({ track }) => track === 0).map(({ noteNumber }) => noteNumber)"),
  ).toEqual([44, 45, 46, 47]);
});

test("a song's controllers and bends have their track, in transforms and in handlers", async ({
  playground,
}) => {
  const moves = [
    [0, name("Lead")],
    [20, [0xb1, 1, 127]],
    [40, [0xe1, 0, 0]],
    [50, [0xc1, 3]],
    ...note(0, 100, 60, 2),
  ];
  await playground.addAsset("a.mid", smf([track([[10, [0xb0, 7, 0]]]), track(moves)]));
  await playground.run(
    sketch(`piece.play(); globalThis.made = piece.transformControls({ Lead: ({ value }) => ({ size: 2 * value }) }).between(0, 1);
      A.createVisualisation.setup((s) => { s.onControl(({ track }) => console.log("control", track)); s.onPitchBend(({ track }) => console.log("bend", track)); }).render();`),
  );
  expect(await playground.peek("made")).toEqual([
    { controller: 1, value: 1, channel: 2, track: 1, time: 0.1, size: 2 },
    { controller: "bend", value: -1, channel: 2, track: 1, time: 0.2, size: -2 },
  ]);
  await playground.poll(() => playground.texts()).toEqual(["control 0", "control 1", "bend 1"]);
});

test("a song drives a three.js layer and a D3 layer", async ({ playground }) => {
  await playground.addAsset("a.mid", smf([track([...note(0, 100, 60), ...note(50, 100, 64)])]));
  await playground.run(
    `import * as THREE from "three"; import * as d3 from "d3"; ${sketch(`piece.play();
    const three = A.threeLayer(); const flat = A.svgLayer();
    three.forEachNote(({ group, note }) => group.add(Object.assign(new THREE.Mesh(), { name: note })), { release: 0 });
    flat.forEachNote(({ group, note }) => d3.select(group).append("text").text(note), { release: 0 });
    globalThis.shown = () => [three.scene.children.map(({ children }) => children[0].name).join(""), flat.svg.textContent];`)}`,
  );
  for (const notes of ["C4", "C4E4", "E4", ""])
    await playground.poll(() => playground.ask("shown()")).toEqual([notes, notes]);
});
