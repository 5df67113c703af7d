import { keyOf } from "../../../runtime/assets/key";
import type { AssetFile } from "../../../sandbox/protocol/commands";
import { checkAsset } from "../../document/assets/limit";

import { type Files, MAIN_FILE, PAST_THE_LIMIT } from "../../document/sketch/file-rules";
import { SOURCE_BYTES, SOURCE_FILES } from "../../document/sketch/limits";
import type { FolderEntry, Listing } from "./listing";

export interface FolderSketch {
  files: Files;
  assets: AssetFile[];
  /** What was left out, and why. */
  warnings: string[];
}

/** `unread` is the path of a file that is worth another try. */
type Reading = FolderSketch | { problem: string } | { unread: string };

/** UTF-16 takes two bytes for most characters. The compiler holds the decoded text to the limit itself. */
const SOURCE_BYTES_ON_DISK = 2 * SOURCE_BYTES;

const keyOfEntry = ({ path, version }: FolderEntry): string => `${version} ${path}`;

/** Makes a sketch of a listing, and fetches only the files that have changed. */
export class FolderReader {
  readonly #blobs = new Map<string, Blob>();

  constructor(private readonly fetchFile: (entry: FolderEntry) => Promise<Blob | undefined>) {}

  async read({ entries, links, problem }: Listing): Promise<Reading> {
    if (problem) return { problem };
    const sources = entries.filter(({ kind }) => kind === "source");
    const sourceBytes = sources.reduce((sum, { bytes }) => sum + bytes, 0);
    if (sources.length > SOURCE_FILES || sourceBytes > SOURCE_BYTES_ON_DISK)
      return { problem: PAST_THE_LIMIT };
    const { chosen, warnings } = chooseAssets(entries.filter(({ kind }) => kind === "asset"));
    if (links.length > 0) warnings.push(`Symbolic links are not followed: ${links.join(", ")}.`);

    const blobs = await this.#fetchAll([...sources, ...chosen]);
    const unread = sources.find((entry) => !blobs.has(keyOfEntry(entry)));
    if (unread) return { unread: unread.path };
    const { decodeSource } = await import("../../../runtime/assets/decode-text");
    // The first file is the first tab.
    const files: Files = { [MAIN_FILE]: "" };
    for (const entry of sources) {
      const { text, doubt } = decodeSource(new Uint8Array(await blobs.get(keyOfEntry(entry))!.arrayBuffer()));
      files[entry.path] = text;
      if (doubt) warnings.push(`${entry.path} ${doubt}`);
    }
    const assets = chosen.flatMap((entry) => {
      const blob = blobs.get(keyOfEntry(entry));
      if (!blob) warnings.push(`${entry.path} could not be read.`);
      return blob ? [{ name: entry.path, version: entry.version, blob }] : [];
    });
    return { files, assets, warnings };
  }

  async #fetchAll(entries: FolderEntry[]): Promise<Map<string, Blob>> {
    const wanted = new Set(entries.map(keyOfEntry));
    for (const key of this.#blobs.keys()) if (!wanted.has(key)) this.#blobs.delete(key);
    // One at a time: a browser refuses thousands of requests at once, and a sample library can be that many.
    for (const entry of entries) {
      const blob = this.#blobs.get(keyOfEntry(entry)) ?? (await this.fetchFile(entry));
      if (blob) this.#blobs.set(keyOfEntry(entry), blob);
    }
    return this.#blobs;
  }
}

/** Names ignore letter case, so of two that differ only in that, the first is taken. */
function chooseAssets(entries: FolderEntry[]): { chosen: FolderEntry[]; warnings: string[] } {
  const byName = new Map<string, FolderEntry>();
  const warnings: string[] = [];
  for (const entry of entries) {
    const key = keyOf(entry.path);
    try {
      checkAsset(entry.path, { size: entry.bytes } as Blob);
      if (byName.has(key)) warnings.push(`${entry.path} is left out: ${byName.get(key)!.path} has its name.`);
      else byName.set(key, entry);
    } catch (error) {
      warnings.push((error as Error).message);
    }
  }
  return { chosen: [...byName.values()], warnings };
}
