import { UnreadableSong } from "./song-data";

interface Chunks {
  format: number;
  division: number;
  tracks: { bytes: Uint8Array; isCutOff: boolean }[];
  missingTracks: number;
}

/** Old Macs put a header of 128 bytes before a file. */
const LATEST_START = 512;

const startsWith = (bytes: Uint8Array, at: number, text: string): boolean =>
  [...text].every((character, index) => bytes[at + index] === character.charCodeAt(0));

function find(bytes: Uint8Array, text: string, from: number): number | undefined {
  const first = text.charCodeAt(0);
  for (let at = bytes.indexOf(first, from); at >= 0; at = bytes.indexOf(first, at + 1))
    if (startsWith(bytes, at, text)) return at;
  return undefined;
}

/** Finds the header and the tracks. It copes with a RIFF wrapper, unknown chunks and wrong lengths. */
export function chunksOf(bytes: Uint8Array): Chunks {
  if (bytes.length === 0) throw new UnreadableSong("is empty, so it is not a MIDI file");
  const start = find(bytes, "MThd\0\0\0", 0) ?? Infinity;
  if (start + 14 > bytes.length || (start > LATEST_START && !startsWith(bytes, 0, "RIFF")))
    throw new UnreadableSong("is not a MIDI file");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const promised = view.getUint16(start + 10);

  /** Where the chunk at `at` ends, if one is there and fits. */
  function endOf(at: number): number | undefined {
    if (at + 8 > bytes.length || !bytes.subarray(at, at + 4).every((byte) => byte >= 0x20 && byte < 0x7f))
      return;
    const end = at + 8 + view.getUint32(at + 4);
    return end <= bytes.length ? end : undefined;
  }

  const tracks: Chunks["tracks"] = [];
  let at: number | undefined = endOf(start) ?? start + 14;
  while (at !== undefined && at + 8 <= bytes.length && tracks.length < (promised || Infinity)) {
    const end = endOf(at);
    if (!startsWith(bytes, at, "MTrk")) {
      at = end ?? find(bytes, "MTrk", at + 1);
      continue;
    }
    const isIntact =
      end !== undefined && (startsWith(bytes, end - 3, "\xff\x2f\0") || startsWith(bytes, end, "MTrk"));
    const next: number | undefined = isIntact ? end : (find(bytes, "MTrk", at + 8) ?? end);
    tracks.push({ bytes: bytes.subarray(at + 8, next), isCutOff: next === undefined });
    at = next;
  }
  if (tracks.length === 0 && promised > 0) throw new UnreadableSong("is damaged: it has no tracks");
  return {
    format: view.getUint16(start + 8),
    division: view.getUint16(start + 12),
    tracks,
    missingTracks: Math.max(0, promised - tracks.length),
  };
}
