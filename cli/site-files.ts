import { readFile } from "node:fs/promises";
import type { ServerResponse } from "node:http";
import { extname } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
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
/** These would gain little from gzip. The SoundFont's progress bar also needs its uncompressed length. */
const ALREADY_COMPRESSED = /\.(png|webp|woff2)$|\.sf3\b/;

/** Answers with the built site's files. Each is compressed once, when it is first asked for. */
export class SiteFiles {
  /** By the file's path. `tag` is the ETag of the version that was compressed. */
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
    const takesGzip = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(headers["accept-encoding"] ?? "");
    if (!takesGzip || ALREADY_COMPRESSED.test(path)) return answerFile(response, found);
    const bytes = await this.#compress(found.file, tag);
    response.writeHead(200, { "Content-Encoding": "gzip", "Content-Length": bytes.length }).end(bytes);
  }

  #compress(file: string, tag: string): Promise<Buffer> {
    const known = this.#compressed.get(file);
    if (known?.tag === tag) return known.bytes;
    const bytes = readFile(file).then((plain) => promisify(gzip)(plain));
    bytes.catch(() => this.#compressed.delete(file));
    this.#compressed.set(file, { tag, bytes });
    return bytes;
  }
}
