// The Share button's form of a sketch, which docs/formats.md describes.
import { deflateSync, Inflate } from "fflate";
import * as v from "valibot";
import { exceededLimit, SOURCE_BYTES, SOURCE_FILES } from "../compiler/limits";
import { faultInShape, NAME_CHARACTERS, PAST_THE_LIMIT } from "../library/file-rules";
import { hashText } from "../library/hash-text";
import type { Sketch } from "../library/sketch";

type Contents = Pick<Sketch, "files" | "seed">;

const VERSION = 1;
const NEWLINE = 10;
/** Room for the table of contents: JSON spends up to six bytes on a character of a name. */
const TABLE_BYTES = SOURCE_FILES * (6 * NAME_CHARACTERS + 100);
/** Deflate grows about a thousandfold at most, so unpacking overshoots the limit by a megabyte at most. */
const SLICE_BYTES = 1_024;

const CUT_OFF = "It is cut off: its end is missing. Ask for it again, and copy all of it.";
const DAMAGED = "It is damaged: some of its characters were changed on the way. Ask for it again.";
const NEWER = "It was made by a newer version of Attacca. Reload the page to update.";

const wholeNumber = v.pipe(v.number(), v.safeInteger());
const table = v.object({
  seed: wholeNumber,
  files: v.array(v.object({ name: v.string(), bytes: v.pipe(wholeNumber, v.minValue(0)) })),
});

export function pack({ files, seed }: Contents): string {
  const encoder = new TextEncoder();
  const bodies = Object.entries(files).map(([name, text]) => ({ name, body: encoder.encode(text) }));
  const contents = { seed, files: bodies.map(({ name, body }) => ({ name, bytes: body.length })) };
  const parts = [encoder.encode(`${JSON.stringify(contents)}\n`), ...bodies.map(({ body }) => body)];
  const payload = toBase64Url(deflateSync(join(parts), { level: 9 }));
  return [VERSION, payload.length, checksum(payload), payload].join(".");
}

/** Throws a message for the user. */
export function unpack(packed: string): Contents {
  const contents = split(inflateUpTo(SOURCE_BYTES + TABLE_BYTES, checkedPayload(packed)));
  const fault = faultInShape(contents.files) ?? exceededLimit(contents.files);
  if (fault) throw new Error(fault);
  return contents;
}

function checkedPayload(packed: string): string {
  // Chat programs escape characters, wrap lines and add punctuation. The stated length cuts that off.
  const unescaped = packed.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  const [version, length, sum, rest] = unescaped.replace(/\s/g, "").split(".");
  if (Number(version) > VERSION) throw new Error(NEWER);
  if (rest === undefined || rest.length < Number(length)) throw new Error(CUT_OFF);
  const payload = rest.slice(0, Number(length));
  if (Number(version) !== VERSION || checksum(payload) !== sum) throw new Error(DAMAGED);
  return payload;
}

function inflateUpTo(mostBytes: number, payload: string): Uint8Array {
  const parts: Uint8Array[] = [];
  let bytes = 0;
  const inflate = new Inflate((part) => {
    parts.push(part);
    bytes += part.length;
  });
  try {
    const deflated = fromBase64Url(payload);
    for (let at = 0; at < deflated.length && bytes <= mostBytes; at += SLICE_BYTES) {
      inflate.push(deflated.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= deflated.length);
    }
  } catch (cause) {
    throw new Error(DAMAGED, { cause });
  }
  if (bytes > mostBytes) throw new Error(PAST_THE_LIMIT);
  return join(parts);
}

function split(unpacked: Uint8Array): Contents {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let at = 0;
  const take = (bytes: number): string => {
    if (at + bytes > unpacked.length) throw new RangeError("The table lists more than there is.");
    return decoder.decode(unpacked.subarray(at, (at += bytes)));
  };
  try {
    const { seed, files } = v.parse(table, JSON.parse(take(unpacked.indexOf(NEWLINE) + 1)));
    return { seed, files: Object.fromEntries(files.map(({ name, bytes }) => [name, take(bytes)])) };
  } catch (cause) {
    throw new Error(DAMAGED, { cause });
  }
}

function checksum(payload: string): string {
  return hashText(payload).toString(36);
}

function join(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
}
