import { expect, test, vi } from "vitest";
import { Notices } from "../ui/notices.svelte";
import { Runner } from "./runner.svelte";
import { COMPILES, OK, sketch, THREW, TYPO } from "./runs/testing/play";

vi.stubGlobal("requestAnimationFrame", () => 0);
vi.stubGlobal("navigator", {});
vi.stubGlobal("reportError", (error) => Promise.reject(error));

/** A runner on frames that note their commands. `events` also lists the hang marks, in order. */
async function createRunner({ compile = async () => COMPILES, run = async () => OK } = {}) {
  const events = [];
  const frames = [];
  const marks = {
    hasHung: async () => false,
    running: (id) => events.push(`mark ${id}`),
    clearHangMark() {},
    blameRunning() {},
  };
  async function openFrame(_, listener) {
    const commands = [];
    const command =
      (_, name) =>
      async (...values) => {
        commands.push([name, ...values]);
        if (name !== "run") return undefined;
        events.push("enter");
        return run(...values);
      };
    const remote = new Proxy({}, { get: command });
    const frame = {
      ...listener,
      commands,
      clockOffsetMs: 0,
      ask: (given) => given(remote, frame),
      dispose() {},
    };
    frames.push(frame);
    return frame;
  }
  const notices = new Notices();
  const runner = new Runner({ compiler: { compile }, marks, openFrame, bundledAssets: [] }, notices);
  runner.start();
  await runner.ready;
  return { runner, events, frames, notices };
}

/** Starts a move to the sketch "next". */
async function startMove() {
  let finishCompiling;
  const { runner, events } = await createRunner({
    compile: () => new Promise((resolve) => (finishCompiling = resolve)),
  });
  const outcome = runner.move({ sketch: sketch("next"), assets: [] }, () => {});
  await vi.waitUntil(() => finishCompiling, { interval: 1 });
  return { runner, events, finishCompiling, outcome };
}

test("a move sets its hang mark after compiling, and before its code enters the sandbox", async () => {
  const { events, finishCompiling, outcome } = await startMove();
  // A hang now would be that of the sketch in charge.
  expect(events).toEqual([]);
  finishCompiling(COMPILES);
  expect(await outcome).toMatchObject({ ok: true });
  expect(events).toEqual(["mark next", "enter"]);
});

test("a sketch that does not compile is never marked", async () => {
  const { events, finishCompiling, outcome } = await startMove();
  finishCompiling(TYPO);
  expect(await outcome).toMatchObject({ ok: false });
  expect(events).toEqual([]);
});

test("a move that is called off while it compiles is never marked", async () => {
  const { runner, events, finishCompiling, outcome } = await startMove();
  void runner.callOffMove();
  finishCompiling(COMPILES);
  expect(await outcome).toBeUndefined();
  expect(events).toEqual([]);
});

test("a forged answer is a refusal", async () => {
  const { runner } = await createRunner({ run: async () => ({ ok: "yes" }) });
  expect([(await runner.open(sketch("a"))).ok, runner.playing]).toEqual([false, undefined]);
});

test("a new frame is given the settings, then the last good run, and then the commands that waited", async () => {
  const { runner, frames } = await createRunner();
  await runner.open(sketch("a"));
  runner.sandbox.set("setVolume", 0.5);
  runner.sandbox.send("setTempo", 90);
  frames[0].report({ kind: "checkpoint", runId: 1, saved: "state" });
  frames[0].failed("hung");
  runner.sandbox.send("setTempo", 100);
  await vi.waitUntil(() => frames[1]?.commands.at(-1)?.[0] === "setTempo", { interval: 1 });
  expect(frames[1].commands).toMatchObject([
    ["allowSound"],
    ["setAssets", []],
    ["setMix", {}],
    ["setNamelessLoops", []],
    ["setVolume", 0.5],
    ["run", { resume: { saved: "state" } }],
    ["setTempo", 100],
  ]);
});

/** The open sketch plays, and a move to another is in the sandbox. `getsOut` sends a note from there. */
async function duringMove(open, next) {
  let answer;
  const run = ({ nextSketch }) => (nextSketch ? new Promise((resolve) => (answer = resolve)) : OK);
  const { runner, frames, notices } = await createRunner({ run });
  const send = vi.fn();
  runner.midi.hardware = { send, release() {}, enableSysex: async () => true };
  await runner.open(sketch("open", open));
  const moving = runner.move({ sketch: sketch("next", next), assets: [] }, () => {});
  await vi.waitUntil(() => answer, { interval: 1 });
  return {
    notices,
    report: frames[0].report,
    end: (outcome) => Promise.all([answer(outcome), moving]),
    getsOut(status = 0x90) {
      send.mockClear();
      frames[0].report({ kind: "midi", messages: [{ port: "out", bytes: Uint8Array.of(status), atMs: 0 }] });
      return send.mock.calls.length > 0;
    },
  };
}

test.each([
  ["takes over", OK, false],
  ["is refused", THREW, true],
])(
  "no MIDI gets out while a foreign sketch is coming, and after it %s only the user's own",
  async (_, outcome, after) => {
    const { getsOut, end } = await duringMove({}, { foreign: true });
    expect(getsOut()).toBe(false);
    await end(outcome);
    expect(getsOut()).toBe(after);
  },
);

test("the first notes after a foreign sketch get out, and the consent is taken back if the move then fails", async () => {
  const { getsOut, report, end } = await duringMove({ foreign: true }, {});
  report({ kind: "handed over" });
  expect(getsOut()).toBe(true);
  await end(THREW);
  expect(getsOut()).toBe(false);
});

test("a foreign sketch that sends MIDI gets none out by the consent of the sketch that follows it", async () => {
  const { getsOut, report, end } = await duringMove({ foreign: true }, {});
  expect(getsOut()).toBe(false);
  report({ kind: "handed over" });
  expect(getsOut()).toBe(false);
  await end(OK);
  expect(getsOut()).toBe(true);
});

test.each([
  ["takes over", OK, true],
  ["is refused", THREW, false],
])("SysEx that is allowed during a move is that sketch's alone, when it %s", async (_, outcome, after) => {
  const { getsOut, report, end, notices } = await duringMove({}, {});
  report({ kind: "sysex" });
  notices.act("sysex");
  await end(outcome);
  expect(getsOut(0xf0)).toBe(after);
});
