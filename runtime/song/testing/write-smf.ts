// Writes MIDI files byte by byte, so that the reader is not tested against its own library.
const ascii = (text) => [...Buffer.from(text, "latin1")];
const bigEndian = (value, size) =>
  Array.from({ length: size }, (_, at) => (value >> (8 * (size - 1 - at))) & 0xff);

function variable(value) {
  const bytes = [value & 0x7f];
  while ((value >>= 7) > 0) bytes.unshift((value & 0x7f) | 0x80);
  return bytes;
}

export const meta = (type, data) => [0xff, type, ...variable(data.length), ...data];
export const tempo = (bpm) => meta(0x51, bigEndian(Math.round(60e6 / bpm), 3));
export const metre = (beats, unit) => meta(0x58, [beats, Math.log2(unit), 24, 8]);
export const name = (bytes) => meta(0x03, typeof bytes === "string" ? [...Buffer.from(bytes)] : bytes);
export const chunk = (id, data) => [...ascii(id), ...bigEndian(data.length, 4), ...data];

/** The two events of a note. Channels count from 1. */
export const note = (tick, length, number, channel = 1, velocity = 100) => [
  [tick, [0x8f + channel, number, velocity]],
  [tick + length, [0x7f + channel, number, 0]],
];

/** Events are `[tick, bytes]`. */
export function track(events, { end = true, running = false } = {}) {
  let [now, status] = [0, 0];
  const bytes = events
    .toSorted((a, b) => a[0] - b[0])
    .flatMap(([tick, event]) => {
      const written = [...variable(tick - now), ...(running && event[0] === status ? event.slice(1) : event)];
      [now, status] = [tick, event[0] < 0xf0 ? event[0] : 0];
      return written;
    });
  return chunk("MTrk", end ? [...bytes, 0, ...meta(0x2f, [])] : bytes);
}

/** At the default tempo, a tick is 5 ms. */
export function smf(tracks, { format = 1, division = 100 } = {}) {
  return Uint8Array.from([
    ...chunk("MThd", [0, format, 0, tracks.length, ...bigEndian(division, 2)]),
    ...tracks.flat(),
  ]);
}
