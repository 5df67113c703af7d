import { expect } from "@playwright/test";
import { installFakeMidi } from "../e2e/fake-midi";
import { aim, quantile, report, spread } from "./figures";
import { test } from "./lab";

const NOTES = 200;

/** Runs in the sandbox. `started` is when the last source was scheduled, and how far ahead. */
function watchSources() {
  window.clock = () => performance.timeOrigin + performance.now();
  for (const { prototype } of [AudioScheduledSourceNode, AudioBufferSourceNode]) {
    const { start } = prototype;
    prototype.start = function (seconds = 0, ...rest) {
      window.started = {
        atMs: window.clock(),
        aheadMs: Math.max(0, seconds - this.context.currentTime) * 1000,
      };
      return start.call(this, seconds, ...rest);
    };
  }
}

test("MIDI", async ({ context, lab }) => {
  await context.addInitScript(installFakeMidi, { inputs: ["Keys"] });
  const playground = await lab.attacca(watchSources);
  await playground.run(`import { createVisualisation, instrument } from "attacca";
const synth = instrument("synth"), notes = (globalThis.notes = []);
createVisualisation.setup(({ onNoteDown, onNoteUp }) => {
  onNoteDown(({ note }) => { const handledMs = globalThis.clock(); synth.triggerAttack(note); notes.push({ handledMs, ...globalThis.started }); });
  onNoteUp(({ note }) => synth.triggerRelease(note));
}).render();`);
  const sentMs = await playground.page.evaluate(async (count) => {
    const sent = [];
    for (let index = 0; index < 2 * count; index++) {
      await new Promise((resolve) => setTimeout(resolve, 43));
      if (index % 2 === 0) sent.push(performance.timeOrigin + performance.now());
      window.fakeMidi.send("Keys", [0x90, 60, index % 2 === 0 ? 100 : 0]);
    }
    return sent;
  }, NOTES);
  const notes = await playground.peek("notes");
  expect(notes.filter(({ handledMs, atMs }) => atMs >= handledMs)).toHaveLength(NOTES);

  const since = (key) => {
    const spans = notes.map((note, index) => note[key] - sentMs[index]);
    return aim(`${spread(spans)}, p95 under 3 ms`, quantile(spans, 0.95) < 3);
  };
  report("From a MIDI message in the page", {
    "to the sketch's handler": since("handledMs"),
    "to its scheduled sound": since("atMs"),
    "which starts this far ahead": spread(notes.map(({ aheadMs }) => aheadMs)),
  });
});
