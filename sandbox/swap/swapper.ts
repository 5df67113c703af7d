import type { Clock } from "../../runtime/clock/clock";
import type { Scheduler } from "../../runtime/scheduler/scheduler";
import type { NoteStream } from "../../runtime/notes/note-stream";
import type { Songs } from "../../runtime/song/songs";
import type { SoundSystem } from "../../runtime/sound/sound-system";
import type { Banks } from "../../runtime/soundfont/banks";
import type { Stage } from "../../runtime/stage/stage";
import type { DrawRecord } from "../linking/draws";
import type { KeptResources } from "../ownership/kept";
import { CLOCK_STOPPED } from "../protocol/commands";
import { STATE_PIECES } from "../protocol/limits";
import type { Program } from "../protocol/program";
import type { RunOutcome } from "../protocol/reports";
import { type Checkpoint, loadState } from "../state/checkpoint";
import type { StartingState } from "../state/merge/starting-state";
import type { Piece } from "../state/values/pieces";
import { feedMusicPeriodically } from "../state/values/progress";
import { withSuspects } from "./blockers";
import { drawFirstFrame, type FrameHost } from "./first-frame";
import type { SketchRun } from "./sketch-run";
import { StagedSketch } from "./staged-sketch";

/** What a swap acts on. */
interface SwapHost extends FrameHost {
  readonly banks: Pick<Banks, "forget" | "open">;
  readonly clock: Pick<Clock, "heardSeconds" | "playing">;
  readonly downloads: { readonly pending: boolean };
  readonly kept: KeptResources;
  readonly notes: Pick<NoteStream, "deliver">;
  readonly scheduler: Scheduler;
  readonly songs: Pick<Songs, "advance" | "handOver">;
  readonly sound: Pick<SoundSystem, "context" | "mixer" | "tick">;
  readonly stage: Pick<Stage, "frame" | "swap" | "vacate">;
  createRun(program: Program, sketch: StagedSketch, lastDraws: DrawRecord | undefined): SketchRun;
  /** Schedules the music up to the look-ahead. */
  feed(): void;
  /** Whether a live resource goes when this run does. */
  endsWith(run: SketchRun, resource: object): boolean;
  /** Called when the music passes to a run of another sketch. */
  anotherSketchSounds(): void;
}

/** A run on its way to taking over. */
interface Candidate {
  run: SketchRun;
  reset: string[];
  isAskedFor: boolean;
  /** What a recovery has in place of the previous run's state. */
  loaded?: StartingState;
  settle(outcome: RunOutcome): void;
}

/** What a new sandbox has in place of a previous run, after the page has replaced one that hung. */
interface Recovery {
  saved?: Checkpoint;
  /** Called just before the swap. */
  prepare(): void;
}

interface StartOptions {
  recovery?: Recovery;
  /** A run of another sketch than the one in charge inherits nothing but the clock. */
  sketch?: StagedSketch;
  /** The ids of pieces of state that are to start afresh. */
  reset?: string[];
  /** False for a run that a slider, typing or a recovery has caused. It replays nothing that is over. */
  isAskedFor?: boolean;
}

/** The sounds that a set-up starts are delayed by this much, so that its gate is open and the old run's are fading. */
export const SET_UP_LEAD_SECONDS = 0.04;
const SET_UP_TIMEOUT_MS = 120_000;

/** Sets runs up beside the one in charge, and swaps them in whole or not at all. */
export class Swapper {
  current: SketchRun | undefined;
  /** The sketch of the run in charge. */
  sketch = new StagedSketch();
  #settingUp: Candidate | undefined;
  /** A run that waits for its bar line. It gets the music a look-ahead before the line is heard. */
  #waiting: (Candidate & { bar: number; hasMusic: boolean }) | undefined;

  constructor(private readonly host: SwapHost) {}

  /** The bar line at which a waiting run takes over. */
  get waitingBar(): number | undefined {
    return this.#waiting?.bar;
  }

  /** The sketch of the run that is being set up, or else of the one in charge. */
  get newestSketch(): StagedSketch {
    return this.#settingUp?.run.sketch ?? this.sketch;
  }

