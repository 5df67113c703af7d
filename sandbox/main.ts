// The iframe's entry. The page fetches this bundle and has the frame evaluate it.
import { audioContext, exportContext, ticker } from "./audio";
import { expose } from "comlink";
import { startOffline } from "./offline/start-offline";
import { PORT_GLOBAL } from "./protocol/commands";
import type { Report } from "./protocol/reports";
import { startLive } from "./live/start-live";

const port = Reflect.get(self, PORT_GLOBAL) as MessagePort;
// A content security policy does not cover WebRTC.
for (const name of [PORT_GLOBAL, "RTCPeerConnection", "webkitRTCPeerConnection"])
  Reflect.deleteProperty(self, name);
// Enough frames to find the sketch's own line below Tone's.
Error.stackTraceLimit = 50;

const nowMs = performance.now.bind(performance);
const send: (report: Report) => void = port.postMessage.bind(port);
const onTick = (listener: () => void): void => void ticker.on("tick", listener);

const commands = exportContext
  ? startOffline(exportContext, nowMs, send, onTick)
  : startLive(audioContext, nowMs, send, onTick);
expose(commands, port);
