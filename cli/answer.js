import { createReadStream } from "node:fs";
import { pipeline } from "node:stream/promises";

/** @typedef {import("node:http").ServerResponse} Response */

/**
 * @param {Response} response
 * @param {number} status
 * @param {string} text
 */
export function answerText(response, status, text, type = "text/plain") {
  response.writeHead(status, { "Content-Type": `${type}; charset=utf-8`, "Cache-Control": "no-store" });
  response.end(text);
}

/**
 * @param {Response} response
 * @param {{ file: string, stats: import("node:fs").Stats }} found
 */
export async function answerFile(response, { file, stats: { size } }) {
  response.setHeader("Content-Length", size);
  if (response.req.method === "HEAD" || size === 0) return void response.end();
  // A file that is cut short meanwhile must break the answer off, or the browser would wait for the rest.
  response.strictContentLength = true;
  await pipeline(createReadStream(file, { end: size - 1 }), response, { end: false });
  response.end();
}
