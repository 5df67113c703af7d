import { isOwnHost } from "../addresses.js";
import { answerFile, answerText } from "../answer.js";
import { fileInside, versionOf } from "../inside.js";
import { Watcher } from "./watcher.js";

/** Browsers and proxies give up on a request that is silent for long. */
const LONGEST_WAIT_MS = 25_000;

/** Answers the page about the watched folder; app/features/folder/folder-client.ts is the other end. */
export class FolderFiles {
  #folder;
  #host;
  #watcher;

  /**
   * @param {string} folder
   * @param {string} host what the server listens on
   */
  constructor(folder, host) {
    this.#folder = folder;
    this.#host = host;
    this.#watcher = new Watcher(folder);
  }

  /**
   * An empty path asks for the listing that comes `after` a revision; any other for a `version` of a file.
   * @param {string} path
   * @param {URLSearchParams} query
   * @param {import("node:http").ServerResponse} response
   */
  async answer(path, query, response) {
    // Another site may not even load these as its own scripts or images.
    response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
    if (!isOwnHost(response.req.headers.host, this.#host)) {
      const text =
        "The watched folder is not served under this name. Use an address that the attacca command printed.";
      return answerText(response, 403, text);
    }
    if (path === "") {
      const untilMs = performance.now() + LONGEST_WAIT_MS;
      const keepsWaiting = () => !response.destroyed && performance.now() < untilMs;
      const listing = await this.#watcher.after(query.get("after"), keepsWaiting);
      return answerText(response, 200, JSON.stringify(listing), "application/json");
    }
    const found = this.#watcher.has(path) && (await fileInside(this.#folder, path));
    if (!found || versionOf(found.stats) !== query.get("version"))
      return answerText(response, 404, "Not found.");
    response.setHeader("Content-Type", "application/octet-stream").setHeader("Cache-Control", "no-store");
    return answerFile(response, found);
  }
}
