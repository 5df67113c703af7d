import type { Engine } from "./engine";
import { MIXER_LOOPS, NAME_CHARACTERS, SONGS } from "../protocol/limits";
import type { Report, Status } from "../protocol/reports";
import { feedMusicIfLate } from "../state/values/progress";
import { saveState } from "../state/checkpoint";
import { reportPieces } from "../state/report-pieces";
import type { SketchRun } from "../swap/sketch-run";
import { declaredLoops } from "./loop-reports";

const STATUS_MS = 30;
const STATE_MS = 250;
const CHECKPOINT_MS = 1000;
/** The pause after a checkpoint is at least this many times as long as the checkpoint took. */
const CHECKPOINT_PAUSE_FACTOR = 100;
/** A flood of logs is passed on no faster than this, and its older entries are dropped. */
const LOG_CHARACTERS_PER_MS = 2000;

type Reported = Pick<
  Engine,
  | "channelNames"
  | "clock"
  | "console"
  | "inCharge"
  | "keepPlaying"
  | "midi"
  | "problems"
  | "scheduler"
  | "songs"
  | "sound"
  | "swapper"
  | "views"
>;

/** Tells the page how things stand, each kind of report at its own pace. */
export class Reporter {
  watchingState = false;
  metering = false;
  #due = { status: 0, logs: 0, state: 0, checkpoint: 0 };
  #soundWasOn = false;
  #seenRunId = -1;
  #savedRunId = -1;

  constructor(
    private readonly engine: Reported,
    private readonly send: (report: Report) => void,
    private readonly nowMs: () => number,
  ) {}

  /** Sends the reports that are safe in the middle of sketch code. They show the page that the sandbox is alive. */
  heartbeat(): void {
    const nowMs = this.nowMs();
    if (nowMs >= this.#due.status) this.status();
    if (nowMs >= this.#due.logs) this.logs();
  }

  tick(): void {
    this.heartbeat();
    const nowMs = this.nowMs();
    const run = this.engine.inCharge();
    if (this.watchingState && nowMs >= this.#due.state) this.state();
    if (run && run.id !== this.#seenRunId) {
      this.#seenRunId = run.id;
      this.#due.checkpoint = nowMs + CHECKPOINT_MS;
    }
    if (nowMs >= this.#due.checkpoint) this.checkpoint();
  }

  status(): void {
    this.#due.status = this.nowMs() + STATUS_MS;
    this.send({ kind: "status", status: this.#status(this.engine.inCharge()) });
  }

  logs(): void {
    const entries = this.engine.console.take();
    if (entries.length === 0) return;
    const characters = entries.reduce((sum, { text }) => sum + text.length + 100, 0);
    this.#due.logs = this.nowMs() + characters / LOG_CHARACTERS_PER_MS;
    this.send({ kind: "logs", entries });
  }

  loops(): void {
    const run = this.engine.inCharge();
    if (run) this.send({ kind: "loops", runId: run.id, loops: declaredLoops(run, this.engine.problems) });
  }

  state(): void {
    this.#due.state = this.nowMs() + STATE_MS;
    const run = this.engine.inCharge();
    this.send({ kind: "state", runId: run?.id ?? 0, pieces: run?.state ? reportPieces(run.state) : [] });
  }

  checkpoint(): void {
    const run = this.engine.inCharge();
    if (!run?.state) return;
    const startMs = this.nowMs();
    this.#savedRunId = run.id;
    const saved = saveState(
      run.state,
      run.draws.record,
      feedMusicIfLate(this.engine.keepPlaying, this.nowMs),
    );
    this.send({ kind: "checkpoint", runId: run.id, saved });
    this.#due.checkpoint =
      this.nowMs() + Math.max(CHECKPOINT_MS, (this.nowMs() - startMs) * CHECKPOINT_PAUSE_FACTOR);
  }

  /** Saves the run in charge if it has no checkpoint yet, so that it can be resumed if the next set-up hangs. */
  ensureCheckpoint(): void {
    if (this.engine.inCharge()?.id !== this.#savedRunId) this.checkpoint();
  }

  #status(run: SketchRun | undefined): Status {
    const { clock, scheduler, sound, swapper } = this.engine;
    const soundIsOn = sound.context.state === "running";
    this.#soundWasOn ||= soundIsOn;
    const bars = scheduler.heardBars;
    const { bpm, beatsPerBar } = scheduler.tempo;
    return {
      transport: !run ? "idle" : clock.playing ? "playing" : "stopped",
      sound: soundIsOn ? "on" : this.#soundWasOn ? "interrupted" : "locked",
      bpm,
      beatsPerBar,
      tempoOverridden: scheduler.overridden,
      bars,
      musicSeconds: scheduler.tempoMap.secondsAt(bars),
      timeMs: clock.timeMs(),
      level: (soundIsOn && sound.master.peak()) || 0,
      beatsToSwap:
        swapper.waitingBar === undefined ? null : Math.max(0, swapper.waitingBar - bars) * beatsPerBar,
      computerKeyboard: run?.scene.computerKeyboard ?? true,
      usesMidi:
        this.engine.midi.isWanted || (run?.listensToMidi(this.engine.channelNames.length > 0) ?? false),
      keyboardOverrides: run?.keyboard.overrides ?? {},
      songs: this.engine.songs.players
        .slice(0, SONGS)
        .map(({ name, position, duration, speed, playing }) => ({
          name: name.slice(0, NAME_CHARACTERS),
          position,
          duration,
          speed,
          playing,
        })),
      litNotes: this.engine.views.takeLit(),
      loops: this.engine.channelNames.slice(0, MIXER_LOOPS).map((name) => ({
        name: name.slice(0, NAME_CHARACTERS),
        level: this.metering ? sound.mixer.channel(name).peak() || 0 : 0,
      })),
    };
  }
}
