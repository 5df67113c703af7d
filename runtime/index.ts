// The sketch API: what `import … from "attacca"` gives. Every name here is a promise to keep.
export { type Metre, tempo } from "./clock/tempo";
export { slider } from "./controls/slider";
export { type Automatable, automate } from "./loops/automate";
export { loop } from "./loops/loop";
export type { LoopOptions } from "./loops/loop-options";
export { playEvents, type PlayEventsOptions, type PlayingEvents } from "./loops/play-events";
export type { MidiInstrument } from "./midi/midi-instrument";
export type { NoteSource } from "./notes/note";
export * from "./rhythm/api";
export { keep } from "./run/keep";
export { rack, type RackOptions } from "./samples/rack";
export { instrument, type Instrument, type PlayableInstrument } from "./sound/instrument";
export type { InstrumentName, InstrumentOptions } from "./sound/instruments/built-ins";
export { soundfont, type SoundFont } from "./soundfont/soundfont";
export * from "./stage/api";
export * from "./layers/api";
export * from "./views/api";
