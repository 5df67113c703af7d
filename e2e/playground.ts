import { expect } from "@playwright/test";
import { installFakeMidi } from "./fake-midi";
import { recordSandbox } from "./recorder";
import { test as siteTest } from "./site";

/** The IDE on a page, driven through `window.attacca`, with its picture and sound open to measurement. */
export class Playground {
  constructor(readonly page) {}

  async open(path = "") {
    await recordSandbox(this.page);
    await this.page.goto(path);
    await this.page.evaluate(() => window.attacca.ready);
    // Any gesture lets the browser play sound.
    await this.page.mouse.click(1, 1);
    await this.reset();
    await this.soundIsOn();
  }

  get frame() {
    return this.page.frames().find((frame) => frame.parentFrame() && !frame.isDetached());
  }

  async soundIsOn() {
    await expect
      .poll(() => this.frame?.evaluate(() => window.recordedUntil()).catch(() => 0) ?? 0)
      .toBeGreaterThan(0);
  }

  attempt(source, options?) {
    return this.page.evaluate(([source, options]) => window.attacca.run(source, options), [source, options]);
  }

  /** Runs a sketch that must take over. */
  async run(source, options?) {
    expect(await this.attempt(source, options)).toEqual({ ok: true, problems: [] });
  }

  reset() {
    return this.page.evaluate(() => window.attacca.reset());
  }

  addAsset(name, bytes) {
    return this.page.evaluate(
      ([name, base64]) => window.attacca.addAsset(name, Uint8Array.fromBase64(base64)),
      [name, Buffer.from(bytes).toString("base64")],
    );
  }

  /** Evaluates an expression among what the sketch has put on `globalThis`. */
  ask(expression) {
    return this.frame.evaluate(expression);
  }

  /** The messages arrive within one frame. */
  midi(...messages) {
    return this.page.evaluate(
      (messages) => messages.forEach((bytes) => window.attacca.midi(bytes)),
      messages,
    );
  }

  async logs(level?) {
    const logs = await this.page.evaluate(() => window.attacca.logs());
    return logs.filter((entry) => !level || entry.level === level);
  }

  async texts(level = "log") {
    return (await this.logs(level)).map(({ text }) => text);
  }

  /** What a sketch has put on the frame's `globalThis`. */
  peek(name) {
    return this.frame.evaluate((name) => globalThis[name], name);
  }

  /** The canvas's colour at fractions of its size, as "r,g,b". */
  async pixel(x = 0.5, y = 0.5) {
    return this.frame.evaluate(
      ([x, y]) => {
        const canvas = document.querySelector("canvas");
        const copy = new OffscreenCanvas(1, 1).getContext("2d");
        copy.drawImage(canvas, -Math.floor(canvas.width * x), -Math.floor(canvas.height * y));
        return copy.getImageData(0, 0, 1, 1).data.slice(0, 3).join();
      },
      [x, y],
    );
  }

  /** The seconds from the audio clock to the speakers. */
  latency() {
    return this.frame.evaluate(() => window.tap.context.baseLatency + window.tap.context.outputLatency);
  }

  /** The audio clock, in seconds. */
  audioTime() {
    return this.frame.evaluate(() => window.tap.context.currentTime);
  }

  /** Waits until the audio clock has passed `toSeconds`, and gives what was played in between. */
  async recording(fromSeconds, toSeconds) {
    await expect
      .poll(() => this.frame.evaluate(() => window.recordedUntil()), { timeout: 60_000, intervals: [50] })
      .toBeGreaterThan(toSeconds);
    const { sampleRate, base64 } = await this.frame.evaluate(
      ([from, to]) => window.recorded(from, to),
      [fromSeconds, toSeconds],
    );
    return { sampleRate, samples: new Float32Array(new Uint8Array(Buffer.from(base64, "base64")).buffer) };
  }

  /** Records the coming seconds. */
  async listen(seconds, afterSeconds = 0) {
    const from = (await this.audioTime()) + afterSeconds;
    return this.recording(from, from + seconds);
  }
}

export const test = siteTest.extend({
  /** Monaco takes seconds of both cores to start, so only the tests that look at it load it. */
  editor: [false, { option: true }],
  /** The options of `installFakeMidi`. */
  midi: [undefined, { option: true }],
  playground: async ({ page, editor, midi }, use) => {
    if (midi) await page.addInitScript(installFakeMidi, midi);
    if (!editor) await page.route(/code-editor-.*\.js$/, () => {});
    const playground = new Playground(page);
    await playground.open();
    await use(playground);
  },
});
