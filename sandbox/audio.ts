// The entry imports this first. If Tone's index came before it, Tone would make an audio context of its own.
import { Context } from "tone/build/esm/core/context/Context.js";
import { setContext } from "tone/build/esm/core/context/GlobalContext.js";
import { addCancelAndHold } from "./firefox/cancel-and-hold";
import { giveListenerParams } from "./firefox/listener-params";
import { estimateOutputLatency } from "./firefox/output-latency";
import { RealTimeContext } from "./offline/real-time-context";
import { SteppedContext } from "./offline/stepped-context";
import { canPauseOffline, OFFLINE_FRAME } from "./protocol/offline";

const TICK_SECONDS = 0.015;

Object.assign(self, { TONE_SILENCE_LOGGING: true });

const ContextForFiles = canPauseOffline() ? SteppedContext : RealTimeContext;
export const exportContext = self.name === OFFLINE_FRAME ? new ContextForFiles() : undefined;
export const audioContext = exportContext?.context ?? new AudioContext({ latencyHint: "interactive" });

addCancelAndHold(AudioParam.prototype);
if (!exportContext) estimateOutputLatency(audioContext, navigator.userAgent);
giveListenerParams(audioContext);

/** A Tone context. Its `tick` event comes from a worker's timer, and drives the engine. */
export const ticker = new Context({ context: audioContext as never, updateInterval: TICK_SECONDS });
setContext(ticker);