  /** Sets a run up. Settles once it has taken over, was refused or was called off. */
  start(
    program: Program,
    at: "now" | "bar",
    { recovery, sketch = this.sketch, reset = [], isAskedFor = !recovery }: StartOptions = {},
  ): Promise<RunOutcome> {
    this.#callOff(this.#settingUp, "A newer run overtook this one.");
    return new Promise((resolve) => {
      const lastDraws =
        recovery?.saved?.draws ?? (sketch === this.sketch ? this.current?.draws.record : undefined);
      const run = this.host.createRun(program, sketch, lastDraws);
      // A slow download is no fault of the sketch's, so it gets further periods.
      const timeout = setInterval(() => {
        if (this.host.downloads.pending) return;
        this.#refuse(candidate, new Error("Set-up was still waiting after 2 minutes. Check what it awaits."));
      }, SET_UP_TIMEOUT_MS);
      const candidate = {
        run,
        reset,
        isAskedFor,
        settle(outcome: RunOutcome): void {
          clearInterval(timeout);
          resolve(outcome);
        },
      };
      this.#settingUp = candidate;

      run.setUp().then(
        () => {
          if (run.ended) return;
          clearInterval(timeout);
          this.#settingUp = undefined;
          this.host.guard.outside(() => this.#rehearseAndSwap(candidate, at, recovery));
        },
        (error) => this.#refuse(candidate, error),
      );
    });
  }

  /** Lets a waiting run take over if its bar line is being heard. With `early`, it is enough that it has the music. */
  poll(early = false): void {
    const waiting = this.#waiting;
    const { clock, scheduler, notes } = this.host;
    if (!waiting?.hasMusic) return;
    const barSeconds = scheduler.tempoMap.secondsAt(waiting.bar);
    if (!early && clock.heardSeconds() < barSeconds) return;
    // The notes before the bar line are for the old run's handlers.
    notes.deliver(clock.heardSeconds(), Math.min(barSeconds - 1e-9, clock.heardSeconds()));
    this.#waiting = undefined;
    if (this.#putOnStage(waiting)) this.#commit(waiting);
  }

  /** Calls off the runs that have not taken over. */
  callOffAll(): void {
    for (const candidate of [this.#settingUp, this.#waiting])
      this.#callOff(candidate, "This run was stopped before it took over.");
  }

  /** Calls off the runs that have not taken over, except one whose notes are scheduled already. */
  withdraw(): void {
    for (const candidate of [this.#settingUp, this.#waiting?.hasMusic ? undefined : this.#waiting])
      this.#callOff(candidate, "This run was called off before it took over.");
  }

  /** Called when the music pauses, so that the bar line which a run is waiting for will not come. */
  callOffWaiting(): void {
    this.poll(true);
    this.#callOff(this.#waiting, CLOCK_STOPPED);
  }

  /** Ends the run in charge at once, and all that was kept. */
  clear(): void {
    this.callOffAll();
    const { current } = this;
    this.current = undefined;
    current?.end();
    current?.sound.end();
    this.host.kept.clear();
  }

  #isOfAnotherSketch(run: SketchRun): boolean {
    return run.sketch !== this.sketch;
  }

  #disposeSketch(sketch: StagedSketch): void {
    sketch.dispose();
    this.host.banks.forget(sketch.assets);
  }

  #rehearseAndSwap(candidate: Candidate, at: "now" | "bar", recovery?: Recovery): void {
    const { run } = candidate;
    const { clock, scheduler, console, guard } = this.host;
    candidate.loaded = recovery?.saved && loadState(recovery.saved, run.state!);
    const previous = this.#stateBefore(candidate);
    // The slow comparison is done ahead of the swap, while the music can still be fed.
    if (previous) run.state!.planAfter(previous, feedMusicPeriodically(this.host.keepPlaying));
    recovery?.prepare();
    this.host.feed();
    // A waiting run whose notes are scheduled, even by that last feed, must not be called off: they would be lost.
    this.poll(true);

    console.muted = true;
    guard.sketchCodeRan = false;
    const failures = run.collectFailures(() => guard.within(run, () => scheduler.rehearse(run.score)));
    console.muted = false;
    if (failures.length > 0) return this.#refuse(candidate, failures[0]);
    // A function of the sketch that the rehearsal called may have changed the state.
    if (guard.sketchCodeRan) run.state!.rewind(feedMusicPeriodically(this.host.keepPlaying));

    const onBar = at === "bar" && this.current !== undefined && clock.playing;
    if (!this.#putOnStage(candidate, onBar)) return;
    this.#callOff(this.#waiting, "A newer run took this one's place.");

    if (onBar) {
      const waiting = { ...candidate, hasMusic: false, bar: 0 };
      waiting.bar = scheduler.handOverOnBar(run.score, () => {
        waiting.hasMusic = true;
        // The old run's songs play up to the bar line.
        this.host.songs.advance(scheduler.cursorSeconds);
        this.#giveMusicTo(candidate, scheduler.audioPosition?.audioSeconds ?? 0, true);
      });
      this.#waiting = waiting;
    } else {
      scheduler.handOver(run.score);
      scheduler.play();
      this.#giveMusicTo(candidate, 0, false);
      this.#commit(candidate);
    }
  }

  #stateBefore({ run, loaded }: Candidate): StartingState | undefined {
    return loaded ?? (this.#isOfAnotherSketch(run) ? undefined : this.current?.state);
  }

  /** Carries the state and draws the first frame. If that fails, or is a rehearsal, it leaves no trace. */
  #putOnStage(candidate: Candidate, isRehearsal = false): boolean {
    const { run, reset } = candidate;
    const { current, host } = this;
    const previous = this.#stateBefore(candidate);
    const carrying = previous && {
      plan: run.state!.planAfter(previous),
      endsWithRun: (resource: object) => !!current && host.endsWith(current, resource),
      reset: run.state!.pieces.filter(({ id }) => reset.includes(id)),
    };
    const vacated = this.#isOfAnotherSketch(run) ? host.stage.vacate() : undefined;
    host.console.muted = isRehearsal;
    const { failures, suspects, undo } = drawFirstFrame(host, run, carrying);
    host.console.muted = false;

    if (isRehearsal || failures.length > 0) {
      undo();
      vacated?.undo();
      host.stage.frame({ force: true });
    } else vacated?.confirm();
    if (failures.length > 0) this.#refuse(candidate, failures[0], suspects);
    return failures.length === 0;
  }

  /** Lets the run be heard from `seconds` of the audio clock on. */
  #giveMusicTo({ run, isAskedFor }: Candidate, seconds: number, onBar: boolean): void {
    const { sound, kept, scheduler } = this.host;
    run.sound.succeed(this.#isOfAnotherSketch(run) ? undefined : this.current?.sound, isAskedFor);
    if (this.current) this.current.sound.hasMusic = false;
    run.sound.hasMusic = true;
    run.sound.open(seconds);
    kept.open(run, seconds);
    this.host.banks.open();
    this.host.songs.handOver(scheduler.cursorSeconds, onBar);
    if (this.#isOfAnotherSketch(run)) this.host.anotherSketchSounds();
    sound.tick(scheduler.audioPosition);
  }

  /** Puts the run in charge, and ends the previous one. Nothing can be undone from here on. */
  #commit({ run, settle }: Candidate): void {
    const { current: previous, host } = this;
    const isAnother = this.#isOfAnotherSketch(run);
    if (isAnother) this.#disposeSketch(this.sketch);
    this.sketch = run.sketch;
    this.current = run;
    host.console.forgetShown();
    host.guard.unblockCallbacks();
    host.feed();
    host.sound.mixer.sendTo(run.sound);
    if (previous) {
      const seconds = host.sound.context.currentTime + SET_UP_LEAD_SECONDS / 2;
      previous.end();
      previous.sound.retire(seconds);
      if (!isAnother) run.state!.succeed(previous.state!);
      host.kept.release(previous, seconds, true);
      // The first release spares what only handlers asked for. This sketch has no next run to spare it for.
      if (isAnother) host.kept.release(previous, seconds, true);
    }
    host.kept.confirm(run);
    run.takeCharge();
    settle({ ok: true, problems: [] });
  }

  #refuse(candidate: Candidate, error: unknown, suspects?: Piece[]): void {
    if (candidate.run.ended) return;
    const found = this.host.problems.of(error);
    const problem = suspects ? { ...found, message: withSuspects(found.message, suspects) } : found;
    // A line in the console would link to the open sketch's text, which is not this one's.
    if (!this.#isOfAnotherSketch(candidate.run)) this.host.console.add("error", problem);
    this.#discard(candidate, {
      ok: false,
      problems: [problem],
      ...(suspects && { suspects: suspects.slice(0, STATE_PIECES).map(({ id }) => id) }),
    });
  }

  #callOff(candidate: Candidate | undefined, message: string): void {
    if (candidate) this.#discard(candidate, { ok: false, problems: [{ message }] });
  }

  #discard({ run, settle }: Candidate, outcome: RunOutcome): void {
    const { scheduler, kept } = this.host;
    if (this.#settingUp?.run === run) this.#settingUp = undefined;
    if (this.#waiting?.run === run) {
      this.#waiting = undefined;
      scheduler.cancelHandOver();
    }
    if (scheduler.score === run.score && this.current) {
      scheduler.handOver(this.current.score);
      this.current.sound.hasMusic = true;
    }
    run.end();
    run.sound.end();
    kept.release(run, 0, false);
    if (this.#isOfAnotherSketch(run)) this.#disposeSketch(run.sketch);
    this.host.songs.handOver(-Infinity);
    settle(outcome);
  }
}
