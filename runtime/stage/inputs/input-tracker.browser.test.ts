import { expect, test } from "vitest";
import { createRig } from "../testing/rig";

function listenToBeats(rig, beats = []) {
  const setup = ({ onBeat }) =>
    onBeat(({ beat, bar, beatInBar }) => beats.push(`${beat}:${bar}.${beatInBar}`));
  rig.run(setup);
  return { beats, setup };
}

function watch(rig, settings) {
  const seen = {};
  rig.run(({ onRender }) => onRender((context) => Object.assign(seen, context)), settings);
  return seen;
}

test.each([3, 60, 144])("each beat is told once at %i fps, across changes of tempo and metre", (fps) => {
  const rig = createRig();
  rig.tempoMap.set(0.6, { bpm: 180, beatsPerBar: 3, beatUnit: 4 });
  rig.tempoMap.set(2, { bpm: 60, beatsPerBar: 2, beatUnit: 4 });
  const { beats } = listenToBeats(rig);
  expect(beats).toEqual([]);
  rig.stepTo(rig.tempoMap.secondsAt(3.1) * 1000, fps);
  expect(beats.join(" ")).toBe("0:0.0 1:0.1 2:0.2 3:0.2 4:1.0 5:1.1 6:1.2 7:2.0 8:2.1 9:3.0");
});

test("a beat between a frame and a swap is not lost, even if the swap is undone", () => {
  const rig = createRig();
  const { beats, setup } = listenToBeats(rig);
  rig.stepTo(490);
  rig.clock.ms = 505;
  rig.swap(rig.prepare(() => {})).undo();
  rig.run(setup);
  rig.stepTo(600);
  expect(beats).toEqual(["0:0.0", "1:0.1"]);
});

test("after a long gap only the latest beat is told, with its true number", () => {
  const rig = createRig();
  const { beats } = listenToBeats(rig);
  rig.stepTo(100);
  rig.clock.ms = 60_600;
  rig.stepTo(61_100);
  expect(beats).toEqual(["0:0.0", "121:30.1", "122:30.2"]);
});

test("bar and beat run on, and beat does not jump when the metre changes", () => {
  const rig = createRig();
  rig.tempoMap.set(1.3, { bpm: 120, beatsPerBar: 7, beatUnit: 8 });
  const seen = watch(rig);
  rig.stepTo(2250, 50);
  expect([seen.bar, seen.beat, seen.deltaTime]).toEqual([1.125, expect.closeTo(4.5), 10]);
  while (seen.bar < 3) {
    const before = seen.beat;
    rig.stepTo(rig.clock.ms + 10);
    expect(seen.beat - before).toBeGreaterThan(0);
    expect(seen.beat - before).toBeLessThan(0.05);
  }
  expect(seen.beat % 1).toBeLessThan(0.03);
});

test("activeNotes holds the notes that are down, across a swap", () => {
  const rig = createRig();
  for (const name of ["C4", "E4", "G4"]) rig.down(name);
  rig.up("E4");
  expect(watch(rig).activeNotes.map(({ note }) => note)).toEqual(["C4", "G4"]);
});

test("the pointer is in stage units when letterboxed, and a tap lasts a frame", () => {
  const rig = createRig(400, 100, 2);
  const seen = watch(rig, { width: 1000, height: 1000 });
  const send = (type, clientX, buttons) =>
    rig.window.dispatchEvent(new PointerEvent(type, { clientX, clientY: 10, buttons, isPrimary: true }));
  expect(seen.pointer).toEqual({ x: 500, y: 500, isDown: false });
  send("pointerdown", 175, 1);
  send("pointerup", 175, 0);
  rig.stage.frame();
  expect(seen.pointer).toEqual({ x: 250, y: 100, isDown: true });
  send("pointermove", 390, 0);
  rig.stage.frame();
  expect(seen.pointer).toEqual({ x: 1000, y: 100, isDown: false });
});

test("audio gives the level, pitch and shape of a sine wave", async () => {
  const rig = createRig();
  const { audio } = watch(rig);
  expect([audio.level, Math.max(...audio.spectrum)]).toEqual([0, 0]);
  const sine = new OscillatorNode(rig.sound.context, { frequency: 40 * audio.hertzPerBin });
  sine.connect(rig.sound).gain.value = 0.5;
  sine.start();
  await rig.sound.context.startRendering();
  rig.stepTo(1000);
  expect(audio.level).toBeCloseTo(0.5);
  expect(Math.min(...audio.waveform)).toBeCloseTo(-0.5);
  expect(audio.spectrum.indexOf(Math.max(...audio.spectrum))).toBe(40);
  expect(audio.spectrum[40]).toBeCloseTo(0.93, 1);
  expect(audio.spectrum[400]).toBe(0);
});

test("controls, bends and keys reach their handlers, without a key's repeats", () => {
  const rig = createRig();
  const told = [];
  rig.run((context) => {
    for (const name of ["onControl", "onPitchBend", "onKeyDown", "onKeyUp"]) {
      context[name](({ value, key, visualisation }) => {
        told.push([name, value ?? key, visualisation === context.visualisation].join(" "));
      });
    }
  });
  rig.stage.control({ controller: 1, value: 0.5 });
  rig.stage.pitchBend({ value: -1 });
  rig.stage.key({ type: "keydown", key: "a", repeat: false });
  rig.stage.key({ type: "keydown", key: "a", repeat: true });
  rig.stage.key({ type: "keyup", key: "a", repeat: false });
  expect(told).toEqual(["onControl 0.5 true", "onPitchBend -1 true", "onKeyDown a true", "onKeyUp a true"]);
});
