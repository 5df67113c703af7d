import { expect, test, vi } from "vitest";
import { SandboxPlayback } from "./sandbox-playback";
import { Notices } from "../ui/notices.svelte";
import { Runner } from "./runner.svelte";

vi.mock("../document/examples/bundled-assets", () => ({ bundledAssets: () => [] }));
vi.stubGlobal("requestAnimationFrame", () => 0);
vi.stubGlobal("reportError", (error) => Promise.reject(error));

/** Starts a move to the sketch "next". `events` lists the hang marks and the code that enters the sandbox, in order. */
async function startMove() {
  const events = [];
  const marks = { hasHung: async () => false, running: (id) => events.push(`mark ${id}`) };
  const run = () => (events.push("enter"), { ok: true, problems: [] });
  const sandbox = new Proxy({ run }, { get: (known, name) => known[name] ?? (() => {}) });
  const frame = { ask: async (command) => command(sandbox, frame) };
  let finishCompiling;
  const compiler = { compile: () => new Promise((resolve) => (finishCompiling = resolve)) };

  const runner = new Runner(marks, new Notices());
  runner.connect((listener) => new SandboxPlayback({ compiler, openFrame: async () => frame }, listener));
  const sketch = { id: "next", files: { "main.ts": "" }, seed: 1, network: false };
  const outcome = runner.moveOn({ sketch, assets: [] }, { handedOver() {}, asksForSysex() {}, ended() {} });
  await vi.waitUntil(() => finishCompiling);
  return { runner, events, finishCompiling, outcome };
}

test("a move sets its hang mark after compiling, and before its code enters the sandbox", async () => {
  const { events, finishCompiling, outcome } = await startMove();
  // A hang now would be that of the sketch in charge.
  expect(events).toEqual([]);
  finishCompiling({ modules: [] });
  expect(await outcome).toMatchObject({ ok: true });
  expect(events).toEqual(["mark next", "enter"]);
});

test("a sketch that does not compile is never marked", async () => {
  const { events, finishCompiling, outcome } = await startMove();
  finishCompiling({ problems: [{ message: "Unexpected end of file" }] });
  expect(await outcome).toMatchObject({ ok: false });
  expect(events).toEqual([]);
});

test("a move that is called off while it compiles is never marked", async () => {
  const { runner, events, finishCompiling, outcome } = await startMove();
  void runner.callOffMove();
  finishCompiling({ modules: [] });
  expect(await outcome).toBeUndefined();
  expect(events).toEqual([]);
});
