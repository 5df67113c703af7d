import { type IDBPDatabase, openDB } from "idb";

/** A database can hang, as behind another tab that upgrades it. Nothing waits for it longer than this. */
const PATIENCE_MS = 4000;

/** All keys that are arrays beginning with a sketch's id. */
export const allOf = (sketchId: string): IDBKeyRange => IDBKeyRange.bound([sketchId], [sketchId, []]);

/** Gives the way to one database, which is opened at its first use and again after a failure. */
export function database(
  name: string,
  version: number,
  create: (fresh: IDBPDatabase) => void,
): () => Promise<IDBPDatabase> {
  let opening: Promise<IDBPDatabase> | undefined;
  const forget = (): void => (opening = undefined);
  return () =>
    (opening ??= new Promise<IDBPDatabase>((resolve, reject) => {
      setTimeout(reject, PATIENCE_MS, new DOMException("The storage does not answer.", "TimeoutError"));
      const blocking = (_old: number, _new: number | null, { target }: Event): void => {
        (target as IDBDatabase).close();
        forget();
      };
      openDB(name, version, { upgrade: create, blocking, terminated: forget }).then(resolve, reject);
    }).catch((error) => (forget(), Promise.reject(error))));
}
