import { expect } from "@playwright/test";
import { peak } from "../../runtime/sound/testing/analysis";
import { hitsIn } from "../fixtures/grid";
import { test } from "../fixtures/playground";
import { realtime } from "../fixtures/realtime";

test.use({ midi: { inputs: ["Keys"], outputs: ["Synth", "Drums", "Clock"] } });

const A = (body) => `import * as A from "attacca";\n${body}`;
const fake = (page, method, ...args) =>
  page.evaluate(([method, args]) => window.fakeMidi[method](...args), [method, args]);
/** What the outputs were sent, in the order in which it takes effect. */
const sent = async (page) => (await page.evaluate(() => window.fakeMidi.sent)).sort((a, b) => a.ms - b.ms);
const clockSent = async (page) => (await sent(page)).filter(({ port }) => port === "Clock");
const clockSignals = async (page) =>
  (await clockSent(page)).map(({ bytes }) => bytes).filter(([status]) => status !== 0xf8);

/** Presses Stop, and gives the page's time of that. */
function stop(page) {
  return page.getByRole("button", { name: "Stop" }).evaluate((button) => {
    button.click();
    return performance.now();
  });
}

/** The notes that are on, once all that was sent has taken effect. */
async function sounding(page) {
  const on = new Set();
  for (const {
    port,
    bytes: [status, number, velocity],
  } of await sent(page)) {
    const key = `${port} ${(status & 15) + 1} ${number}`;
    if (status >> 4 === 9 && velocity > 0) on.add(key);
    else if (status >> 4 === 8 || status >> 4 === 9) on.delete(key);
  }
  return [...on];
}

test("webmidi is the real library over the page's ports, and its listeners end with their run", async ({
  page,
  playground,
}) => {
  const sketch = (tag) => `import { WebMidi, Utilities } from "webmidi";
    await WebMidi.enable();
    const keys = WebMidi.getInputByName("Key");
    console.log(WebMidi.getInputById(keys.id).name, WebMidi.outputs.map((each) => each.name).join(), Utilities.toNoteNumber("C4"));
    keys.addListener("noteon", () => { throw new Error("first"); });
    keys.channels[2].addListener("noteon", (event) => {
      console.log("${tag}", event.note.identifier, event.rawValue);
      globalThis.age = WebMidi.time - event.timestamp;
      WebMidi.getOutputByName("Synth").channels[3].playNote("E4", { time: event.timestamp + 2000, duration: 50 });
    });
    for (const type of ["connected", "disconnected"]) WebMidi.addListener(type, (event) => console.log("${tag}", type, event.port.name));`;
  await playground.run(sketch("old"));
  await playground.run(sketch("new"));
  const stamp = await page.evaluate(() => {
    const stamp = performance.now() - 300;
    window.fakeMidi.send("Keys", [0x91, 61, 99], stamp);
    return stamp;
  });
  await expect
    .poll(async () => (await sent(page)).map(({ bytes }) => bytes))
    .toEqual([
      [0x92, 64, 64],
      [0x82, 64, 64],
    ]);
  expect(await playground.peek("age")).toBeGreaterThan(299);
  expect(Math.abs((await sent(page))[0].askedMs - stamp - 2000)).toBeLessThan(0.01);
  await fake(page, "plug", "Pads");
  await expect.poll(() => playground.texts()).toContain("new connected Pads");
  await fake(page, "unplug", "Pads");
  await expect
    .poll(() => playground.texts())
    .toEqual(["Keys Synth,Drums,Clock 60", "new C#4 99", "new connected Pads", "new disconnected Pads"]);
  expect(await playground.logs("error")).toEqual([{ level: "error", text: "first", line: 5 }]);
});

