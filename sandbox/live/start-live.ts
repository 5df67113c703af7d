import { LOOK_AHEAD_SECONDS } from "../../runtime/clock/clock";
import { createCommands } from "../engine/commands";
import { Engine } from "../engine/engine";
import { patchGlobals } from "../engine/patch-globals";
import { HealthMeter } from "./health-meter";
import { queueAnimationFrames } from "./animation-frames";
import { Projection } from "./projection";
import type { LiveCommands, SandboxCommands } from "../protocol/commands";
import type { Report } from "../protocol/reports";
import { Reporter } from "../engine/reporter";
import { relayKeys } from "./stage-keys";
import { SET_UP_LEAD_SECONDS } from "../swap/swapper";

/** The longest expected stall that costs no note. An edit is heard this much later while one is expected. */
const LONGEST_STALL_SECONDS = 0.6;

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
  const reporter = new Reporter(engine, send, nowMs);
  const commands = createCommands(engine, reporter);

  let meter: HealthMeter | undefined;
  const timed = <Result>(work: () => Result): Result => (meter ? meter.time(work) : work());
  const draw = (timeMs: number): void =>
    timed(() => {
      engine.frame();
      for (const callback of takeFrameCallbacks()) engine.guard.outside(() => callback(timeMs));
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
  for (const gesture of ["pointerup", "keydown"]) addEventListener(gesture, commands.allowSound, true);
  relayKeys(self, send, () => engine.reservedKeys);

  onTick(() => {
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
      engine.scheduler.lookAheadSeconds = LOOK_AHEAD_SECONDS + (on ? LONGEST_STALL_SECONDS : 0);
      engine.feedInBetween();
    },
  };
}
