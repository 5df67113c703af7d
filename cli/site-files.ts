import { readFile } from "node:fs/promises";
import type { ServerResponse } from "node:http";
import { extname } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import { answerFile, answerText } from "./http/answer";
import { fileInside, versionOf } from "./files/file-inside";

const CONTENT_TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".webp": "image/webp",
  ".svg": "image/svg+xml",
  ".ttf": "font/ttf",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};
/** These would gain little from compression. The SoundFont's progress bar also needs its uncompressed length. */
const ALREADY_COMPRESSED = /\.(png|webp|woff2)$|\.sf3\b/;

/** The first visitor waits for it, and Brotli's best levels would take seconds for the compiler. */
const brotliLevelFor = (bytes: number): number => (bytes < 1_000_000 ? 9 : 5);

/** The best comes first. */
const ENCODERS = {
  br: (plain: Buffer) =>
    promisify(brotliCompress)(plain, {
      params: { [constants.BROTLI_PARAM_QUALITY]: brotliLevelFor(plain.length) },
    }),
  gzip: (plain: Buffer) => promisify(gzip)(plain),
};
type Encoding = keyof typeof ENCODERS;

function encodingFor(accepted = ""): Encoding | undefined {
  const isTaken = (name: string): boolean =>
    new RegExp(String.raw`\b${name}\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))`, "i").test(accepted);
  return (Object.keys(ENCODERS) as Encoding[]).find(isTaken);
}

/** Answers with the built site's files. Each is compressed once, when it is first asked for. */
export class SiteFiles {
  /** By the encoding and the file's path. `tag` is the ETag of the version that was compressed. */
  readonly #compressed = new Map<string, { tag: string; bytes: Promise<Buffer> }>();

  constructor(private readonly folder: string) {}

  async answer(path: string, response: ServerResponse): Promise<void> {
    const found = await fileInside(this.folder, path);
    if (!found) return answerText(response, 404, "Not found.");
    const { headers } = response.req;
    const tag = `W/"${versionOf(found.stats)}"`;
    response.setHeader("ETag", tag);
    response.setHeader("Vary", "Accept-Encoding");
    // The build puts a hash of the content into these names, so they never change.
    response.setHeader(
      "Cache-Control",
      path.startsWith("assets/") ? "max-age=31536000, immutable" : "no-cache",
    );
    if (headers["if-none-match"] === tag) return void response.writeHead(304).end();

    response.setHeader("Content-Type", CONTENT_TYPES[extname(path)] ?? "application/octet-stream");
    const encoding = encodingFor(headers["accept-encoding"]);
    if (!encoding || ALREADY_COMPRESSED.test(path)) return answerFile(response, found);
    const bytes = await this.#compress(found.file, tag, encoding);
    response.writeHead(200, { "Content-Encoding": encoding, "Content-Length": bytes.length }).end(bytes);
  }

  #compress(file: string, tag: string, encoding: Encoding): Promise<Buffer> {
    const key = `${encoding} ${file}`;
    const known = this.#compressed.get(key);
    if (known?.tag === tag) return known.bytes;
    const bytes = readFile(file).then(ENCODERS[encoding]);
    bytes.catch(() => this.#compressed.delete(key));
    this.#compressed.set(key, { tag, bytes });
    return bytes;
  }
}