test("controllers, the wheel and the pedal reach the sketch, and values outlive runs and the sandbox", async ({
  page,
  playground,
}) => {
  await playground.run(
    A(`A.createVisualisation.setup((s) => {
    s.onControl(({ controller, value, channel }) => console.log(controller, value, channel));
    s.onPitchBend(({ value }) => console.log("bend", value));
    s.onNoteUp(({ note, frequency }) => console.log("up", note, frequency));
  }).render();`),
  );
  for (const bytes of [
    [0xb1, 74, 127],
    [0xe0, 0, 0],
    [0xb0, 64, 127],
    [0x90, 69, 9],
    [0x80, 69, 0],
    [0xb0, 64, 0],
  ])
    await fake(page, "send", "Keys", bytes);
  await expect.poll(() => playground.texts()).toEqual(["74 1 2", "bend -1", "64 1 1", "64 0 1", "up A4 440"]);
  const reader = A(
    `globalThis.values = [A.control(74), A.control(74, { channel: 1, initial: 0.5 })]; globalThis.bend = A.pitchBend();`,
  );
  await playground.run(reader);
  expect(await playground.ask("[values, bend]")).toEqual([[1, 0.5], -1]);
  await page.getByRole("button", { name: "Options" }).click();
  await playground.ask("globalThis.values = 'old sandbox'");
  await page.getByRole("switch", { name: "Allow the network" }).click();
  await expect.poll(() => playground.peek("values").catch(() => 0)).toEqual([1, 0.5]);
});

test(
  "notes and the clock go out in step with the speakers, across swaps, and end at Stop",
  realtime(),
  async ({ page, playground }) => {
    const sketch = (count) =>
      A(`A.midiOut("synth", { channel: 5 }).program(7).control(74, 1).bend(1);
    A.loop("out", "c4*8", { instrument: A.midiOut("synth", { channel: 5 }) });
    A.loop("kit", "bd", { instrument: A.midiOut("Drums") });
    A.midiClockOut("Clock");
    A.loop("click", "rim*8"); // ${count}`);
    await playground.run(sketch(0));
    const from = (await playground.audioTime()) + 0.3;
    for (let count = 1; count < 10; count++)
      await playground.recording(from, from + 0.35 * count).then(() => playground.run(sketch(count)));
    const hits = hitsIn(await playground.recording(from, await playground.audioTime()));
    const all = (await sent(page)).filter(({ port }) => port !== "Clock");
    expect(all.slice(0, 3).map(({ bytes }) => bytes)).toEqual([
      [0xc4, 7],
      [0xb4, 74, 127],
      [0xe4, 127, 127],
    ]);
    expect(all.find(({ port }) => port === "Drums").bytes).toEqual([0x99, 36, 102]);
    const ons = all.filter(({ bytes }) => bytes[0] === 0x94).map(({ askedMs }) => askedMs);
    expect(ons.length).toBeGreaterThan(12);
    const errors = ons.slice(1).map((ms, index) => Math.abs(ms - ons[index] - 250));
    // When the speakers give a click, by the page's clock.
    const origin = await page.evaluate(() => performance.timeOrigin);
    const offset = await playground.ask(
      `((at) => performance.timeOrigin + at.performanceTime - 1000 * at.contextTime)(tap.context.getOutputTimestamp())`,
    );
    const clickMs = offset - origin + 1000 * (from + hits.at(-2));
    const apartMs = Math.min(...ons.map((ms) => Math.abs(ms - clickMs)));
    expect(Math.max(...errors)).toBeLessThan(3);
    expect(apartMs).toBeLessThan(5);

    const [start, ...pulses] = await clockSent(page);
    expect([start.bytes, new Set(pulses.map(({ bytes }) => bytes.join()))]).toEqual([
      [0xfa],
      new Set(["248"]),
    ]);
    expect(pulses.length).toBeGreaterThan(60);
    const pulseErrors = pulses
      .slice(1)
      .map(({ askedMs }, index) => askedMs - pulses[index].askedMs - 500 / 24);
    expect(Math.max(...pulseErrors.map(Math.abs))).toBeLessThan(2);

    await playground.run(`${sketch(10)}\nA.loop("dense", "[c4 d4 e4]*16", { instrument: A.midiOut() });`);
    await expect.poll(async () => (await sent(page)).map(({ bytes }) => bytes[1])).toContain(64);
    const stopMs = await stop(page);
    // Whatever was on its way has come by the end of the look-ahead.
    await playground.listen(0.5);
    expect(await sounding(page)).toEqual([]);
    expect((await sent(page)).at(-1).ms - stopMs).toBeLessThan(100);

    const sixteenths = (await clockSent(page)).filter(({ bytes }) => bytes[0] === 0xf8).length / 6;
    await playground.run(sketch(11));
    await expect
      .poll(() => clockSignals(page))
      .toEqual([[0xfa], [0xfc], [0xf2, expect.any(Number), 0], [0xfb]]);
    expect(Math.abs((await clockSignals(page))[2][1] - sixteenths)).toBeLessThanOrEqual(1);
    await playground.run("");
    await expect.poll(async () => (await clockSignals(page)).slice(4)).toEqual([[0xfc]]);
  },
);

