import MagicString from "magic-string";
import { vi } from "vitest";
import { instrument } from "../../../app/playback/compiler/instrument/instrument";
import { Clock } from "../../../runtime/clock/clock";
import { NoteStream } from "../../../runtime/notes/note-stream";
import { Scheduler } from "../../../runtime/scheduler/scheduler";
import { KeptResources } from "../../ownership/kept";
import { createOwnerHost } from "../../testing/owners";
import { SketchRun } from "../sketch-run";
import { Swapper } from "../swapper";

const TICK_MS = 10;
const IMPORTS = 'import { keep, log, now, onFrame, own, probe, track, until, visual, warn } from "test";';

/** The sketches are plain JavaScript, so esbuild and its slow start can be left out. */
const compile = (source) =>
  instrument(source, source, new MagicString(source).generateMap({ hires: true }).mappings);

/** Stands in for the stage. A frame calls the renderers of its scene. */
class FakeStage {
  scene;
  images = { settled: async () => {} };
  objects = { checkRoomFor() {} };
  nowMs = () => 0;
  size = { width: 640, height: 480 };
  sizeFor = () => this.size;
  /** The scene of the last frame. */
  shown;
  clearings = 0;

  swap(scene) {
    const previous = this.scene;
    this.scene = scene;
    return { undo: () => (this.scene = previous) };
  }

  vacate() {
    const { scene } = this;
    this.scene = undefined;
    return { undo: () => (this.scene = scene), confirm: () => this.clearings++ };
  }

  frame() {
    this.shown = this.scene;
    for (const draw of this.scene?.handlers.onRender ?? []) this.scene.caller.call(draw, undefined);
  }
}

/**
 * The real swapper, runs, guard, state and scheduler on a stepped clock, with stand-ins for the stage and the sound.
 * The tempo is 120, so a bar lasts two seconds.
 */
export class SteppedSwapper {
  ms = 0;
  /** All runs that were started, by their id. */
  runs = [];
  /** The stretches of music that were scheduled, in bars, each with the id of its run. */
  spans = [];
  /** What sketches pass to `probe`. */
  probed = [];
  stage = new FakeStage();
  downloads = { pending: false };
  banks = { open: vi.fn(), forget: vi.fn() };
  songs = { advance: vi.fn(), handOver: vi.fn() };
  mixer = { sendTo: vi.fn() };
  anotherSketchSounds = vi.fn();
  /** More libraries that sketches can import. */
  libraries = {};
  #waits = new Map();

  constructor() {
    const nowMs = () => this.ms;
    const context = Object.defineProperty({ state: "running" }, "currentTime", { get: () => this.ms / 1000 });
    const keepPlaying = () => this.host.guard.outside(() => this.feed());
    this.clock = new Clock(context, nowMs, 0);
    this.notes = new NoteStream({}, this.clock.timeMs);
    this.scheduler = new Scheduler(this.clock, this.notes);
    this.host = createOwnerHost({ inCharge: () => this.swapper.current, nowMs, feed: keepPlaying });
    const { banks, clock, downloads, notes, scheduler, songs, stage, anotherSketchSounds } = this;
    const shared = { ...this.host, kept: new KeptResources(this.host), stage, keepPlaying };
    const runHost = {
      ...shared,
      shared: {},
      windowSize: () => "",
      librariesFor: (run) => ({
        named: { ...this.libraries, test: () => this.#libraryFor(run) },
        addon() {},
      }),
    };
    this.swapper = new Swapper({
      ...shared,
      ...{ banks, clock, downloads, notes, scheduler, songs, nowMs, anotherSketchSounds },
      sound: { context, mixer: this.mixer, tick() {} },
      createRun: (program, ...rest) => (this.runs[program.runId] = new SketchRun(program, runHost, ...rest)),
      feed: () => this.feed(),
      endsWith: (run, resource) => resource.madeBy === run,
    });
  }

  /**
   * Starts a run of one file or several, and takes it as far as it gets while time stands still. Returns the run,
   * which gets an `outcome` once that is known.
   */
  async start(files, at = "now", options) {
    const { "main.ts": main, ...others } = typeof files === "string" ? { "main.ts": files } : files;
    const sources = Object.entries({ ...others, "main.ts": `${IMPORTS} track(); ${main}` });
    const modules = Object.fromEntries(sources.map(([file, source]) => [file, compile(source)]));
    const runId = this.runs.length;
    const settled = this.swapper.start({ runId, seed: 1, modules }, at, options);
    const run = this.runs[runId];
    void settled.then((outcome) => (run.outcome = outcome));
    await this.step(0);
    return run;
  }

  /** Lets the set-ups go on that await `until(name)`. */
  async release(name) {
    this.#waits.get(name)();
    await this.step(0);
  }

  feed() {
    this.scheduler.advance(() => {});
  }

  /** Ticks and draws as the engine does, and then lets all promises settle. */
  async step(ms) {
    for (const untilMs = this.ms + ms; this.ms < untilMs;) {
      this.ms += TICK_MS;
      this.host.guard.startTurn();
      this.feed();
      this.swapper.poll();
      if (this.clock.playing) this.notes.deliver(this.clock.heardSeconds());
      this.stage.frame();
    }
    await new Promise(setImmediate);
  }

  /** Steps until this second of the music is being heard. */
  stepTo(seconds) {
    return this.step(Math.round((seconds - this.clock.heardSeconds()) * 1000));
  }

  logs() {
    return this.host.console.take().map(({ text }) => text);
  }

  /** What a sketch can import. */
  #libraryFor(run) {
    return {
      keep: (name, create) =>
        run.keep(name, () => ({ owner: this.host.guard.current.owner, made: create() })),
      log: (text) => this.host.console.print("log", [text]),
      warn: (text) => run.warn(text),
      now: () => this.ms++,
      onFrame: (draw) => run.scene.on("onRender", draw),
      own: (cleanup) => run.own(cleanup),
      probe: (value) => this.probed.push(value ?? this.host.guard.current.owner),
      until: (name) => new Promise((resolve) => this.#waits.set(name, resolve)),
      /** A `createVisualisation` with nothing but state and a size. */
      visual: {
        withState(state) {
          run.scene.states.push(state);
          return { setup: (setUp) => setUp({ state, ...run.scene.size }) };
        },
        setup: (setUp) => setUp(run.scene.size),
      },
      /** Adds a track. `read` is a pattern's function. Without one, the track records its spans. */
      track: (read) =>
        run.score.add(read ?? "spans", {
          origin: new Error(),
          rehearse: () => read?.(),
          advance: ({ from, to }) => {
            if (!read) this.spans.push({ runId: run.id, from: from.valueOf(), to: to.valueOf() });
            return [];
          },
        }),
    };
  }
}
