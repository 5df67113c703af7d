// Assets in IndexedDB, as docs/formats.md describes. Each call rejects if the storage is full or forbidden.
import { type IDBPDatabase, openDB } from "idb";
import { keyOf } from "../../runtime/assets/key";
import type { AssetFile } from "../../sandbox/protocol/commands";

const STORE = "assets";
const VERSION = 1;

const allOf = (sketchId: string): IDBKeyRange => IDBKeyRange.bound([sketchId], [sketchId, []]);

async function withDatabase<Result>(use: (database: IDBPDatabase) => Promise<Result>): Promise<Result> {
  const database = await openDB("attacca.assets", VERSION, {
    upgrade: (fresh) => void fresh.createObjectStore(STORE, { keyPath: ["sketchId", "key"] }),
  });
  return use(database).finally(() => database.close());
}

export function readAssets(sketchId: string): Promise<AssetFile[]> {
  return withDatabase((database) => database.getAll(STORE, allOf(sketchId)));
}

export async function writeAssets(sketchId: string, files: AssetFile[]): Promise<void> {
  await withDatabase((database) =>
    Promise.all(files.map((file) => database.put(STORE, { ...file, sketchId, key: keyOf(file.name) }))),
  );
}

export function deleteAsset(sketchId: string, name: string): Promise<void> {
  return withDatabase((database) => database.delete(STORE, [sketchId, keyOf(name)]));
}

/** The answer undoes it, for the sketch of the id that it is given. */
export function deleteAssetsOf(sketchId: string): (restoredId: string) => void {
  const deleted = withDatabase(async (database) => {
    const files = (await database.getAll(STORE, allOf(sketchId))) as AssetFile[];
    await database.delete(STORE, allOf(sketchId));
    return files;
  }).catch(() => []);
  return (restoredId) => void deleted.then((files) => writeAssets(restoredId, files));
}