test("no note sticks on hardware", async ({ page, playground }) => {
  const long = A(`A.loop("a", "c4/16", { instrument: A.midiOut("Synth") });`);
  const hold = async (sketch = long) => {
    await playground.reset();
    await playground.run(sketch);
    await expect.poll(() => sounding(page)).toEqual(["Synth 1 60"]);
  };
  const released = () => expect.poll(() => sounding(page), { timeout: 8000 }).toEqual([]);

  await hold();
  await playground.run(`${long} // again`);
  // A release that the swap caused would be sent within the look-ahead.
  await playground.listen(0.6);
  expect(await sounding(page)).toHaveLength(1);
  await playground.run("");
  await released();

  await hold(A(`A.midiOut().triggerAttack("C4"); A.midiOut("Drums");`));
  await playground.run(A(`A.midiOut();`));
  await released();

  await hold(
    `import { WebMidi } from "webmidi"; await WebMidi.enable(); WebMidi.outputs[0].channels[1].playNote(60);`,
  );
  await playground.run("");
  await released();

  await hold();
  await page.getByRole("tab", { name: "MIDI" }).click();
  await expect(page.getByRole("checkbox", { name: "Synth" })).toBeVisible();
  await fake(page, "unplug", "Synth");
  await expect(page.getByRole("checkbox", { name: "Synth" })).toBeHidden();
  await fake(page, "plug", "Synth");
  await released();

  await hold();
  await page.evaluate(() => dispatchEvent(new Event("pagehide")));
  await released();

  await hold();
  await page.getByRole("checkbox", { name: "Synth" }).uncheck();
  await released();
  await page.getByRole("checkbox", { name: "Synth" }).check();

  await hold();
  await page.getByRole("button", { name: "Panic" }).click();
  await released();
  expect((await sent(page)).filter(({ bytes }) => bytes[1] === 123)).toHaveLength(3 * 16);

  // A key that is held across a swap keeps its note, until its keyboard is unplugged.
  const thru = A(`const out = A.midiOut("Synth"); A.createVisualisation.setup((s) => {
    s.onNoteDown(({ note }) => out.triggerAttack(note)); s.onNoteUp(({ note }) => out.triggerRelease(note)); }).render();`);
  await playground.run(thru);
  await fake(page, "send", "Keys", [0x90, 60, 100]);
  await playground.run("");
  await playground.listen(0.6);
  expect(await sounding(page)).toEqual(["Synth 1 60"]);
  await fake(page, "unplug", "Keys");
  await released();

  await hold();
  await playground.attempt(`/^(a+)+$/.test("a".repeat(60) + "b");`);
  await released();
});

