import { createHash } from "node:crypto";
import { basename } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Listing } from "../../app/features/folder/listing";
import { type Scan, scanFolder } from "./scan";
import { settle } from "./settle";

const SCAN_EVERY_MS = 40;
/** A large folder is scanned less often, to leave the processor to the sound. */
const REST_PER_FILE_MS = 0.3;

const hashOf = (value: unknown): string =>
  createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 12);

/**
 * Scans a folder for as long as a page waits for it to change. Unlike the system's events, that also works
 * on network drives and in containers, and after the folder itself has been replaced.
 */
export class Watcher {
  #latest: Scan;
  /** What pages are told: the changes that two scans have agreed on. */
  #settled: Scan;
  #nextScan: Promise<void> | undefined;

  constructor(private readonly folder: string) {
    this.#latest = scanFolder(folder);
    this.#settled = this.#latest;
  }

  has(path: string): boolean {
    return this.#settled.entries.some((entry) => entry.path === path);
  }

  /** Returns the folder's listing as soon as it differs from a revision, or once `keepsWaiting` is false. */
  async after(revision: string | null, keepsWaiting: () => boolean): Promise<Listing> {
    // The last scan may be from long ago, and it takes two to settle.
    await this.#scanSoon();
    for (;;) {
      await this.#scanSoon();
      const { entries, links, problem } = this.#settled;
      const content = { id: hashOf(this.folder), name: basename(this.folder), entries, links, problem };
      const listing = { ...content, revision: hashOf(content) };
      if (listing.revision !== revision || !keepsWaiting()) return listing;
    }
  }

  /** All waiting pages share one scan. */
  #scanSoon(): Promise<void> {
    const restMs = SCAN_EVERY_MS + REST_PER_FILE_MS * this.#latest.seen;
    this.#nextScan ??= sleep(restMs).then(() => {
      this.#nextScan = undefined;
      const scan = scanFolder(this.folder);
      this.#settled = settle(this.#settled, this.#latest, scan);
      this.#latest = scan;
    });
    return this.#nextScan;
  }
}
