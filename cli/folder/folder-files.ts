import type { ServerResponse } from "node:http";
import { isOwnHost } from "../http/addresses";
import { answerFile, answerText } from "../http/answer";
import { fileInside, versionOf } from "../files/file-inside";
import { Watcher } from "./watcher";

/** Browsers and proxies give up on a request that is silent for long. */
const LONGEST_WAIT_MS = 25_000;

/** Answers the page about the watched folder. The page's `FolderClient` is the other end. */
export class FolderFiles {
  readonly #watcher: Watcher;

  /** `host` is what the server listens on. */
  constructor(
    private readonly folder: string,
    private readonly host: string,
  ) {
    this.#watcher = new Watcher(folder);
  }

  /** An empty path asks for the listing that comes `after` a revision. Any other asks for a `version` of a file. */
  async answer(path: string, query: URLSearchParams, response: ServerResponse): Promise<void> {
    // Another site may not even load these as its own scripts or images.
    response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
    if (!isOwnHost(response.req.headers.host, this.host)) {
      const text =
        "The watched folder is not served under this name. Use an address that the attacca command printed.";
      return answerText(response, 403, text);
    }
    if (path === "") {
      const untilMs = performance.now() + LONGEST_WAIT_MS;
      const keepsWaiting = (): boolean => !response.destroyed && performance.now() < untilMs;
      const listing = await this.#watcher.after(query.get("after"), keepsWaiting);
      return answerText(response, 200, JSON.stringify(listing), "application/json");
    }
    const found = this.#watcher.has(path) && (await fileInside(this.folder, path));
    if (!found || versionOf(found.stats) !== query.get("version"))
      return answerText(response, 404, "Not found.");
    response.setHeader("Content-Type", "application/octet-stream").setHeader("Cache-Control", "no-store");
    return answerFile(response, found);
  }
}
