// What the runtime itself uses of Tone. Tone's own index would bring all of it into the first download.
import "tone/build/esm/core/clock/Transport.js";
import "tone/build/esm/core/context/Destination.js";
import "tone/build/esm/core/context/Listener.js";
import "tone/build/esm/core/util/Draw.js";

export type { BaseContext, InputNode, OutputNode, Unit } from "tone";
export { Envelope } from "tone/build/esm/component/envelope/Envelope.js";
export { ToneAudioBuffer } from "tone/build/esm/core/context/ToneAudioBuffer.js";
export { connect, disconnect, ToneAudioNode } from "tone/build/esm/core/context/ToneAudioNode.js";
export { getContext, setContext } from "tone/build/esm/core/Global.js";
export { NoiseSynth } from "tone/build/esm/instrument/NoiseSynth.js";
