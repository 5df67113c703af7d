import { expect } from "@playwright/test";
import { installFakeMidi } from "../e2e/fixtures/fake-midi";
import { aim, quantile, report, spread } from "./figures";
import { test } from "./lab";

const NOTES = 400;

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

/** Runs in a page: presses and releases a key through `send`, and gives the times of the presses. */
async function playKey(count) {
  const sent = [];
  for (let index = 0; index < 2 * count; index++) {
    await new Promise((resolve) => setTimeout(resolve, 43));
    if (index % 2 === 0) sent.push(performance.timeOrigin + performance.now());
    window.fakeMidi.send("Keys", [0x90, 60, index % 2 === 0 ? 100 : 0]);
  }
  return sent;
}

/** Runs in an empty page. The least that any sandbox could do: one message, and one oscillator for it. */
async function relayByHand(prelude) {
  const answer = () => {
    const context = new AudioContext();
    window.notes = [];
    onmessage = ({ ports: [port] }) =>
      (port.onmessage = ({ data }) => {
        if (data[2] === 0) return;
        const handledMs = window.clock();
        const oscillator = new OscillatorNode(context);
        oscillator.connect(context.destination);
        oscillator.start();
        oscillator.stop(context.currentTime + 0.04);
        window.notes.push({ handledMs, ...window.started });
      });
  };
  const frame = Object.assign(document.createElement("iframe"), {
    sandbox: "allow-scripts",
    allow: "autoplay",
  });
  frame.srcdoc = `<script>(${prelude})(); (${answer})();</script>`;
  await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
  const { port1, port2 } = new MessageChannel();
  frame.contentWindow.postMessage(null, "*", [port2]);
  const [input] = (await navigator.requestMIDIAccess()).inputs.values();
  input.onmidimessage = ({ data }) => port1.postMessage([...data]);
}

async function delaysIn(page) {
  const sentMs = await page.evaluate(playKey, NOTES);
  const notes = await page.frames()[1].evaluate("notes");
  expect(notes.filter(({ handledMs, atMs }) => atMs >= handledMs)).toHaveLength(NOTES);
  const since = (key) => notes.map((note, index) => note[key] - sentMs[index]);
  return { handled: since("handledMs"), sounded: since("atMs"), ahead: notes.map(({ aheadMs }) => aheadMs) };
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
  const ours = await delaysIn(playground.page);

  const page = await lab.peer();
  await page.mouse.click(1, 1);
  await page.evaluate(relayByHand, String(watchSources));
  const byHand = await delaysIn(page);

  const judged = (spans) => aim(`${spread(spans)}, p95 under 3 ms`, quantile(spans, 0.95) < 3);
  report("From a MIDI message in the page", {
    "to the sketch's handler": judged(ours.handled),
    "to its scheduled sound": judged(ours.sounded),
    "which starts this far ahead": spread(ours.ahead),
    "by hand, to a bare frame's handler": spread(byHand.handled),
    "and to its one oscillator": spread(byHand.sounded),
  });
});
