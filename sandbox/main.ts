// The iframe's entry. The page fetches this bundle and has the frame evaluate it.
import { audioContext, ticker } from "./audio";
import { expose } from "comlink";

import { createCommands } from "./commands";

import { Engine } from "./engine";
import { PORT_GLOBAL } from "./protocol/commands";
import type { Report } from "./protocol/reports";
import { Reporter } from "./reporter";
import { relayKeys } from "./stage-keys";

const port = Reflect.get(self, PORT_GLOBAL) as MessagePort;
// A content security policy does not cover WebRTC.
for (const name of [PORT_GLOBAL, "RTCPeerConnection", "webkitRTCPeerConnection"])
  Reflect.deleteProperty(self, name);
// Enough frames to find the sketch's own line below Tone's.
Error.stackTraceLimit = 50;

const nowMs = performance.now.bind(performance);
const requestFrame = requestAnimationFrame.bind(self);
const send: (report: Report) => void = port.postMessage.bind(port);

const engine: Engine = new Engine(self, audioContext, nowMs, () => reporter.pulse(), send);
const reporter = new Reporter(engine, send, nowMs);
const commands = createCommands(engine, reporter);

const fit = (): void => engine.stage.resize(innerWidth, innerHeight, devicePixelRatio);
let ratio = devicePixelRatio;
fit();
addEventListener("resize", fit);
for (const gesture of ["pointerup", "keydown"]) addEventListener(gesture, commands.allowSound, true);
relayKeys(self, send);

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

expose(commands, port);
