// The Share button's form of a sketch, which docs/formats.md describes.
import { deflateSync, Inflate } from "fflate";
import * as v from "valibot";
import type { AssetFile } from "../../sandbox/protocol/commands";
import { exceededLimit, SOURCE_BYTES, SOURCE_FILES } from "../compiler/limits";
import { faultInShape, NAME_CHARACTERS, PAST_THE_LIMIT } from "../library/file-rules";
import { hashText } from "../library/hash-text";
import { type Sketch, TITLE_CHARACTERS } from "../library/sketch";

interface Contents extends Pick<Sketch, "files" | "seed" | "title"> {
  assets: { name: string; bytes: Uint8Array<ArrayBuffer> }[];
}

const VERSION = 1;
const NEWLINE = 10;
/** What the assets of one link may weigh together. */
const ASSETS_BYTES = 100 * 1024;
/** Room for the table of contents: JSON spends up to six bytes on a character of a name. */
const TABLE_BYTES = SOURCE_FILES * (6 * NAME_CHARACTERS + 100);
/** Deflate grows about a thousandfold at most, so unpacking overshoots the limit by a megabyte at most. */
const SLICE_BYTES = 1_024;

const CUT_OFF = "It is cut off: its end is missing. Ask for it again, and copy all of it.";
const DAMAGED = "It is damaged: some of its characters were changed on the way. Ask for it again.";
const NEWER = "It was made by a newer version of Attacca. Reload the page to update.";

const wholeNumber = v.pipe(v.number(), v.safeInteger());
const sizes = v.array(v.object({ name: v.string(), bytes: v.pipe(wholeNumber, v.minValue(0)) }));
const table = v.object({
  seed: wholeNumber,
  title: v.optional(v.string()),
  files: sizes,
  assets: v.optional(sizes, []),
});

/** The assets that a link has room for, taking the smallest first. */
export function fitting(assets: AssetFile[]): AssetFile[] {
  let bytes = 0;
  // An asset's line in the table counts too.
  return assets
    .toSorted((a, b) => a.blob.size - b.blob.size)
    .filter(({ name, blob }) => (bytes += blob.size + 6 * name.length + 40) <= ASSETS_BYTES);
}

export function pack({ files, seed, title, assets }: Contents): string {
  const encoder = new TextEncoder();
  const sources = Object.entries(files).map(([name, text]) => ({ name, bytes: encoder.encode(text) }));
  const sizesOf = (all: { name: string; bytes: Uint8Array }[]): object[] =>
    all.map(({ name, bytes }) => ({ name, bytes: bytes.length }));
  const contents = {
    seed,
    title,
    files: sizesOf(sources),
    assets: assets.length > 0 ? sizesOf(assets) : undefined,
  };
  const parts = [
    encoder.encode(`${JSON.stringify(contents)}\n`),
    ...[...sources, ...assets].map(({ bytes }) => bytes),
  ];
  const payload = toBase64Url(deflateSync(join(parts), { level: 9 }));
  return [VERSION, payload.length, checksum(payload), payload].join(".");
}

/** Throws a message for the user. */
export function unpack(packed: string): Contents {
  const contents = split(inflateUpTo(SOURCE_BYTES + TABLE_BYTES + ASSETS_BYTES, checkedPayload(packed)));
  const fault = faultInShape(contents.files) ?? exceededLimit(contents.files);
  if (fault) throw new Error(fault);
  return contents;
}

function checkedPayload(packed: string): string {
  // The stated length cuts off what a chat program appends.
  const [version, length, sum, rest] = packed.split(".");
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
  const take = (bytes: number): Uint8Array<ArrayBuffer> => {
    if (at + bytes > unpacked.length) throw new RangeError("The table lists more than there is.");
    return unpacked.slice(at, (at += bytes));
  };
  try {
    const { seed, title, files, assets } = v.parse(
      table,
      JSON.parse(decoder.decode(take(unpacked.indexOf(NEWLINE) + 1))),
    );
    return {
      seed,
      title: title?.slice(0, TITLE_CHARACTERS),
      files: Object.fromEntries(files.map(({ name, bytes }) => [name, decoder.decode(take(bytes))])),
      assets: assets.map(({ name, bytes }) => ({ name, bytes: take(bytes) })),
    };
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
