import { likeliestEncoding } from "./legacy-encodings";

export interface DecodedText {
  text: string;
  /** What had to be guessed, if anything. It completes a sentence that starts with the file's name. */
  doubt?: string;
}

const RUN = /[\x80-\xff]+/g;
const UTF8_OR_BYTE =
  /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;
const JUDGED_BYTES = 100_000;
const MOST_LINES = 3;

const bytesOf = (raw: string): Uint8Array => Uint8Array.from(raw, (character) => character.charCodeAt(0));

function rawOf(bytes: Uint8Array): string {
  let raw = "";
  for (let at = 0; at < bytes.length; at += 8192)
    raw += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return raw;
}

function strictly(label: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Code and data are mostly ASCII, so UTF-16 without a byte-order mark shows as zeros in every second byte. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 1024);
  const zerosAt = (side: number): number => head.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) <= head.length / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** In other encodings, a run of bytes is valid UTF-8 only by chance, and few runs are a single byte. */
function isMostlyUtf8(raw: string): boolean {
  if (raw.startsWith("\xef\xbb\xbf")) return true;
  const runs = raw.match(RUN) ?? [];
  const invalid = runs.filter((run) => strictly("utf-8", bytesOf(run)) === undefined);
  if (invalid.length < runs.length && invalid.every(({ length }) => length === 1)) return true;
  const parts = [...raw.matchAll(UTF8_OR_BYTE)];
  return parts.filter(([, sequence]) => sequence).length >= 0.75 * parts.length;
}

/** A stray byte has most often come from a Western editor. */
function withStrayBytes(raw: string): DecodedText {
  const [utf8, western] = [new TextDecoder("utf-8", { ignoreBOM: true }), new TextDecoder("windows-1252")];
  const strayLines = new Set<number>();
  const lines = raw.split(/(?<=\n|\r(?!\n))/).map((line, index) =>
    line.replace(UTF8_OR_BYTE, (found, sequence?: string) => {
      if (!sequence) strayLines.add(index + 1);
      return (sequence ? utf8 : western).decode(bytesOf(found));
    }),
  );
  const numbers =
    [...strayLines].slice(0, MOST_LINES).join(", ") + (strayLines.size > MOST_LINES ? " and more" : "");
  const where = strayLines.size === 1 ? `a stray byte in line ${numbers}` : `stray bytes in lines ${numbers}`;
  return {
    text: lines.join(""),
    doubt: strayLines.size > 0 ? `is UTF-8, but has ${where}. Check the text there.` : undefined,
  };
}

function decode(bytes: Uint8Array): DecodedText {
  const utf16 = utf16Of(bytes);
  const text = utf16 ? new TextDecoder(utf16).decode(bytes) : strictly("utf-8", bytes);
  if (text !== undefined) return { text };
  const raw = rawOf(bytes);
  const first = raw.search(RUN);
  const judged = raw.slice(Math.max(0, first - 1), first + JUDGED_BYTES);
  if (isMostlyUtf8(judged)) return withStrayBytes(raw);
  const { label, name } = likeliestEncoding(judged);
  const decoder = new TextDecoder(label);
  return {
    // Node 20 takes Windows-1252 for Latin-1, unless it reads a stream.
    text: decoder.decode(bytes, { stream: true }) + decoder.decode(),
    doubt: `is not UTF-8, and was read as ${name}. If its letters look wrong, save it as UTF-8.`,
  };
}

/** A text file as people save it: in UTF-8, UTF-16 or an older encoding, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const { text, doubt } = decode(bytes);
  return { text: text.replace(/^\uFEFF+/, ""), doubt };
}

/** The same, with every line end as `\n`. */
export function decodeSource(bytes: Uint8Array): DecodedText {
  const { text, doubt } = decodeText(bytes);
  return { text: text.replace(/\r\n?/g, "\n"), doubt };
}
