import { createReadStream } from "node:fs";
import type { ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import type { FoundFile } from "../files/file-inside";

export function answerText(
  response: ServerResponse,
  status: number,
  text: string,
  type = "text/plain",
): void {
  response.writeHead(status, { "Content-Type": `${type}; charset=utf-8`, "Cache-Control": "no-store" });
  response.end(text);
}

export async function answerFile(
  response: ServerResponse,
  { file, stats: { size } }: FoundFile,
): Promise<void> {
  response.setHeader("Content-Length", size);
  if (response.req.method === "HEAD" || size === 0) return void response.end();
  // If the file shrinks meanwhile, the response must fail, or the browser would wait for the rest.
  response.strictContentLength = true;
  await pipeline(createReadStream(file, { end: size - 1 }), response, { end: false });
  response.end();
}
