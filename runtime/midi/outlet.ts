/** Takes MIDI messages for a synthesizer, ahead of their time on the audio clock. */
export interface MidiOutlet {
  send(bytes: number[], seconds: number): void;
  /** Drops what is still to come, and releases the notes and the pedal. */
  cut(): void;
}
