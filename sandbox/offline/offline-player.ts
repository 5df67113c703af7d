import { LOOK_AHEAD_SECONDS } from "../../runtime/clock/clock";
import type { Tempo } from "../../runtime/clock/tempo-map";
import { DRUM_CHANNEL } from "../../runtime/notes/drums";
import { clamp } from "../../runtime/numbers/clamp";
import { Engine } from "../engine/engine";
import { patchGlobals } from "../engine/patch-globals";
import { NAME_CHARACTERS } from "../protocol/limits";
import { type OfflineJob, SAMPLE_RATE } from "../protocol/offline";
import type { Passage } from "../protocol/passage";
import type { Program } from "../protocol/program";
import type { Report, RunOutcome } from "../protocol/reports";
import type { ExportContext, Tap } from "./export-context";
import { QUANTUM_FRAMES } from "./stepped-context";
import { SteppedTimers } from "./stepped-timers";

const STEP_FRAMES = SAMPLE_RATE / 60;
/** The live sandbox may share this thread, so it is let go this often. */
const PASSAGE_MS = 20;
/** The picture is drawn for the sounds that renderers make. It is tiny, and gets this share of the music's time. */
const PIXEL_RATIO = 1 / 16;
const DRAWING_SHARE = 0.15;
/** Keeps a sound that is cut off by the end from clicking. */
const FADE_FRAMES = 0.005 * SAMPLE_RATE;
const FULL_SCALE = 32_767;
const SET_UP_TIMERS_MS = 10;

/** Plays one run from its start on a stepped clock, through the same engine as a live one. */
export class OfflinePlayer {
  readonly engine: Engine;
  readonly #timers: SteppedTimers;
  #tap!: Tap;
  #job!: OfflineJob;
  #steps = 0;
  #frame = 0;
  #tempo: Tempo | undefined;
  #drawingDebtMs = 0;
  readonly #warmUpTasks: (() => void)[] = [];
  readonly #notes: Passage["notes"] = [];
  readonly #tempos: Passage["tempos"] = [];

