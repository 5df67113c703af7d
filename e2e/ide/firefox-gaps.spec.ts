import { expect } from "@playwright/test";
import { hitsIn } from "../fixtures/grid";
import { test as base } from "../fixtures/playground";
import { runBeforeSandbox } from "../fixtures/recorder";

const test = base.extend({
  page: async ({ page }, use) => {
    await runBeforeSandbox(page, imitateFirefox);
    await use(page);
  },
});

/** Takes from Chromium's Web Audio what Firefox's lacks, and counts the reads that can freeze Firefox. */
function imitateFirefox() {
  // Playwright's own option can reach the frame's process after the sandbox has read this.
  const value = "Mozilla/5.0 (X11; Linux x86_64; rv:153.0) Gecko/20100101 Firefox/153.0";
  Object.defineProperty(navigator, "userAgent", { value });
  delete AudioParam.prototype.cancelAndHoldAtTime;
  for (const name of Object.keys(AudioListener.prototype))
    if (/[XYZ]$/.test(name)) delete AudioListener.prototype[name];
  AudioListener.prototype.setPosition = (...position) => (window.position = position);
  window.reads = 0;
  Object.defineProperties(AudioContext.prototype, {
    outputLatency: { get: () => (window.reads++, 0) },
    getOutputTimestamp: { value: () => (window.reads++, {}) },
  });
}

test("Tone plays without what Firefox lacks, and the output's latency is never asked for", async ({
  playground,
}) => {
  await playground.run(`import { loop } from "attacca"; import * as Tone from "tone";
    const { gain } = new Tone.Gain();
    gain.setValueAtTime(1, 100).cancelAndHoldAtTime(100);
    Tone.getListener().positionY.value = 3;
    loop("beat", "rim*4");`);
  await expect.poll(async () => hitsIn(await playground.listen(1.5)).length).toBeGreaterThanOrEqual(2);
  expect(await playground.ask("[reads, position]")).toEqual([0, [0, 3, 0]]);
  expect(await playground.logs()).toEqual([]);
});

test("Tone renders offline without what Firefox lacks", async ({ playground }) => {
  await playground.run(`import * as Tone from "tone";
    await new Tone.Reverb(0.2).ready;
    const buffer = await Tone.Offline(() => void new Tone.Oscillator(440).toDestination().start(0.1), 0.2, 1);
    const samples = [...buffer.getChannelData(0)];
    const half = samples.length / 2;
    globalThis.found = [samples.slice(0, half - 1), samples.slice(half)].map((part) => Math.max(...part).toFixed(1));
    found.push(await Tone.supported());`);
  expect(await playground.peek("found")).toEqual(["0.0", "1.0", true]);
  expect(await playground.logs()).toEqual([]);
});
