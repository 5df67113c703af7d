// The stepped frame's entry, in place of sandbox/main.ts.
import { audio } from "./stepped-audio";
import { ticker } from "../../../../sandbox/audio";
import { Draws } from "../../../../sandbox/linking/draws";
import { SteppedSandbox } from "./stepped-sandbox";

Error.stackTraceLimit = 50;
// Ticks come from the steps.
ticker.clockSource = "offline";
Math.random = new Draws({ seed: 0, modules: {} }, () => true).math.random;

// The sandbox's own `fetch` will take these for assets.
const { fetch } = self;
const download = async (name) => (await fetch(`files/${name}`)).blob();
self.stepped = new SteppedSandbox(audio, download);