  constructor(
    scope: Window & typeof globalThis,
    private readonly audio: ExportContext,
    private readonly nowMs: () => number,
    busy: () => void,
    send: (report: Report) => void,
  ) {
    this.#timers = new SteppedTimers(scope, () => this.engine.guard.current !== undefined);
    // What a set-up plays at once starts with the first bar, where the file does.
    const pace = {
      nowMs,
      stageMs: () => (this.#frame / SAMPLE_RATE) * 1000,
      setUpLeadSeconds: LOOK_AHEAD_SECONDS,
    };
    this.engine = new Engine(scope, audio.context, pace, busy, send);
    patchGlobals(scope, this.engine);
    this.engine.isSeen = this.engine.inputs.isConnected = false;
    this.engine.sound.mixer.warmUpTasks = this.#warmUpTasks;
  }

  async begin(program: Program, job: OfflineJob): Promise<RunOutcome> {
    const { scheduler, scope, stage, swapper } = this.engine;
    this.#job = job;
    this.audio.sounds = job.withSound;
    if (job.withSound) this.#tap = await this.audio.listenTo(this.engine.sound.master.limited);
    else this.#gatherNotes();
    stage.resize(scope.innerWidth, scope.innerHeight, PIXEL_RATIO);

    // A set-up may wait for a timer.
    const pump = setInterval(() => this.#timers.advance(SET_UP_TIMERS_MS), SET_UP_TIMERS_MS);
    const outcome = await swapper.start(program, "now");
    clearInterval(pump);
    if (job.overridingBpm) scheduler.overrideTempo(job.overridingBpm);
    if (job.withSound) scheduler.lookAheadSeconds += this.audio.spareSeconds;
    return outcome;
  }

  async advance(): Promise<Passage> {
    const { tempoMap } = this.engine.scheduler;
    const untilMs = this.nowMs() + PASSAGE_MS;
    const parts: Int16Array[] = [];
    do {
      const warmUpTask = this.#job.withSound ? this.#warmUpTasks.shift() : undefined;
      if (warmUpTask) warmUpTask();
      else parts.push(await this.#step());
    } while (this.#frame < this.#endFrame && this.nowMs() < untilMs);

    const samples = new Int16Array(parts.reduce((sum, { length }) => sum + length, 0));
    let offset = 0;
    for (const part of parts) {
      samples.set(part, offset);
      offset += part.length;
    }
    const seconds = (Math.min(this.#frame, this.#endFrame) - this.#startFrame) / SAMPLE_RATE;
    return {
      samples,
      notes: this.#notes.splice(0),
      tempos: this.#tempos.splice(0),
      bars: tempoMap.barsAt(seconds),
      seconds,
      isLast: this.#frame >= this.#endFrame,
    };
  }

  /** Where the first bar leaves the limiter. */
  get #startFrame(): number {
    return Math.round((LOOK_AHEAD_SECONDS + this.engine.sound.master.latencySeconds) * SAMPLE_RATE);
  }

  /** A change of tempo moves it. */
  get #endFrame(): number {
    return (
      this.#startFrame + Math.round(this.engine.scheduler.tempoMap.secondsAt(this.#job.bars) * SAMPLE_RATE)
    );
  }

  /** Moves on by a frame of the picture, and gives the file's samples in that time. */
  async #step(): Promise<Int16Array> {
    const { engine } = this;
    const { withSound } = this.#job;
    const from = this.#frame;
    const to = Math.round((++this.#steps * STEP_FRAMES) / QUANTUM_FRAMES) * QUANTUM_FRAMES;
    if (withSound) {
      await Promise.all([engine.sound.settled(), engine.banks.settled()]);
      await this.audio.renderTo(to);
    }
    this.#frame = to;

    const stepMs = ((to - from) / SAMPLE_RATE) * 1000;
    engine.guard.startTurn();
    this.#timers.advance(stepMs);
    if (!withSound) this.#noteTempo();
    engine.feed();
    const startMs = this.nowMs();
    engine.frame({ draws: this.#drawingDebtMs === 0 });
    this.#drawingDebtMs = Math.max(0, this.#drawingDebtMs + this.nowMs() - startMs - stepMs * DRAWING_SHARE);

    const [first, end] = [Math.max(from, this.#startFrame), this.#endFrame];
    if (!withSound || first >= to) return new Int16Array();
    const samples = new Int16Array(2 * (to - first));
    for (const [side, levels] of this.#tap(to - first).entries())
      levels.forEach((level, index) => {
        const fade = clamp((end - first - index) / FADE_FRAMES, 0, 1);
        samples[2 * index + side] = Math.round(level * fade * FULL_SCALE);
      });
    return samples.subarray(0, 2 * Math.max(0, end - first));
  }

  /** The tempo that the scheduler is about to take, where it has come to. */
  #noteTempo(): void {
    const { tempo, tempoMap, cursorSeconds } = this.engine.scheduler;
    const bars = Math.max(0, tempoMap.barsAt(cursorSeconds));
    if (bars >= this.#job.bars || JSON.stringify(tempo) === JSON.stringify(this.#tempo)) return;
    this.#tempos.push({ ...(this.#tempo = tempo), bars });
  }

  #gatherNotes(): void {
    const { scheduler } = this.engine;
    scheduler.watchNotes(({ track, noteNumber, channel, attack }, { seconds, endSeconds }) => {
      const bars = Math.max(0, scheduler.tempoMap.barsAt(seconds));
      if (bars > this.#job.bars - 1e-9) return;
      this.#notes.push({
        loop: String(track).slice(0, NAME_CHARACTERS),
        noteNumber,
        isDrum: channel === DRUM_CHANNEL,
        velocity: attack || 0,
        bars,
        endBars: clamp(scheduler.tempoMap.barsAt(endSeconds()) || 0, bars, 2 * this.#job.bars),
      });
    });
  }
}
