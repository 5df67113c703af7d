// The bytes of MIDI 1.0. In a status byte channels count from 0; everywhere else, from 1.
export const NOTE_OFF = 0x80;
export const NOTE_ON = 0x90;
export const CONTROL = 0xb0;
export const PROGRAM = 0xc0;
export const PRESSURE = 0xd0;
export const BEND = 0xe0;
export const SYSEX = 0xf0;
export const SONG_POSITION = 0xf2;
export const PULSE = 0xf8;
export const START = 0xfa;
export const CONTINUE = 0xfb;
export const STOP = 0xfc;

export const SUSTAIN = 64;
export const ALL_SOUND_OFF = 120;
export const RESET_CONTROLLERS = 121;
/** The four controllers above it change a mode, and end all notes as it does. */
export const ALL_NOTES_OFF = 123;

/** What "reset all controllers" sets, by the MIDI Association's RP-015: modulation, expression and the four pedals. */
export const RESTING_CONTROLLERS = new Map([
  [1, 0],
  [11, 127],
  [SUSTAIN, 0],
  [65, 0],
  [66, 0],
  [67, 0],
]);

/** Clock pulses to a quarter note. */
export const PULSES = 24;

/** A note-off at the very instant of its note-on could overtake it. */
export const SHORTEST_NOTE_SECONDS = 0.002;

type Bytes = ArrayLike<number>;

export const kindOf = (bytes: Bytes): number => (bytes[0]! < SYSEX ? bytes[0]! & 0xf0 : bytes[0]!);

export const channelOf = (bytes: Bytes): number => (bytes[0]! & 0x0f) + 1;

export const message = (kind: number, channel: number, ...data: number[]): number[] => [
  kind | (channel - 1),
  ...data,
];

/** A velocity of 0 would be a note-off. */
export const noteOn = (channel: number, noteNumber: number, velocity: number): number[] =>
  message(NOTE_ON, channel, noteNumber, Math.min(127, Math.max(1, Math.round(velocity * 127))));

export const noteOff = (channel: number, noteNumber: number): number[] =>
  message(NOTE_OFF, channel, noteNumber, 0);

/** The wheel has 8192 steps down and 8191 up. */
export function bendMessage(channel: number, value: number): number[] {
  const steps = 8192 + Math.round(value * (value < 0 ? 8192 : 8191));
  return message(BEND, channel, steps & 0x7f, steps >> 7);
}

export function bendOf(bytes: Bytes): number {
  const steps = (bytes[2]! << 7) + bytes[1]! - 8192;
  return steps / (steps < 0 ? 8192 : 8191);
}

/**
 * Describes a message that presses or releases a note or the sustain pedal. `release` is the message that lets it go.
 */
export function holdOf(
  bytes: Bytes,
): { id: string; isPedal: boolean; down: boolean; release: number[] } | undefined {
  const kind = kindOf(bytes);
  const channel = channelOf(bytes);
  if (kind === NOTE_ON || kind === NOTE_OFF) {
    const down = kind === NOTE_ON && bytes[2]! > 0;
    return { id: `${channel} ${bytes[1]}`, isPedal: false, down, release: noteOff(channel, bytes[1]!) };
  }
  if (kind !== CONTROL || bytes[1] !== SUSTAIN) return undefined;
  return {
    id: `${channel} pedal`,
    isPedal: true,
    down: bytes[2]! >= 64,
    release: message(CONTROL, channel, SUSTAIN, 0),
  };
}
