import { expect } from "@playwright/test";
import { endOfSound, peak, pitch, slice } from "../../runtime/sound/testing/analysis";
import { expectOnGrid, hitsIn, PLUCK } from "../fixtures/grid";
import { LOUD, QUIET } from "../fixtures/stop-sketches";
import { test } from "./harness/test";

const attacca = `import { automate, createVisualisation, instrument, loop, playEvents, renderRhythmObject, inheritProperty, tempo } from "attacca";
import * as Tone from "tone";
`;
const click = `const synth = new Tone.Synth({ oscillator: { type: "square" }, volume: -10, envelope: { attack: 0.001, decay: 0.02, sustain: 0, release: 0.01 } }).toDestination();`;

test.describe("timing", { tag: "@quick" }, () => {
  for (const [name, source] of Object.entries({
    "a loop": `loop("a", "rim*16");`,
    "flat events on a Tone instrument": `${click} playEvents(renderRhythmObject({ duration: 0.5, sequential: ["C6", "C6", "C6", "C6"] }), { instrument: synth });`,
    "Tone's transport": `${click} new Tone.Loop((time) => synth.triggerAttackRelease("C6", 0.02, time), "16n").start(0); Tone.getTransport().start();`,
  })) {
    test(`${name} stays within 1 ms of the grid over 30 swaps, with no note dropped or doubled`, async ({
      playground,
    }) => {
      await playground.run(attacca + source);
      const from = (await playground.audioTime()) + 0.3;
      for (let swap = 0; swap < 30; swap++) {
        await playground.run(`${attacca}${source} // ${swap}`);
        await playground.stepSeconds(0.06);
      }
      const recording = await playground.recording(from, (await playground.audioTime()) + 0.5);
      expectOnGrid(recording, 0.125);
      // A doubled note would be twice as loud.
      const levels = hitsIn(recording)
        .slice(0, -1)
        .map((at) => peak(slice(recording.samples, recording.sampleRate, at, at + 0.05)));
      expect(Math.max(...levels) / Math.min(...levels)).toBeLessThan(1.3);
      expect(await playground.logs()).toEqual([]);
    });
  }

  const pluck = `const poly = ${PLUCK}.toDestination();`;

  for (const [name, [source, stepSeconds]] of Object.entries({
    "a PolySynth's fast notes": [`${pluck} loop("a", "c6*32", { instrument: poly });`, 0.0625],
    "a PolySynth's notes that die away before their end": [
      `${pluck} loop("a", "c6*8", { instrument: poly });`,
      0.25,
    ],
    "a PolySynth's notes on Tone's transport": [
      `${pluck} new Tone.Loop((time) => poly.triggerAttackRelease("C6", "32n", time), "32n").start(0); Tone.getTransport().start();`,
      0.0625,
    ],
    "a PolySynth's notes that set-up has timed": [
      `${pluck} const from = Tone.now(); for (let step = 0; step < 200; step++) poly.triggerAttackRelease("C6", 0.1, from + step * 0.1);`,
      0.1,
    ],
    "a Synth's notes": [`${click} loop("a", "c6*32", { instrument: synth });`, 0.0625],
    "drum hits": [`loop("a", "rim*32");`, 0.0625],
  })) {
    test(`${name} all sound, also when a stall has several scheduled at once`, async ({ playground }) => {
      await playground.run(attacca + source);
      // Not the sketch's code, in which the guard would go on scheduling. A garbage collection is like this.
      await playground.ask(
        "setInterval(() => { for (const until = Date.now() + 70; Date.now() < until; ); }, 210)",
      );
      expectOnGrid(await playground.listen(2.5, 0.3), stepSeconds);
    });
  }

  test("the first note of a first run is heard", async ({ playground }) => {
    for (const source of [
      `loop("a", "<rim ~>");`,
      `${click} Tone.getTransport().schedule((time) => synth.triggerAttackRelease("C6", 0.02, time), 0); Tone.getTransport().start();`,
      `${click} synth.triggerAttackRelease("C6", 0.02);`,
    ]) {
      await playground.reset();
      await playground.stepSeconds(0.2);
      const from = (await playground.audioTime()) - 0.1;
      await playground.run(attacca + source);
      expect(hitsIn(await playground.recording(from, (await playground.audioTime()) + 0.6))).toHaveLength(1);
    }
  });

  test("a change of tempo keeps the position", async ({ playground }) => {
    await playground.run(`${attacca} tempo(120); loop("a", "rim*8");`);
    const from = await playground.audioTime();
    await playground.stepSeconds(1.1);
    await playground.run(`${attacca} tempo(160); loop("a", "rim*8");`);
    const hits = hitsIn(await playground.recording(from, (await playground.audioTime()) + 2));
    const gapsMs = hits.slice(1).map((seconds, index) => (seconds - hits[index]) * 1000);
    const change = gapsMs.findIndex((ms) => Math.abs(ms - 250) > 1);
    expect(change).toBeGreaterThan(2);
    expect(gapsMs[change]).toBeGreaterThan(186.5);
    expect(gapsMs[change]).toBeLessThan(250);
    expectOnGrid(
      await playground.recording(from + hits[change + 1] - 0.08, from + hits.at(-1) + 0.02),
      0.1875,
    );
  });

  test("an edit is heard within 250 ms", async ({ playground }) => {
    await playground.run(`${attacca} loop("a", "~");`);
    await playground.run(`${attacca} loop("a", "hh*128"); globalThis.ranAt = Tone.immediate();`);
    const ranAt = await playground.peek("ranAt");
    expect(hitsIn(await playground.recording(ranAt, ranAt + 0.5))[0]).toBeLessThan(0.25);
  });

  test("live notes skip the look-ahead", async ({ playground }) => {
    for (const maker of [`new Tone.PolySynth().toDestination()`, `instrument("synth")`]) {
      await playground.reset();
      await playground.run(`${attacca} const synth = ${maker};
      createVisualisation.setup(({ onNoteDown }) => onNoteDown(({ note }) => synth.triggerAttack(note))).render();`);
      await playground.stepSeconds(0.2);
      await playground.midi([0x90, 69, 100]);
      const downAt = await playground.audioTime();
      expect(hitsIn(await playground.recording(downAt - 0.1, downAt + 0.4))[0] - 0.1).toBeLessThan(0.03);
      const { samples, sampleRate } = await playground.recording(downAt + 0.1, downAt + 0.4);
      expect(pitch(samples, sampleRate)).toBeCloseTo(440, -1);
    }
  });

  test("pattern notes reach the handlers when they are heard", async ({ playground }) => {
    const latency = 0.1;
    await playground.setLatency(latency);
    await playground.run(`${attacca} loop("beat", "bd eb2"); globalThis.notes = [];
    createVisualisation.setup(({ onNoteDown, onNoteUp }) => {
      onNoteDown(({ visualisation, time, ...note }) => notes.push({ ...note, at: Tone.immediate() }));
      onNoteUp(({ note }) => notes.push({ up: note }));
    }).render();`);
    await playground.poll(async () => (await playground.peek("notes")).length).toBeGreaterThan(4);
    const notes = await playground.peek("notes");
    expect(notes.slice(0, 4)).toMatchObject([
      {
        note: "C2",
        noteNumber: 36,
        channel: 10,
        source: "pattern",
        track: "beat",
        value: "bd",
        duration: 1000,
        attack: 0.8,
      },
      { up: "C2" },
      { note: "D#2", noteNumber: 39, channel: 1, value: "eb2" },
      { up: "D#2" },
    ]);
    const [sounded] = hitsIn(await playground.recording(notes[4].at - 0.2, notes[4].at + 0.1)).slice(-1);
    expect(Math.abs(0.2 - sounded - latency)).toBeLessThan(0.05);
  });

  test("Stop is silent within 100 ms, and Run goes on from there with nothing left over", async ({
    playground,
  }) => {
    await playground.run(LOUD);
    await playground.stepSeconds(1);
    await playground.stop();
    const stopAt = await playground.audioTime();
    const { samples, sampleRate } = await playground.recording(stopAt - 0.1, stopAt + 1);
    expect(endOfSound(samples, sampleRate) - 0.1).toBeGreaterThan(-0.01);
    expect(endOfSound(samples, sampleRate) - 0.1).toBeLessThan(0.1);

    const position = (await playground.status()).bars;
    await playground.stepSeconds(0.6);
    expect((await playground.status()).bars).toBe(position);
    await playground.run(QUIET);
    expect(peak((await playground.listen(0.6)).samples)).toBeLessThan(1e-4);
    expect((await playground.status()).bars - position).toBeCloseTo(0.2, 1);
  });

  test("the limiter keeps any sketch from clipping", async ({ playground }) => {
    await playground.run(`${attacca} for (const hertz of [55, 110, 221]) new Tone.Oscillator({ frequency: hertz, type: "square", volume: 30 }).toDestination().start();
    const raw = new AudioContext(); const osc = raw.createOscillator(); osc.connect(new GainNode(raw, { gain: 50 })).connect(raw.destination); osc.start();`);
    const level = peak((await playground.listen(0.8)).samples);
    expect(level).toBeGreaterThan(0.5);
    expect(level).toBeLessThan(1);
  });

  const MONOPHONIC = `["Synth", "MonoSynth", "FMSynth", "MembraneSynth", "MetalSynth", "NoiseSynth", "PluckSynth", "DuoSynth"]`;

  test("hits at one instant on Tone's monophonic instruments never throw", async ({ playground }) => {
    await playground.run(`${attacca}
    for (const name of ${MONOPHONIC}) {
      const synth = new Tone[name]({ volume: -20 }).toDestination();
      loop(name, "[c3,e3,g3]*4", { instrument: synth });
      loop(name + 2, "c4*6, 60.5/2", { instrument: synth });
    }`);
    expect(peak((await playground.listen(2.2)).samples)).toBeGreaterThan(0.05);
    expect(await playground.logs()).toEqual([]);
  });

  test("nor do late or live ones, wherever in the first of them the audio clock moves on", async ({
    playground,
  }) => {
    await playground.run(`${attacca} const { speakers } = stepped; globalThis.thrown = new Set(); globalThis.stalls = 0;
    function hitTwice(name, time, look) {
      const synth = new Tone[name]();
      const hit = () => synth.triggerAttack(...(name === "NoiseSynth" ? [] : ["C4"]), time);
      speakers.looksUntilStall = look;
      hit();
      const hasStalled = speakers.looksUntilStall <= 0;
      speakers.looksUntilStall = 0;
      try {
        hit();
      } catch ({ message }) {
        thrown.add(name + (time ? ", late: " : ", live: ") + message);
      }
      synth.dispose();
      return hasStalled;
    }
    createVisualisation.setup(({ onNoteDown }) => onNoteDown(({ noteNumber }) => {
      for (const time of [Tone.immediate() - 0.01, undefined])
        for (let look = 1; look <= 8 && hitTwice(${MONOPHONIC}[noteNumber], time, look); look++) stalls++;
    })).render();`);
    await playground.stepSeconds(0.1);
    for (let index = 0; index < 8; index++) await playground.midi([0x90, index, 100]);
    await playground.stepFrames(1);
    expect(await playground.ask("[...thrown]")).toEqual([]);
    expect(await playground.logs()).toEqual([]);
    expect(await playground.peek("stalls")).toBeGreaterThanOrEqual(2 * 8);
  });

  test("with no animation frames the music plays on, and leaves no backlog of notes", async ({
    playground,
  }) => {
    await playground.run(
      `${attacca} loop("a", "rim*16"); globalThis.lateness = []; globalThis.drawn = 0;
    createVisualisation.setup(({ onNoteDown, onRender }) => {
      onNoteDown(() => lateness.push(performance.now()));
      onRender(() => drawn++);
    }).render();`,
    );
    await playground.setHidden(true);
    await playground.stepSeconds(0.4);
    const drawn = await playground.peek("drawn");
    expectOnGrid(await playground.listen(2), 0.125);
    expect((await playground.peek("drawn")) - drawn).toBeLessThan(15);
    await playground.run(
      `${attacca} loop("a", "rim*16"); createVisualisation.setup(({ onNoteDown }) => onNoteDown(() => lateness.push(performance.now()))).render();`,
    );
    await playground.setHidden(false);
    await playground.stepSeconds(0.5);
    const times = await playground.peek("lateness");
    expect(Math.min(...times.slice(2).map((ms, index) => ms - times[index]))).toBeGreaterThan(100);
  });

  test("a sparse loop goes on sounding after swaps that fall between its notes", async ({ playground }) => {
    const source = (edit) => `${attacca} loop("a", "rim*4"); Tone.now(); // ${edit}`;
    await playground.run(source("first"));
    for (const [edit, at] of ["bar", "bar", "bar", "now", "now"].entries()) {
      await playground.run(source(edit), { at });
      expectOnGrid(await playground.listen(1.7), 0.5);
    }
  });
});
