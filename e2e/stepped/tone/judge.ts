import { fileURLToPath } from "node:url";
import { beep } from "../../fixtures/wav";
import { bundle } from "../harness/bundle";
import { test as base } from "../harness/test";

export const SAMPLE_RATE = 48_000;
export const SOUND = beep();
/** The limiter would change louder sound. */
const QUIETER = "Tone.getDestination().volume.value = -12;";

export const inAttacca = (program) =>
  `import * as Tone from "tone"; const mark = (...mark) => globalThis.marks?.push(mark); ${QUIETER}\n${program}`;

/** `plain(program, seconds)` plays a program on plain Tone. It may call `mark(label, seconds)`. */
export const test = base.extend({
  plain: [
    async ({ browser }, use) => {
      const page = await browser.newPage();
      // Worklets need a secure context.
      await page.route("http://localhost/", (route) => route.fulfill({ contentType: "text/html", body: "" }));
      await page.goto("http://localhost/");
      await page.addScriptTag({
        content: await bundle(fileURLToPath(new URL("plain-page.ts", import.meta.url))),
      });
      await use(async (program, seconds) => {
        const { base64, ...result } = await page.evaluate(
          (args) => playPlain(...args),
          [`${QUIETER}\n${program}`, seconds, Buffer.from(SOUND).toString("base64")],
        );
        return { ...result, samples: new Float32Array(new Uint8Array(Buffer.from(base64, "base64")).buffer) };
      });
      await page.close();
    },
    { scope: "worker" },
  ],
});

/** Plays a loop until its music is scheduled up to just before a bar line, where the next run then takes over. */
export async function playOtherMusic(playground) {
  await playground.run(`import { loop, tempo } from "attacca"; tempo(960); loop("other", "~");`);
  await playground.stepSeconds(0.4);
  await playground.run(`import { loop, tempo } from "attacca"; tempo(240); loop("other", "~");`);
  await playground.stepSeconds(0.39);
}

const WINDOW = 0.1 * SAMPLE_RATE;
export const FLOOR_DECIBELS = -60;

/** The level of each tenth of a second from the first sound on, in decibels, as far as there are samples. */
export function levelsOf(samples, windows) {
  const first = samples.findIndex((sample) => Math.abs(sample) > 1e-3);
  return Array.from(
    { length: Math.max(1, Math.min(windows, Math.floor((samples.length - first) / WINDOW))) },
    (_, index) => {
      const part = first < 0 ? [] : samples.subarray(first + index * WINDOW, first + (index + 1) * WINDOW);
      const power = part.reduce((sum, sample) => sum + sample * sample, 0) / WINDOW;
      return Math.max(FLOOR_DECIBELS, 10 * Math.log10(power));
    },
  );
}
