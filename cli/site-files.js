import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { answerFile, answerText } from "./answer.js";
import { fileInside, versionOf } from "./inside.js";

/** @type {Record<string, string>} */
const TYPES = {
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
/** These gain little. And the SoundFont's progress bar needs the length that it has when it is read. */
const ALREADY_COMPRESSED = /\.(png|webp|woff2)$|\.sf3\b/;

/** Answers with the built site's files. Each is compressed once, when it is first asked for. */
export class SiteFiles {
  #folder;
  /** @type {Map<string, { tag: string, bytes: Promise<Buffer> }>} */
  #compressed = new Map();

  /** @param {string} folder */
  constructor(folder) {
    this.#folder = folder;
  }

  /**
   * @param {string} path
   * @param {import("node:http").ServerResponse} response
   */
  async answer(path, response) {
    const found = await fileInside(this.#folder, path);
    if (!found) return answerText(response, 404, "Not found.");
    const { headers } = response.req;
    const tag = `W/"${versionOf(found.stats)}"`;
    response.setHeader("ETag", tag);
    response.setHeader("Vary", "Accept-Encoding");
    // The build names these after their content.
    response.setHeader(
      "Cache-Control",
      path.startsWith("assets/") ? "max-age=31536000, immutable" : "no-cache",
    );
    if (headers["if-none-match"] === tag) return void response.writeHead(304).end();

    response.setHeader("Content-Type", TYPES[extname(path)] ?? "application/octet-stream");
    const takesGzip = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(headers["accept-encoding"] ?? "");
    if (!takesGzip || ALREADY_COMPRESSED.test(path)) return answerFile(response, found);
    const bytes = await this.#compress(found.file, tag);
    response.writeHead(200, { "Content-Encoding": "gzip", "Content-Length": bytes.length }).end(bytes);
  }

  /**
   * @param {string} file
   * @param {string} tag
   */
  #compress(file, tag) {
    const known = this.#compressed.get(file);
    if (known?.tag === tag) return known.bytes;
    const bytes = readFile(file).then((plain) => promisify(gzip)(plain));
    bytes.catch(() => this.#compressed.delete(file));
    this.#compressed.set(file, { tag, bytes });
    return bytes;
  }
}