test("a linked sketch needs consent to send, also once edited, and SysEx always does", async ({
  page,
  playground,
}) => {
  const source = A(`A.loop("a", "c4*8", { instrument: A.midiOut() });`);
  await page.evaluate((code) => (location.hash = `#code=${encodeURIComponent(code)}`), source);
  await expect(page.getByText("wants to send MIDI")).toBeVisible();
  await playground.run(`${source} // mine now`);
  await page.reload();
  await page.mouse.click(1, 1);
  await expect(page.getByText("wants to send MIDI")).toBeVisible();
  expect(await sent(page)).toEqual([]);
  await page.getByRole("button", { name: "Allow", exact: true }).click();
  await expect.poll(async () => (await sent(page)).length).toBeGreaterThan(0);

  const sysex = `import { WebMidi } from "webmidi";
    await WebMidi.enable({ sysex: true });
    WebMidi.inputs[0].addListener("sysex", ({ message }) => console.log(message.data.join()));
    WebMidi.outputs[1].sendSysex(0x7d, [1, 2]);`;
  const refused = playground.attempt(sysex);
  await page.getByText("asks for SysEx").locator("..").getByRole("button", { name: "Dismiss" }).click();
  expect((await refused).problems).toMatchObject([
    { line: 2, message: expect.stringContaining("SysEx was not allowed") },
  ]);
  const allowed = playground.run(sysex);
  await page.getByRole("button", { name: "Allow SysEx" }).click();
  await allowed;
  await expect
    .poll(async () => (await sent(page)).find(({ port }) => port === "Drums")?.bytes)
    .toEqual([0xf0, 0x7d, 1, 2, 0xf7]);
  await fake(page, "send", "Keys", [0xf0, 5, 0xf7]);
  await expect.poll(() => playground.texts()).toEqual(["240,5,247"]);
});

test("a device's clock reaches the sandbox with its own times, and stops and continues the music", async ({
  page,
  playground,
}) => {
  await playground.run(
    A(
      `A.midiClockIn("Keys"); A.loop("a", "c4", { instrument: A.midiOut() }); globalThis.now = () => A.musicalTime();`,
    ),
  );
  await fake(page, "send", "Keys", [0xfc]);
  await expect(page.getByRole("status", { name: "Run state" })).toHaveText("Stopped");
  await expect.poll(() => sounding(page)).toEqual([]);
  // The pulses come all at once, so only their stamps say 150 a minute.
  await page.evaluate(() => {
    const nowMs = performance.now();
    for (let pulse = -48; pulse <= 0; pulse++) {
      const ms = nowMs + (pulse * 400) / 24;
      if (pulse === 0) window.fakeMidi.send("Keys", [0xfb], ms);
      window.fakeMidi.send("Keys", [0xf8], ms);
    }
  });
  await expect.poll(async () => (await playground.ask("now()")).bpm).toBeCloseTo(150, 0);
  await expect.poll(() => sounding(page)).toEqual(["Synth 1 60"]);
});

