import { LOOK_AHEAD_SECONDS } from "../../runtime/clock/clock";
import { isBpm } from "../../runtime/clock/tempo-range";
import { pngOf } from "../../runtime/export/png";
import { makeMove, type SongMove } from "../../runtime/song/song-settings";
import type { Engine } from "./engine";
import type { AssetFile, Resumption, SandboxCommands } from "../protocol/commands";
import type { Program } from "../protocol/program";
import type { RunOutcome } from "../protocol/reports";
import { loopEvents } from "./loop-reports";
import type { Reporter } from "./reporter";
import type { Checkpoint } from "../state/checkpoint";
import { StagedSketch } from "../swap/staged-sketch";
import { kindOf, NOTE_ON } from "../../runtime/midi/messages";

/** What the page's commands do. */
export function createCommands(engine: Engine, reporter: Reporter): SandboxCommands {
  const { clock, midi, nowMs, scheduler, sound, swapper } = engine;
  const allowSound = (): void => void sound.context.resume().catch(() => undefined);

  function moveSong(name: string, move: SongMove): void {
    const player = engine.songs.players.find((each) => each.name === name);
    if (player) makeMove(player, move);
  }

  /** Sends the logs, the status and the state first, so that the page has them when a run's outcome arrives. */
  function reported(outcome: RunOutcome): RunOutcome {
    reporter.logs();
    reporter.status();
    if (outcome.ok) {
      reporter.loops();
      reporter.state();
    }
    return outcome;
  }

  /** Runs a program in a new sandbox from where the one that hung had come to. */
  async function resumeFrom(
    program: Program,
    { saved, clock: reading, stopped }: Resumption,
  ): Promise<RunOutcome> {
    const askedMs = nowMs();
    const recovery = {
      saved: saved as Checkpoint | undefined,
      prepare(): void {
        const elapsedMs = nowMs() - askedMs;
        // Playing starts a look-ahead before the position that it is given.
        const seconds = stopped ? 0 : elapsedMs / 1000 + LOOK_AHEAD_SECONDS;
        clock.rewind(reading.timeMs + elapsedMs);
        scheduler.rewind(reading.bars + seconds * reading.barsPerSecond, reading.musicSeconds + seconds);
      },
    };
    const outcome = await swapper.start(program, "now", { recovery });
    if (outcome.ok && reading.overridingBpm) scheduler.overrideTempo(reading.overridingBpm);
    for (const { name, position, speed, playing } of reading.songs) {
      const seconds = playing && !stopped ? (nowMs() - askedMs) / 1000 : 0;
      moveSong(name, { to: position + seconds * speed, play: playing });
    }
    if (outcome.ok && stopped) engine.stop();
    return outcome;
  }

  function stageSketch(assets: AssetFile[]): StagedSketch {
    const sketch = new StagedSketch();
    engine.guard.outside(() => sketch.setAssets(assets));
    return sketch;
  }

  return {
    run({ program, at, nextSketch, resume, reset, isAskedFor }) {
      if (resume) return resumeFrom(program, resume).then(reported);
      allowSound();
      reporter.ensureCheckpoint();
      const sketch = nextSketch && stageSketch(nextSketch.assets);
      return swapper.start(program, at, { sketch, reset, isAskedFor }).then((outcome) => {
        if (outcome.ok) engine.inputs.resume();
        return reported(outcome);
      });
    },
    withdraw: () => swapper.withdraw(),
    save: () => reporter.checkpoint(),
    stop() {
      engine.stop();
      reporter.status();
    },
    reset() {
      engine.reset();
      engine.console.take();
      reporter.status();
    },
    setTempo(bpm) {
      if (isBpm(bpm)) scheduler.overrideTempo(bpm);
    },
    setVolume: (volume) => sound.master.setVolume(volume),
    setMix: ({ muted, soloed }) => sound.mixer.setMix(muted, soloed),
    watchLevels: (on) => void (reporter.metering = on),
    setAssets: (files) => engine.guard.outside(() => swapper.sketch.setAssets(files)),

    allowSound,
    readClock: () => [performance.timeOrigin, performance.now()],
    midi(bytes, source, port, timeMs) {
      const isTakenOver =
        source === "keyboard" && engine.views.touches.takesOver(port, kindOf(bytes) === NOTE_ON);
      if (!isTakenOver) midi.receive(bytes, source, port, timeMs);
    },
    setPorts: (list) => midi.setPorts(list),
    answerSysex: (allowed) => engine.webMidi.answerSysex(allowed),
    answerInput: (id, answer) => engine.inputs.answer(id, answer),
    setLiveNotes({ keyboard, sounded }) {
      engine.keyboardSettings = keyboard;
      engine.liveSound.sources = sounded;
    },
    panic: () => engine.panic(),
    moveSong,
    key: (key) => engine.key(key),
    reserveKeys: (shortcuts) => void (engine.reservedKeys = shortcuts),
    downloaded: (name, result) => engine.downloads.arrived(name, result),
    watchSteps: (on) => void (engine.steps.watching = on),
    watchState: (on) => void (reporter.watchingState = on),
    reportState: () => reporter.state(),
    resetState(ids) {
      swapper.current?.state?.reset(ids);
      swapper.current?.refreshImports();
      reporter.state();
    },
    setNamelessLoops: (loops) => void (scheduler.namelessLoops = loops),
    events(fromBar, toBar) {
      const run = engine.inCharge();
      try {
        return run ? engine.guard.within(run, () => loopEvents(run, fromBar, toBar, engine.keepPlaying)) : [];
      } catch (error) {
        return error instanceof Error
          ? error.message
          : "A function of the sketch failed while its notes were read.";
      }
    },
    picture: async (maxWidth) => engine.stage.scene && pngOf(engine.stage, maxWidth),
    startRecording(mimeType, size) {
      allowSound();
      return engine.record(mimeType, size);
    },
    stopRecording: async () => engine.recorder?.stop(),
  };
}
