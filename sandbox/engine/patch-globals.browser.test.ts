import { expect, test } from "vitest";
import { Engine } from "./engine";
import { patchGlobals } from "./patch-globals";

const context = new AudioContext();
const HOLDERS = {
  self,
  console,
  context,
  document,
  navigator,
  EventTarget: EventTarget.prototype,
  Document: Document.prototype,
  HTMLElement: HTMLElement.prototype,
  HTMLMediaElement: HTMLMediaElement.prototype,
  AudioScheduledSourceNode: AudioScheduledSourceNode.prototype,
  AudioBufferSourceNode: AudioBufferSourceNode.prototype,
};

/** Maps the name of each property of those objects to its value or its getter. */
function readGlobals() {
  const entries = Object.entries(HOLDERS).flatMap(([holderName, holder]) =>
    Object.entries(Object.getOwnPropertyDescriptors(holder)).map(([name, { value, get }]) => [
      `${holderName}.${name}`,
      get ?? value,
    ]),
  );
  return new Map([...entries, ["the markup", document.documentElement.outerHTML]]);
}

function globalsChangedBy(body) {
  const before = readGlobals();
  body();
  return [...readGlobals()]
    .filter(([name, value]) => !Object.is(value, before.get(name)))
    .map(([name]) => name);
}

test("making and stepping an engine changes no global, and patching does", () => {
  const pace = { nowMs: () => 0, stageMs: () => 0, setUpLeadSeconds: 0 };
  let engine;
  const changedByEngine = globalsChangedBy(() => {
    engine = new Engine(
      self,
      context,
      pace,
      () => {},
      () => {},
    );
    engine.tick();
    engine.frame();
  });
  expect(changedByEngine).toEqual([]);

  expect(globalsChangedBy(() => patchGlobals(self, engine))).toEqual(
    expect.arrayContaining([
      "navigator.requestMIDIAccess",
      "console.log",
      "document.querySelector",
      "the markup",
      "context.destination",
      "HTMLMediaElement.play",
      "self.setTimeout",
      "EventTarget.addEventListener",
      "self.Worker",
    ]),
  );
});
