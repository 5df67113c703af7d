import { expect } from "@playwright/test";
import { resetToSilence } from "../harness/sweep";
import { inAttacca, playOtherMusic, test } from "./judge";

const HEAD = `const transport = Tone.getTransport(); const at = (label) => (time) => mark(label, time);
const tune = (label = "") => new Tone.Part((time, note) => mark(label + note, time), [[0, "a"], ["0:1", "b"], ["0:3", "c"]]);`;
const EIGHTHS = `transport.scheduleRepeat(at("turn"), "8n");`;
const SECONDS = 2.9;

/**
 * Each has `marks` compared with plain Tone's. A handler's `now()` is 0.1 s earlier than there, and a tempo is followed
 * at each tick of the scheduler, so some have a `slack` in seconds.
 */
const PROGRAMS = {
  "a repeat": { program: `${EIGHTHS} transport.start();` },
  "a sequence, a loop and a pattern": {
    program: `new Tone.Sequence((time, note) => mark(note, time), ["a", ["b", "c"]], "4n").start(0);
      new Tone.Loop(at("loop"), "2n").start("16t"); transport.start();
      new Tone.Pattern((time, note) => mark(note, time), ["x", "y"], "up").start("32n");`,
  },
  "a part": { program: `tune().start(0); transport.start();` },
  "a part beside a loop": {
    program: `tune().start(0); new Tone.Loop(at("loop"), "2n").start("8n"); transport.start();`,
  },
  "a start and a stop with times": {
    program: `${EIGHTHS} mark("now", Tone.now()); transport.start("+0.5").stop("+1.6");`,
    slack: 0.15,
  },
  "a pause and a second start": {
    program: `${EIGHTHS} transport.start("+0.3").pause("+0.9").start("+1.5");`,
  },
  "a stop and a second start": {
    program: `tune().start(0); transport.start("+0.3").stop("+1").start("+1.3");`,
  },
  "a start with an offset": { program: `tune().start(0); ${EIGHTHS} transport.start("+0.3", "0:0:3");` },
  "a position": { program: `tune().start("4m"); transport.position = "4:1"; transport.start();` },
  "relative times": {
    program: `tune("now ").start(); tune("soon ").start("+0.2"); transport.scheduleOnce(at("once"), "+0.9"); transport.start();`,
  },
  "a looping transport": {
    program: `tune().start(0); transport.setLoopPoints(0, "2n").loop = true; transport.start();`,
  },
  swing: { program: `${EIGHTHS} transport.swing = 0.5; transport.start();` },
  "a ramp of the tempo": {
    program: `${EIGHTHS} transport.start(); transport.bpm.rampTo(200, 2);`,
    slack: 0.02,
  },
  "a tempo at a time": {
    program: `${EIGHTHS} transport.start(); transport.bpm.setValueAtTime(200, "+1.1");`,
    slack: 0.02,
  },
  "a tempo that a callback sets, and a one-shot after it": {
    program: `transport.schedule((time) => { mark("faster", time); transport.bpm.setValueAtTime(240, time); }, "0:1");
      for (const beat of ["0:1:1", "0:2", "1:0"]) transport.schedule(at(beat), beat); transport.start();`,
    slack: 0.02,
    swaps: false,
  },
  "a callback that stops the transport": {
    program: `new Tone.Loop(at("loop"), "8n").start(0).stop("1m"); transport.schedule((time) => transport.stop(time), "0:2:1"); transport.start();`,
  },
  "events that a timer schedules within the look-ahead": {
    program: `transport.start(); setTimeout(() => { mark("now", Tone.now()); transport.scheduleOnce(at("soon"), "+0.05");
      new Tone.Loop(at("loop"), "16n").start("+0.02").stop("+0.6"); }, 700);`,
    slack: 0.01,
    swaps: false,
  },
  "a start, a pause, a position and a stop from timers": {
    program: `const read = (label) => mark(label + " " + transport.state + " " + transport.position.slice(0, 3), Tone.now());
      transport.start("+0.25");
      setTimeout(() => { transport.pause(); read("paused"); }, 950);
      setTimeout(() => { transport.position = "2:1"; transport.start(); read("moved"); }, 1300);
      setTimeout(() => read("later"), 2050);
      setTimeout(() => { transport.stop(); read("stopped"); }, 2300);
      setTimeout(() => { transport.toggle(); read("again"); }, 2500);`,
    slack: 0.03,
    swaps: false,
  },
  "a clock of its own, started by a timer": {
    program: `const clock = new Tone.Clock(at("tick"), 10); setTimeout(() => { mark("now", Tone.now()); clock.start().stop("+0.55"); }, 500);`,
    swaps: false,
  },
};

test.use({ stageSize: { width: 64, height: 48 } });

/** With their times counted from the first, in order of time, as far as both have surely come. */
function aligned(marks) {
  const sorted = marks.toSorted((a, b) => a[1] - b[1] || a[0].localeCompare(b[0]));
  return sorted
    .map(([label, seconds]) => [label, seconds - sorted[0][1]])
    .filter(([, seconds]) => seconds < 2.21);
}

