export { control, pitchBend } from "./controls";
export { midiClockIn, midiClockOut } from "./midi-clock";
export type { MidiInstrument } from "./midi-instrument";
export { midiOut, type MidiOut } from "./midi-out";
