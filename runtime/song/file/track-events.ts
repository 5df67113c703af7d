import { type MidiEvent, parseMidi } from "midi-file";
import { firstIndex } from "../../numbers/first-index";
import { MOST_NOTES, tooManyNotes } from "./song-data";

/** A file header and a track header. Put before one track's bytes, they let `midi-file` read that track alone. */
const HEAD = Uint8Array.from("MThd\0\0\0\x06\0\0\0\x01\0\x60MTrk\0\0\0\0", (character) =>
  character.charCodeAt(0),
);
/** `midi-file` gives up on these meta events when their length is unusual. */
const STRICT_METAS: Record<string, number> = {
  sequenceNumber: 0x00,
  channelPrefix: 0x20,
  portPrefix: 0x21,
  endOfTrack: 0x2f,
  setTempo: 0x51,
  smpteOffset: 0x54,
  timeSignature: 0x58,
  keySignature: 0x59,
};
const UNKNOWN_META = 0x7e;
/** A note-on takes at least three bytes, so a track up to this size cannot be past the limit. */
const HARMLESS_BYTES = 3 * MOST_NOTES;

/** A damaged length can be negative, which would send `midi-file` into an endless loop. */
class ForwardBytes extends Uint8Array {
  override slice(from = 0, to = this.length): Uint8Array<ArrayBuffer> {
    if (to < from) throw new RangeError("A length is negative.");
    return this.subarray(from, to);
  }
}

function parse(bytes: Uint8Array): MidiEvent[] | string {
  const file = new ForwardBytes(HEAD.length + bytes.length);
  file.set(HEAD);
  file.set(bytes, HEAD.length);
  new DataView(file.buffer).setUint32(HEAD.length - 4, bytes.length);
  try {
    return parseMidi(file).tracks[0] ?? [];
  } catch (error) {
    return String(error);
  }
}

/** Parses the first `length` bytes. If that fails, it tries a few bytes fewer, since the cut may be inside an event. */
function parseUpTo(bytes: Uint8Array, length: number): MidiEvent[] | undefined {
  for (let cut = length; cut >= Math.max(0, length - 5); cut--) {
    const events = parse(bytes.subarray(0, cut));
    if (typeof events !== "string") return events;
  }
  return undefined;
}

/**
 * Marks the meta events that an error complains of as unknown ones, which the parser skips. Returns whether it found
 * any.
 */
function skipMetaEvents(bytes: Uint8Array, error: string): boolean {
  const [, name = "", length] = /^Expected length for (\w+) .* got (\d+)/.exec(error) ?? [];
  let found = false;
  for (let at = bytes.indexOf(0xff) + 1; at > 0; at = bytes.indexOf(0xff, at) + 1) {
    if (bytes[at] !== STRICT_METAS[name] || bytes[at + 1] !== Number(length)) continue;
    bytes[at] = UNKNOWN_META;
    found = true;
  }
  return found;
}

export const countNotes = (events: MidiEvent[]): number =>
  events.reduce((count, { type }) => count + Number(type === "noteOn"), 0);

/** A track's events up to its end, or up to where it is damaged. */
export function eventsOf(track: Uint8Array): { events: MidiEvent[]; isDamaged: boolean } {
  const bytes = track.slice();
  for (let length = HARMLESS_BYTES; length < bytes.length; length *= 2)
    if (countNotes(parseUpTo(bytes, length) ?? []) > MOST_NOTES) throw tooManyNotes();

  let parsed = parse(bytes);
  for (let tries = 0; typeof parsed === "string" && tries < 16 && skipMetaEvents(bytes, parsed); tries++)
    parsed = parse(bytes);
  const events =
    typeof parsed === "string"
      ? (parseUpTo(
          bytes,
          firstIndex(bytes.length, (length) => !parseUpTo(bytes, length + 1)),
        ) ?? [])
      : parsed;
  const end = events.findIndex(({ type, deltaTime }) => type === "endOfTrack" || deltaTime < 0);
  if (end < 0) return { events, isDamaged: typeof parsed === "string" };
  const isDamaged = events[end]!.deltaTime < 0;
  return { events: events.slice(0, isDamaged ? end : end + 1), isDamaged };
}
