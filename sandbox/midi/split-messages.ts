import { PRESSURE, PROGRAM, SONG_POSITION, SYSEX } from "../../runtime/midi/messages";
import { SYSEX_BYTES } from "../protocol/limits";

const END_OF_SYSEX = 0xf7;
const UNDEFINED = [0xf4, 0xf5, END_OF_SYSEX, 0xf9, 0xfd];

function lengthOf(status: number): number {
  if (status < SYSEX) return [PROGRAM, PRESSURE].includes(status & 0xf0) ? 2 : 3;
  return status === SONG_POSITION ? 3 : status < 0xf4 ? 2 : 1;
}

/** Splits bytes into MIDI messages. Throws where Web MIDI's `send` would. */
export function splitMessages(bytes: number[], maySendSysex: boolean): number[][] {
  const messages: number[][] = [];
  for (let at = 0; at < bytes.length;) {
    const status = bytes[at]!;
    const refuse = (why: string): Error =>
      new TypeError(`The MIDI message at byte ${at} (${status}) ${why}.`);
    if (!(Number.isInteger(status) && status >= 0x80 && status <= 0xff) || UNDEFINED.includes(status))
      throw refuse("does not start with a status byte");
    const isSysex = status === SYSEX;
    if (isSysex && !maySendSysex)
      throw new DOMException("SysEx needs WebMidi.enable({ sysex: true }).", "InvalidAccessError");
    const end = isSysex ? bytes.indexOf(END_OF_SYSEX, at) + 1 : at + lengthOf(status);
    if (end <= at || end > bytes.length) throw refuse("is cut short");
    if (end - at > SYSEX_BYTES) throw refuse("is longer than the limit of 1 MB");
    if (!bytes.slice(at + 1, isSysex ? end - 1 : end).every((byte) => byte >= 0 && byte < 0x80))
      throw refuse("has a data byte that is not from 0 to 127");
    messages.push(bytes.slice(at, end));
    at = end;
  }
  return messages;
}
