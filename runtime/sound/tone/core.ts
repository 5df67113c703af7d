// What the runtime itself uses of Tone. Tone's own index would bring all of it into the first download.
import "tone/build/esm/core/clock/Transport.js";
import "tone/build/esm/core/context/Destination.js";
import "tone/build/esm/core/context/Listener.js";
import "tone/build/esm/core/util/Draw.js";

export type { InputNode, OutputNode, Unit } from "tone";
export { Analyser } from "tone/build/esm/component/analysis/Analyser.js";
export { DCMeter } from "tone/build/esm/component/analysis/DCMeter.js";
export { FFT } from "tone/build/esm/component/analysis/FFT.js";
export { Meter } from "tone/build/esm/component/analysis/Meter.js";
export { Waveform } from "tone/build/esm/component/analysis/Waveform.js";
export { Recorder } from "tone/build/esm/component/channel/Recorder.js";
export { Envelope } from "tone/build/esm/component/envelope/Envelope.js";
export { ToneAudioBuffer } from "tone/build/esm/core/context/ToneAudioBuffer.js";
export { connect, disconnect, ToneAudioNode } from "tone/build/esm/core/context/ToneAudioNode.js";
export { getContext, setContext } from "tone/build/esm/core/Global.js";
export { Reverb } from "tone/build/esm/effect/Reverb.js";
export { Pattern } from "tone/build/esm/event/Pattern.js";
export { NoiseSynth } from "tone/build/esm/instrument/NoiseSynth.js";
export { PolySynth } from "tone/build/esm/instrument/PolySynth.js";
export { Sampler } from "tone/build/esm/instrument/Sampler.js";
