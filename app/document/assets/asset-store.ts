// Assets in IndexedDB, as docs/formats.md describes. Each call rejects if the storage is full or forbidden.
import { keyOf } from "../../../runtime/assets/key";
import type { AssetFile } from "../../../sandbox/protocol/commands";
import { allOf, database } from "../storage/database";

const STORE = "assets";

// The database's version is that of its records too.
const open = database("attacca.assets", {
  1: (fresh) => fresh.createObjectStore(STORE, { keyPath: ["sketchId", "key"] }),
});

/** Damaged records are left out. */
export async function readAssets(sketchId: string): Promise<AssetFile[]> {
  const stored = (await (await open()).getAll(STORE, allOf(sketchId))) as AssetFile[];
  return stored
    .filter(({ name, blob }) => typeof name === "string" && blob instanceof Blob)
    .map(({ name, version, blob }) => ({ name, version, blob }));
}

export async function writeAssets(sketchId: string, files: AssetFile[]): Promise<void> {
  for (const file of files) await (await open()).put(STORE, { ...file, sketchId, key: keyOf(file.name) });
}

/** Deletes one asset, or without a name all of the sketch's. */
export async function deleteAssets(sketchId: string, name?: string): Promise<void> {
  await (await open()).delete(STORE, name === undefined ? allOf(sketchId) : [sketchId, keyOf(name)]);
}
