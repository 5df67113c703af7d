import { createCommands } from "../engine/commands";
import { Engine } from "../engine/engine";
import { patchGlobals } from "../engine/patch-globals";
import { HealthMeter } from "./health-meter";
import { queueAnimationFrames } from "./animation-frames";
import { LookAhead } from "./look-ahead";
import { Projection } from "./projection";
import type { LiveCommands, SandboxCommands } from "../protocol/commands";
import type { Report } from "../protocol/reports";
import { Reporter } from "../engine/reporter";
import { announceSlowCalls } from "../engine/slow-calls";
import { relayKeys } from "./stage-keys";
import { SET_UP_LEAD_SECONDS } from "../swap/swapper";

const FIRST_FRAMES = 4;

/** Makes this frame the live stage. The audio clock times its music, and animation frames draw its picture. */
export function startLive(
  audioContext: AudioContext,
  nowMs: () => number,
  send: (report: Report) => void,
  onTick: (listener: () => void) => void,
): SandboxCommands & LiveCommands {
  const requestFrame = requestAnimationFrame.bind(self);
  const takeFrameCallbacks = queueAnimationFrames(self);
  const pace = { nowMs, stageMs: nowMs, setUpLeadSeconds: SET_UP_LEAD_SECONDS };
  const engine: Engine = new Engine(self, audioContext, pace, () => reporter.heartbeat(), send);
  patchGlobals(self, engine);
  announceSlowCalls(self, (work) => engine.graphicsWaits.during(work));
  const reporter = new Reporter(engine, send, nowMs);
  const commands = createCommands(engine, reporter);

  const lookAhead = new LookAhead();
  engine.beforeSketchCall = () => lookAhead.isPainting && lookAhead.painted(nowMs());
  let meter: HealthMeter | undefined;
  const timed = <Result>(work: () => Result): Result => (meter ? meter.time(work) : work());
  let drawn = { runId: 0, frames: 0 };
  /** Nothing is known yet of how long the browser takes to paint a run's picture. */
  function isNewPicture(): boolean {
    const runId = engine.inCharge()?.id ?? 0;
    if (runId !== drawn.runId) drawn = { runId, frames: 0 };
    return drawn.frames++ < FIRST_FRAMES;
  }
  const draw = (timeMs: number): void =>
    timed(() => {
      engine.frame();
      for (const callback of takeFrameCallbacks()) engine.guard.outside(() => callback(timeMs));
      if (!engine.stage.isBlank) lookAhead.drawn(nowMs());
      if (isNewPicture() || lookAhead.isStretched) engine.graphicsWaits.awaitPainting();
    });
  const projection = new Projection(engine.stage, { nowMs, draw, timed, feed: engine.feedInBetween });

  function fit(): void {
    const { screen } = projection;
    if (screen) engine.stage.resize(screen.width, screen.height, screen.pixelRatio);
    else engine.stage.resize(innerWidth, innerHeight, devicePixelRatio);
  }
  let ratio = devicePixelRatio;
  fit();
  addEventListener("resize", fit);
  // Of a touch, only its end counts as a gesture on an iPhone.
  for (const gesture of ["pointerup", "touchend", "keydown"])
    addEventListener(gesture, commands.allowSound, true);
  relayKeys(self, send, () => engine.reservedKeys);

  onTick(() => {
    engine.scheduler.lookAheadSeconds = lookAhead.secondsAt(nowMs());
    engine.tick();
    reporter.tick();
    meter?.tick();
  });
  requestFrame(function frame(timeMs) {
    requestFrame(frame);
    // Moving to another screen changes the density without a resize.
    if (ratio !== devicePixelRatio) {
      ratio = devicePixelRatio;
      fit();
    }
    if (!projection.setsThePace) draw(timeMs);
  });

  return {
    ...commands,
    setScreen(screen) {
      projection.setScreen(screen);
      fit();
    },
    project: () => projection.next(),
    watchHealth: (on) => void (meter = on ? new HealthMeter(engine, nowMs, send) : undefined),
    expectStalls(on) {
      lookAhead.expectsStalls = on;
      engine.scheduler.lookAheadSeconds = lookAhead.secondsAt(nowMs());
      engine.feedInBetween();
    },
  };
}