test("the panel switches inputs, shows messages, and sounds live notes that the sketch leaves silent", async ({
  page,
  playground,
}) => {
  await playground.run(
    A(
      `A.createVisualisation.setup((s) => {
        s.onNoteDown(({ note, code }) => console.log(note, code));
        s.onNoteUp(({ note }) => (globalThis.released = note));
      }).render();`,
    ),
  );
  const heard = async (afterSeconds = 0.05) =>
    peak((await playground.listen(0.15, afterSeconds)).samples) > 0.01;
  await page.getByRole("tab", { name: "MIDI" }).click();
  await fake(page, "send", "Keys", [0x92, 61, 99]);
  await expect(page.getByText("from Keys C#4 on, velocity 99, channel 3")).toBeVisible();
  expect(await heard()).toBe(false);
  await page.getByRole("checkbox", { name: "MIDI inputs" }).check();
  await fake(page, "send", "Keys", [0x90, 64, 99]);
  await expect.poll(heard).toBe(true);
  await page.getByRole("checkbox", { name: "Keys input" }).uncheck();
  await fake(page, "send", "Keys", [0x90, 65, 99]);
  await expect.poll(() => playground.peek("released")).toBe("E4");
  expect(await heard(0.55)).toBe(false);

  await page.getByRole("tab", { name: "Keyboard" }).click();
  await page.getByLabel("Rows").selectOption("2");
  await page.getByRole("tab", { name: "Keyboard" }).focus();
  await page.keyboard.down("KeyQ");
  await expect.poll(heard).toBe(true);
  await page.keyboard.up("KeyQ");
  await expect.poll(() => playground.texts()).toEqual(["C#4 undefined", "E4 undefined", "C5 KeyQ"]);

  await playground.run(
    A(`console.log(A.computerKeyboard({ rootNote: 36 }).rows);
    const mute = A.instrument("keys", { gain: 0 });
    A.createVisualisation.setup((s) => s.onNoteDown(({ note }) => (console.log(note), mute.triggerAttack(note)))).render();`),
  );
  await expect(page.getByLabel("Lowest key")).toBeDisabled();
  await expect.poll(heard).toBe(false);
  await page.keyboard.down("KeyZ");
  await expect.poll(async () => (await playground.texts()).slice(-2)).toEqual(["2", "C2"]);
  expect(await heard(0)).toBe(false);
  await page.reload();
  await page.getByRole("tab", { name: "MIDI" }).click();
  await expect(page.getByRole("checkbox", { name: "Keys input" })).not.toBeChecked();
});

test.describe("without MIDI", () => {
  test.use({ midi: { answer: "deny" } });

  test("enable says why, and midiOut warns once while the rest plays", async ({ playground }) => {
    expect(
      (await playground.attempt(`import { WebMidi } from "webmidi";\nawait WebMidi.enable();`)).problems,
    ).toMatchObject([{ line: 2, message: expect.stringContaining("MIDI is not allowed") }]);
    await playground.run(A(`A.loop("a", "c4*16", { instrument: A.midiOut() }); A.loop("b", "rim*8");`));
    await expect.poll(async () => hitsIn(await playground.listen(1)).length).toBeGreaterThan(2);
    expect(await playground.logs("warn")).toEqual([
      { level: "warn", line: 2, text: expect.stringContaining("MIDI is not allowed") },
    ]);
  });
});

test.describe("before the browser has been asked for MIDI", () => {
  test.use({ midi: { inputs: ["Keys"], isAllowed: false } });
  const A = `import * as A from "attacca";`;
  const HANDLES_NOTES = `A.createVisualisation.setup(({ onNoteDown }) => onNoteDown(() => {})).render();`;
  const requests = (page) => page.evaluate(() => window.fakeMidi.requests);

  test("a sketch that plays its own notes does not ask, and the lamp does", async ({ page, playground }) => {
    await playground.run(`${A} A.loop("a", "bd"); ${HANDLES_NOTES}`);
    await playground.expectPeak().toBeGreaterThan(0.05);
    expect(await requests(page)).toBe(0);
    await page.getByRole("button", { name: "Use MIDI" }).click();
    await expect(page.getByText("MIDI connected")).toBeVisible();
  });

  test("each use of MIDI asks", async ({ page, playground }) => {
    for (const use of [
      HANDLES_NOTES,
      `A.loop("a", "c4", { instrument: A.midiOut() });`,
      `A.loop("a", "bd", { gain: A.slider(1, 0, 1) /* CC 7 channel 1 */ });`,
      `await navigator.requestMIDIAccess();`,
    ]) {
      expect(await requests(page), use).toBe(0);
      await playground.run(A + use);
      await expect(page.getByText("MIDI connected"), use).toBeVisible();
      await playground.run(`${A} A.loop("a", "bd");`);
      await page.reload();
      await page.evaluate(() => window.attacca.ready);
    }
  });
});
