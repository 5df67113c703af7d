import { bendMessage, noteOff, noteOn } from "../../midi/messages";
import type { MidiOutlet } from "../../midi/outlet";
import { channelOfPart } from "../file/song-data";
import type { SongFile } from "../song-file";
import type { SongVoice } from "./voice";

/** Sends a song's notes and messages to a device, all ports to the one. */
export function createMidiVoice(file: SongFile, outlet: MidiOutlet, identity: unknown[]): SongVoice {
  const channels = new Set([...file.parts].map(channelOfPart));
  return {
    identity,
    begin(seconds, _position, _speed, state) {
      // Only the bend is reset, since the user may have chosen the device's sound by hand.
      for (const channel of channels) outlet.send(bendMessage(channel, 0), seconds);
      for (const { bytes } of state()) outlet.send(bytes, seconds);
    },
    message: (seconds, { bytes }) => outlet.send(bytes, seconds),
    note(seconds, { channel, noteNumber, attack }, _part, lengthSeconds) {
      outlet.send(noteOn(channel, noteNumber, attack), seconds);
      outlet.send(noteOff(channel, noteNumber), seconds + lengthSeconds);
    },
    cut: () => outlet.cut(),
  };
}
