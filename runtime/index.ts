// The sketch API: what `import … from "attacca"` gives. Every name here is a promise to keep.
export { musicalTime, type MusicalTime } from "./scheduler/musical-time";
export { type Metre, tempo } from "./scheduler/tempo";
export { stopwatch, type Stopwatch } from "./scheduler/stopwatch";
export { slider } from "./controls/slider";
export { computerKeyboard } from "./keys/computer-keyboard";
export type { KeyboardSettings } from "./keys/keyboard-settings";
export { type Automatable, automate } from "./scheduler/automate";
export { loop } from "./loops/loop";
export type { LoopOptions } from "./loops/loop-options";
export { playEvents, type PlayEventsOptions, type PlayingEvents } from "./loops/play-events";
export * from "./midi/api";
export type { NoteSource } from "./notes/note";
export * from "./patterns/api";
export { keep } from "./run/keep";
export { rack, type RackOptions } from "./samples/rack";
export { song } from "./song/song";
export type {
  Song,
  SongControl,
  SongDelay,
  SongNote,
  SongOptions,
  SongTrack,
  TrackTransform,
} from "./song/song-types";
export { instrument, type Instrument, type PlayableInstrument } from "./sound/instrument";
export { microphone, type MicrophoneOptions } from "./sound/microphone";
export type { InstrumentName, InstrumentOptions } from "./sound/instruments/built-ins";
export { soundfont, type SoundFont } from "./soundfont/soundfont";
export * from "./stage/api";
export * from "./layers/api";
export * from "./views/api";
