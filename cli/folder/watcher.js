import { createHash } from "node:crypto";
import { basename } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { scanFolder } from "./scan.js";
import { settle } from "./settle.js";

/** @typedef {import("../../app/features/folder/listing").Listing} Listing */

const SCAN_EVERY_MS = 40;
/** A large folder is scanned less often, so that the sound keeps the processor. */
const REST_PER_FILE_MS = 0.3;

/** @param {unknown} value */
const hashOf = (value) => createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 12);

/**
 * Scans a folder for as long as a page waits for it to change. Unlike the system's events, that also works
 * on network drives and in containers, and after the folder itself has been replaced.
 */
export class Watcher {
  #folder;
  #latest;
  #settled;
  /** @type {Promise<void> | undefined} */
  #nextScan;

  /** @param {string} folder */
  constructor(folder) {
    this.#folder = folder;
    this.#settled = this.#latest = scanFolder(folder);
  }

  /** @param {string} path */
  has(path) {
    return this.#settled.entries.some((entry) => entry.path === path);
  }

  /**
   * The folder, as soon as it differs from a revision, or as it is when the wait is called off.
   * @param {string | null} revision
   * @param {() => boolean} keepsWaiting
   * @returns {Promise<Listing>}
   */
  async after(revision, keepsWaiting) {
    // The last scan may be from long ago, and it takes two to settle.
    await this.#scanSoon();
    for (;;) {
      await this.#scanSoon();
      const { entries, links, problem } = this.#settled;
      const content = { id: hashOf(this.#folder), name: basename(this.#folder), entries, links, problem };
      const listing = { ...content, revision: hashOf(content) };
      if (listing.revision !== revision || !keepsWaiting()) return listing;
    }
  }

  /** All waiting pages share one scan. */
  #scanSoon() {
    const restMs = SCAN_EVERY_MS + REST_PER_FILE_MS * this.#latest.seen;
    return (this.#nextScan ??= sleep(restMs).then(() => {
      this.#nextScan = undefined;
      const scan = scanFolder(this.#folder);
      this.#settled = settle(this.#settled, this.#latest, scan);
      this.#latest = scan;
    }));
  }
}
