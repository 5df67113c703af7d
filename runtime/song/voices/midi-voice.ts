import {
  bendMessage,
  CONTROL,
  message,
  noteOff,
  noteOn,
  PROGRAM,
  RESET_CONTROLLERS,
} from "../../midi/messages";
import type { MidiOutlet } from "../../midi/outlet";
import type { SongFile } from "../song-file";
import type { SongVoice } from "./voice";

/** "Reset all controllers" leaves these alone: bank, volume, pan, reverb and chorus. */
const STARTING_CONTROLLERS = [
  [0, 0],
  [32, 0],
  [7, 100],
  [10, 64],
  [91, 40],
  [93, 0],
];
/** Sets the bend range to two semitones through registered parameter 0, and then deselects that. */
const TWO_SEMITONES = [
  [101, 0],
  [100, 0],
  [6, 2],
  [38, 0],
  [101, 127],
  [100, 127],
];

/** The messages that reset a channel to General MIDI's starting state. */
export function startingMessages(channel: number): number[][] {
  const controls = [[RESET_CONTROLLERS, 0], ...STARTING_CONTROLLERS, ...TWO_SEMITONES];
  return [...controls.map((data) => message(CONTROL, channel, ...data)), message(PROGRAM, channel, 0)];
}

/**
 * The messages that a hardware device gets at each start. They reset only the bend, since the user may have chosen
 * its sound by hand.
 */
export const restingMessages = (channel: number): number[][] => [bendMessage(channel, 0)];

/**
 * Sends a song's notes and messages to a synthesizer. `prepare` gives the messages that a channel gets before the
 * song's own.
 */
export function createMidiVoice(
  file: SongFile,
  outlet: MidiOutlet,
  identity: unknown[],
  prepare: (channel: number) => number[][],
): SongVoice {
  const channels = new Set(file.data.tracks.flatMap((track) => track.channels));
  return {
    identity,
    begin(seconds, _position, _speed, state) {
      for (const bytes of [...[...channels].flatMap(prepare), ...state()]) outlet.send(bytes, seconds);
    },
    message: (seconds, bytes) => outlet.send(bytes, seconds),
    note(seconds, { channel, noteNumber, attack }, lengthSeconds) {
      outlet.send(noteOn(channel, noteNumber, attack), seconds);
      outlet.send(noteOff(channel, noteNumber), seconds + lengthSeconds);
    },
    cut: () => outlet.cut(),
  };
}
