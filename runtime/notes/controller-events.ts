/** A controller that moved: a knob, a fader, a wheel or a pedal. */
export interface Control {
  /** The controller's number, from 0 to 127. The modulation wheel is 1, and the sustain pedal 64. */
  controller: number;
  /** The controller's new value, from 0 to 1. */
  value: number;
  /** The MIDI channel, from 1 to 16. */
  channel: number;
  /** When it happened, in milliseconds since the start. */
  time: number;
  /** `"midi"` if a device sent it, or `"song"` if a song did. */
  source: "midi" | "song";
  /** The index of its track, if a song sent it. */
  track?: number;
}

/** A move of the pitch wheel. */
export interface PitchBend extends Pick<Control, "channel" | "time" | "source" | "track"> {
  /** From -1 (down) to 1 (up). At rest it is 0. */
  value: number;
}
