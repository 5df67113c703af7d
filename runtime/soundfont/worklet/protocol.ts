// The messages between Attacca and its additions to SpessaSynth's worklet. They use the synth's own port.
import type { MIDIPatch } from "spessasynth_core";

/** SpessaSynth's own outputs: its effects, and one for each of 16 channels. */
export const OWN_OUTPUTS = 17;
/** How many instruments and songs can sound at once. Each has an output after SpessaSynth's own. */
export const PARTS = 32;

/** A song's slots from this one on play drums. */
export const DRUM_SLOT = 1000;

/** How a channel of an instrument is set for a note. */
export interface ChannelSettings {
  patch: MIDIPatch;
  cents: number;
  pan: number;
}

export type Request =
  /** A part has a channel of the synth for each of its slots. A slot below 0 means all of them. */
  | {
      type: "attacca:send";
      part: number;
      slot: number;
      seconds: number;
      bytes: number[];
      settings?: ChannelSettings;
    }
  /** Drops what the part has queued, and releases its notes. With `free`, its channels go back too. */
  | { type: "attacca:cut"; part: number; free: boolean }
  /** Drops all that is queued, and ends every voice at `seconds`. */
  | { type: "attacca:silence"; seconds: number }
  /** Is sent back, after all that came before it. */
  | { type: "attacca:echo" }
  /** Asks for the samples of a preset that are still compressed. */
  | { type: "attacca:samples"; id: number; patch: MIDIPatch }
  | { type: "attacca:decoded"; sample: number; data: Float32Array };

export interface CompressedSample {
  sample: number;
  sampleRate: number;
  bytes: Uint8Array<ArrayBuffer>;
}

export type Reply =
  { type: "attacca:samples"; id: number; samples: CompressedSample[] } | { type: "attacca:echo" };
