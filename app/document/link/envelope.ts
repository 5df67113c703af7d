// What the links of sketches and of workshops have in common, which docs/formats.md describes.
import { deflateSync, Inflate } from "fflate";
import * as v from "valibot";
import { faultInVersion, type Format } from "../formats/format";
import type { Steps } from "../formats/migrations";
import { hashText } from "../sketch/hash-text";

/** A file's name and its content. */
export interface Part {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

interface NamedBlob {
  name: string;
  blob: Blob;
}

/** How much a link may unpack to, and what to say past that. */
interface Limit {
  bytes: number;
  fault: string;
}

const NEWLINE = 10;
/** What the assets of one link may weigh together. */
export const ASSETS_BYTES = 100 * 1024;
/** Deflate grows about a thousandfold at most, so unpacking overshoots the limit by a megabyte at most. */
const SLICE_BYTES = 1_024;

const CUT_OFF = "It is cut off: its end is missing. Ask for it again, and copy all of it.";
const DAMAGED = "It is damaged: some of its characters were changed on the way. Ask for it again.";
const NEWER = "It was made by a newer version of Attacca. Reload the page to update.";

/** The names and sizes of a link's parts, as its table of contents lists them. */
export const sizes = v.array(
  v.object({ name: v.string(), bytes: v.pipe(v.number(), v.safeInteger(), v.minValue(0)) }),
);
type Sizes = v.InferOutput<typeof sizes>;

export const sizesOf = (parts: Part[]): Sizes =>
  parts.map(({ name, bytes }) => ({ name, bytes: bytes.length }));

export const partOf = (name: string, text: string): Part => ({ name, bytes: new TextEncoder().encode(text) });

export const textOf = ({ bytes }: Pick<Part, "bytes">): string =>
  new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);

/** The assets that a link has room for, taking the smallest first, and the names of the others. */
export async function fitAssets(assets: NamedBlob[]): Promise<{ fitting: Part[]; leftOut: string[] }> {
  let bytes = 0;
  // An asset's line in the table counts too.
  const small = assets
    .toSorted((a, b) => a.blob.size - b.blob.size)
    .filter(({ name, blob }) => (bytes += blob.size + 6 * name.length + 40) <= ASSETS_BYTES);
  const reading = small.map(async ({ name, blob }) => ({
    name,
    bytes: new Uint8Array(await blob.arrayBuffer()),
  }));
  return {
    fitting: await Promise.all(reading),
    leftOut: assets.filter((asset) => !small.includes(asset)).map(({ name }) => name),
  };
}

/** Packs a table of contents and the parts that it lists into characters that an address can hold. */
export function seal<Table extends object>(
  format: Format<Table>,
  table: Partial<Table>,
  parts: Part[],
): string {
  const all = [partOf("", `${JSON.stringify(table)}\n`), ...parts].map(({ bytes }) => bytes);
  const payload = toBase64Url(deflateSync(join(all), { level: 9 }));
  return [format.version, payload.length, checksum(payload), payload].join(".");
}

/** `read` takes the parts in the order in which they were sealed. Throws a message for the user. */
export function unseal<Table extends object, Contents>(
  sealed: string,
  limit: Limit,
  format: Format<Table>,
  read: (table: Table, take: (listed: Sizes) => Part[]) => Contents,
): Contents {
  const { version, payload } = checkedPayload(sealed, format.steps);
  const unpacked = inflateUpTo(limit, payload);
  let at = 0;
  const next = (bytes: number): Part["bytes"] => {
    if (at + bytes > unpacked.length) throw new RangeError("The table lists more than there is.");
    return unpacked.slice(at, (at += bytes));
  };
  try {
    const table = format.read(JSON.parse(textOf({ bytes: next(unpacked.indexOf(NEWLINE) + 1) })), version);
    if (typeof table === "string") throw new TypeError("The table is not of this format.");
    return read(table, (listed) => listed.map(({ name, bytes }) => ({ name, bytes: next(bytes) })));
  } catch (cause) {
    throw new Error(DAMAGED, { cause });
  }
}

function checkedPayload(packed: string, steps: Steps): { version: number; payload: string } {
  // The stated length cuts off what a chat program appends.
  const [version, length, sum, rest] = packed.split(".");
  const fault = faultInVersion(steps, Number(version));
  if (fault === "newer") throw new Error(NEWER);
  if (rest === undefined || rest.length < Number(length)) throw new Error(CUT_OFF);
  const payload = rest.slice(0, Number(length));
  if (fault || checksum(payload) !== sum) throw new Error(DAMAGED);
  return { version: Number(version), payload };
}

function inflateUpTo(limit: Limit, payload: string): Uint8Array {
  const parts: Uint8Array[] = [];
  let bytes = 0;
  const inflate = new Inflate((part) => {
    parts.push(part);
    bytes += part.length;
  });
  try {
    const deflated = fromBase64Url(payload);
    for (let at = 0; at < deflated.length && bytes <= limit.bytes; at += SLICE_BYTES) {
      inflate.push(deflated.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= deflated.length);
    }
  } catch (cause) {
    throw new Error(DAMAGED, { cause });
  }
  if (bytes > limit.bytes) throw new Error(limit.fault);
  return join(parts);
}

function checksum(payload: string): string {
  return hashText(payload).toString(36);
}

function join(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
}
