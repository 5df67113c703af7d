import { expect, test, vi } from "vitest";
import { createOwners } from "../testing/owners";
import { ownWebAudio } from "./web-audio";

const { createRun, as, executingOwner } = createOwners();
const context = new AudioContext();
const speakers = context.destination;
const system = { context, givenDestination: undefined };
ownWebAudio(self, system, executingOwner);

function runWithGate() {
  const run = createRun();
  Object.assign(run.sound, { rawInput: new GainNode(context), started: vi.fn() });
  return run;
}

test("a sketch's new context is the shared one, and it cannot close that", async () => {
  expect(as(runWithGate(), () => new AudioContext())).toBe(context);
  await context.close();
  expect(context.state).not.toBe("closed");
  const separate = new AudioContext();
  expect(separate).not.toBe(context);
  await separate.close();
});

test("each owner's destination is its own gate, unless the sound system names another", () => {
  for (const run of [runWithGate(), runWithGate()])
    expect(as(run, () => context.destination)).toBe(run.sound.rawInput);
  expect(context.destination).toBe(speakers);
  system.givenDestination = new GainNode(context);
  expect(as(runWithGate(), () => context.destination)).toBe(system.givenDestination);
  system.givenDestination = undefined;
});

test("an owner learns of the sources that it starts, except on an offline context", () => {
  const run = runWithGate();
  const offline = new OfflineAudioContext(1, 128, 48_000);
  const sources = [
    new OscillatorNode(context),
    new AudioBufferSourceNode(context),
    new OscillatorNode(offline),
  ];
  as(run, () => sources.forEach((source) => source.start()));
  expect(run.sound.started.mock.calls.map(([source]) => sources.indexOf(source))).toEqual([0, 1]);
  // Only a source that was started can be stopped.
  for (const source of sources) expect(() => source.stop()).not.toThrow();
});
