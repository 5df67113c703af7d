import { audioContext, ticker } from "./audio";
import { createCommands } from "./commands";
import { Engine } from "./engine";
import type { SandboxCommands } from "./protocol/commands";
import type { Report } from "./protocol/reports";
import { Reporter } from "./reporter";
import { relayKeys } from "./stage-keys";
import { SET_UP_LEAD_SECONDS } from "./swap/swapper";

/** Makes this frame the stage, which goes by the speakers and the screen. */
export function startLive(nowMs: () => number, send: (report: Report) => void): SandboxCommands {
  const requestFrame = requestAnimationFrame.bind(self);
  const pace = { nowMs, stageMs: nowMs, setUpLeadSeconds: SET_UP_LEAD_SECONDS };
  const engine: Engine = new Engine(self, audioContext, pace, () => reporter.pulse(), send);
  const reporter = new Reporter(engine, send, nowMs);
  const commands = createCommands(engine, reporter);

  const fit = (): void => engine.stage.resize(innerWidth, innerHeight, devicePixelRatio);
  let ratio = devicePixelRatio;
  fit();
  addEventListener("resize", fit);
  for (const gesture of ["pointerup", "keydown"]) addEventListener(gesture, commands.allowSound, true);
  relayKeys(self, send, () => engine.reservedKeys);

  ticker.on("tick", () => {
    engine.tick();
    reporter.tick();
  });
  requestFrame(function frame() {
    requestFrame(frame);
    // Moving to another screen changes the density without a resize.
    if (ratio !== (ratio = devicePixelRatio)) fit();
    engine.frame();
  });

  return commands;
}