for (const way of ["at once", "after other music", "across a swap"]) {
  test(`the transport calls back as plain Tone's does, ${way}`, async ({ playground, plain }) => {
    await playground.setHidden(true);
    for (const [name, { program, slack = 0.003, swaps = true }] of Object.entries(PROGRAMS)) {
      if (way === "across a swap" && !swaps) continue;
      const right = await plain(HEAD + program, SECONDS);
      expect(right.errors, name).toEqual([]);
      await resetToSilence(playground);
      if (way === "after other music") await playOtherMusic(playground);
      await playground.ask("marks = []");
      await playground.run(inAttacca(HEAD + program));
      if (way === "across a swap") {
        for (const seconds of [0.43, 0.2]) {
          await playground.stepSeconds(seconds);
          await playground.run(
            inAttacca(HEAD + program.replace(`mark("now", Tone.now());`, "") + `// ${seconds}`),
          );
        }
      }
      await playground.stepSeconds(way === "across a swap" ? SECONDS - 0.63 : SECONDS);

      const wanted = aligned(right.marks);
      expect(wanted.length, name).toBeGreaterThan(1);
      const marks = aligned(await playground.peek("marks"));
      // A time that is near enough is shown as the right one.
      const near = marks.map(([label, seconds], at) => [
        label,
        Math.abs(seconds - wanted[at]?.[1]) <= slack ? wanted[at][1] : seconds,
      ]);
      expect.soft(near.join(" | "), name).toBe(wanted.join(" | "));
      expect.soft(await playground.logs(), name).toEqual([]);
    }
  });
}

test.describe("beside the shared clock", () => {
  const sketch = (program) => inAttacca(`import { loop, musicalTime } from "attacca"; ${HEAD} ${program}`);
  const take = (playground) => playground.ask("marks.splice(0)");
  test.beforeEach(async ({ playground }) => {
    await playground.setHidden(true);
    await playground.ask("marks = []");
  });

  test("a timeline that is over plays from the next bar line on Run, and not for a slider", async ({
    playground,
  }) => {
    const program = sketch(`tune().start(0); transport.start();`);
    await playground.run(program);
    await playground.stepSeconds(2.6);
    const [[, first]] = await take(playground);
    await playground.run(program, { isAskedFor: false });
    await playground.stepSeconds(2);
    expect(await take(playground)).toEqual([]);
    await playground.run(program);
    await playground.stepSeconds(3);
    expect((await take(playground)).map(([note, time]) => [note, +(time - first).toFixed(3)])).toEqual([
      ["a", 6],
      ["b", 6.5],
      ["c", 7.5],
    ]);
  });

  test("a quantised time in set-up means the music's next bar, and a loop without a time keeps its phase", async ({
    playground,
  }) => {
    await playground.run(sketch(`new Tone.Loop(at("beat"), "4n").start(); transport.start();`));
    await playground.stepSeconds(2.6);
    const [[, first]] = await take(playground);
    await playground.run(
      sketch(
        `new Tone.Loop(at("beat"), "4n").start(); tune().start("@1m"); transport.scheduleOnce(at("once"), "@1m"); transport.start();`,
      ),
    );
    await playground.stepSeconds(1.5);
    expect(
      (await take(playground)).map(([label, time]) => `${label} ${+(time - first).toFixed(3)}`).sort(),
    ).toEqual(["a 4", "beat 3", "beat 3.5", "beat 4", "once 4"]);
  });

  test("only the tempo moves the loops, and an unchanged ramp is not begun again", async ({ playground }) => {
    const program =
      sketch(`loop("a", "~"); globalThis.music = musicalTime; transport.start(); transport.bpm.rampTo(180, 1);
      setTimeout(() => { transport.position = "9:0"; transport.pause(); transport.start("+0.1"); }, 300);`);
    await playground.run(program);
    await playground.stepSeconds(1.5);
    // The ramp's first second has 2.47 beats, and the music began 0.18 s late.
    expect(await playground.status()).toMatchObject({
      bpm: 180,
      bars: expect.closeTo((2.47 + 0.32 * 3) / 4, 1),
    });
    await playground.run(program);
    await playground.stepSeconds(0.25);
    expect((await playground.status()).bpm).toBe(180);
  });

  test("Stop and Run lose no turn and repeat none that was heard", async ({ playground }) => {
    const program = sketch(
      `transport.scheduleRepeat((time) => mark(transport.getTicksAtTime(time)), "8n", 0); transport.start();`,
    );
    await playground.run(program);
    await playground.stepSeconds(0.75);
    await playground.stop();
    await playground.stepSeconds(0.5);
    await take(playground);
    await playground.run(program);
    await playground.stepSeconds(0.6);
    expect((await take(playground)).flat()).toEqual([288, 384]);
  });

  test("a transport that a handler paused stays so, and says why", async ({ playground }) => {
    const program = sketch(`${EIGHTHS} globalThis.transport = transport; transport.start();`);
    await playground.run(program);
    await playground.stepSeconds(0.5);
    await playground.ask("void transport.pause()");
    await playground.stepSeconds(0.3);
    await playground.run(program);
    await take(playground);
    await playground.stepSeconds(0.6);
    expect(await take(playground)).toEqual([]);
    expect(await playground.texts("warn")).toEqual([expect.stringContaining("stays paused")]);
  });

  test("a loop whose rate is set in every frame neither doubles nor dies", async ({ playground }) => {
    await playground.run(
      sketch(
        `const fast = new Tone.Loop(at("turn"), "32n").start(0); setInterval(() => (fast.playbackRate = 1), 16); transport.start();`,
      ),
    );
    await playground.stepSeconds(1.01);
    const times = (await take(playground)).map(([, time]) => time);
    expect(times.map((time) => Math.round((time - times[0]) * 16))).toEqual([...Array(17).keys()]);
  });
});
