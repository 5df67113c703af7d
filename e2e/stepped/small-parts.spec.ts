import { expect } from "@playwright/test";
import { test } from "./harness/test";

const A = `import * as A from "attacca"; globalThis.A = A;\n`;

test.use({ stageSize: { width: 160, height: 120 }, midi: { inputs: ["Keys"] } });

test("events pick their loop's instruments by name, and the first is the default", async ({ playground }) => {
  await playground.run(`${A} const spy = (name) => ({ triggerAttackRelease: (note) => console.log(name, note) });
    const events = A.renderRhythmObject({ duration: 1, sequential: ["C4", { instrument: "low", sequential: ["C2", "D2"] }] }, [A.inheritProperty("instrument")]);
    A.playEvents(events, { instruments: { high: spy("high"), low: spy("low") } });`);
  await playground.poll(() => playground.texts()).toEqual(["high C4", "low C2", "low D2"]);
});

test("elapsedSeconds counts the music's seconds through a change of tempo, and not during a Stop", async ({
  playground,
}) => {
  await playground.run(`${A} A.tempo(60);`);
  await playground.stepSeconds(1.18);
  await playground.stop();
  await playground.stepSeconds(1);
  await playground.run(`${A} A.tempo(240);`);
  await playground.stepSeconds(1.18);
  expect(await playground.ask("A.musicalTime()")).toMatchObject({
    elapsedSeconds: expect.closeTo(2, 1),
    measure: 2,
  });
});

test("a stopwatch has its own tempo and metre, goes on through an edit, and stops", async ({
  playground,
}) => {
  const source = (edit) =>
    `${A} A.tempo(40); const watch = A.stopwatch(180, { beatsPerBar: 6, beatUnit: 8 }); globalThis.read = () => watch; // ${edit}`;
  const reading = () =>
    playground.ask(
      "({ ...read().musicalTime(), ms: read().endTime - read().startTime, running: read().running })",
    );
  await playground.run(source(1));
  await playground.stepSeconds(1);
  await playground.run(source(2));
  await playground.stepSeconds(1.5);
  await playground.ask("read().stop()");
  await playground.stepSeconds(0.5);
  expect(await reading()).toMatchObject({
    timeSignature: "6/8",
    measure: 2,
    beat: 2,
    beatsCompleted: 7,
    ms: expect.closeTo(2500, -2),
    running: false,
  });
  await playground.ask("read().start()");
  expect(await reading()).toMatchObject({ measure: 1, beat: 1, running: true });
  expect((await playground.state()).filter(({ notice }) => notice)).toEqual([]);
});

test("a piano's keys are plain data", async ({ playground }) => {
  await playground.run(A);
  const { width, keys } = await playground.ask(
    `A.pianoKeys({ lowestNote: "C4", highestNote: "E4", width: 300, whiteKeyHeight: 100 })`,
  );
  expect([width, keys.map(({ note }) => note).join()]).toEqual([300, "C4,D4,E4,C#4,D#4"]);
  expect(keys[1]).toEqual({
    note: "D4",
    noteNumber: 62,
    isBlack: false,
    x: 100,
    y: 0,
    width: 100,
    height: 100,
  });
});

test("WebMidi's listeners can be suspended, take any event, be waited for, and be disabled", async ({
  playground,
}) => {
  await playground.run(`import { WebMidi } from "webmidi"; await WebMidi.enable(); const [input] = WebMidi.inputs;
    const [listener] = input.addListener("noteon", ({ note }) => console.log("on", note.number), { channels: 1 });
    input.channels[2].addListener(Object.getPrototypeOf(input.constructor).ANY_EVENT, ({ type }) => type === "noteon" && console.log("any"));
    input.channels[3].waitFor("noteon").then(() => console.log("waited"));
    input.waitFor("stop", { duration: 100 }).catch(() => console.log("gave up"));
    Object.assign(globalThis, { WebMidi, listener });`);
  const play = (channel, number) =>
    playground.send("midi", [0x8f + channel, number, 100], "midi", "input-Keys");
  await play(1, 60);
  await playground.ask("listener.suspended = true");
  await play(1, 61);
  await playground.ask("listener.suspended = false");
  for (const channel of [1, 2, 3]) await play(channel, 62);
  await playground.stepSeconds(0.2);
  await playground.ask("WebMidi.disable()");
  await play(1, 63);
  await playground.stepFrames(4);
  expect((await playground.logs()).map(({ text }) => text)).toEqual([
    "on 60",
    "on 62",
    "any",
    "waited",
    "gave up",
  ]);
  expect(await playground.ask("[WebMidi.enabled, WebMidi.inputs.length]")).toEqual([false, 0]);
});
