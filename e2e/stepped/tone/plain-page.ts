// Plain Tone in an empty page, with nothing of Attacca. Only its clocks are stepped.
import * as Tone from "tone";

const SAMPLE_RATE = 48_000;
/** A little more often than the 60 steps a second of the sandbox's harness. */
const STEP_FRAMES = 768;
const AsyncFunction = (async () => {}).constructor;
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Reverbs and `Tone.Offline` render on contexts of their own, which a program need not wait for. */
const renderings = [];
const { render } = Tone.OfflineContext.prototype;
Tone.OfflineContext.prototype.render = function (...args) {
  renderings.push(render.apply(this, args));
  return renderings.at(-1);
};
async function renderingsEnded() {
  await nextTask();
  await Promise.allSettled(renderings.splice(0));
}

/** Plays a program, whose files all hold `sound`. Gives its left side, its marks, what it logged and how it failed. */
self.playPlain = async (program, seconds, sound) => {
  const offline = new OfflineAudioContext(2, seconds * SAMPLE_RATE, SAMPLE_RATE);
  const resume = offline.resume.bind(offline);
  Object.defineProperties(offline, { state: { value: "running" }, resume: { value: async () => {} } });
  const context = new Tone.Context({ context: offline, clockSource: "offline" });
  Tone.setContext(context);

  let seed = 1;
  Math.random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  const result = { marks: [], logs: [], errors: [] };
  const guarded = (body) => {
    try {
      body();
    } catch (error) {
      result.errors.push(error.message);
    }
  };
  let timers = [];
  const later = (callback, ms = 0, everyMs?) =>
    timers.push({ callback, seconds: offline.currentTime + ms / 1000, everyMs });
  self.requestAnimationFrame = (callback) => later(callback);
  self.fetch = async () => new Response(Uint8Array.fromBase64(sound));
  const scope = {
    Tone: {
      ...Tone,
      context,
      Transport: context.transport,
      Destination: context.destination,
      Draw: context.draw,
    },
    mark: (...mark) => result.marks.push(mark),
    console: { log: (...values) => result.logs.push(values.length) },
    setTimeout: (callback, ms) => later(callback, ms),
    setInterval: (callback, ms) => later(callback, ms, ms),
  };
  try {
    await new AsyncFunction(...Object.keys(scope), program)(...Object.values(scope));
    await Promise.all([Tone.loaded(), context.workletsAreReady()]);

    await renderingsEnded();
    await nextTask();
  } catch (error) {
    result.errors.push(error.message);
  }

  for (let frame = STEP_FRAMES; frame < offline.length; frame += STEP_FRAMES) {
    void offline.suspend((frame - 64) / SAMPLE_RATE).then(() => {
      const due = timers.filter(({ seconds }) => seconds <= offline.currentTime);
      timers = timers.filter((timer) => !due.includes(timer));
      for (const { callback, seconds, everyMs } of due) {
        if (everyMs) timers.push({ callback, seconds: seconds + everyMs / 1000, everyMs });
        guarded(callback);
      }
      // Tone drops a tick that falls exactly on the end of its look-ahead, as in even steps some would.
      context.lookAhead += 1e-6;
      guarded(() => context.emit("tick"));
      return resume();
    });
  }
  const rendered = await offline.startRendering();
  return { ...result, base64: new Uint8Array(rendered.getChannelData(0).slice().buffer).toBase64() };
};
