import { type IDBPDatabase, type IDBPTransaction, openDB } from "idb";
import { latestVersion } from "../formats/format";

/** A database can hang, as behind another tab that upgrades it. Nothing waits for it longer than this. */
const TIME_LIMIT_MS = 4000;

/** Maps each version of a database, from 1 on, to the step that makes it from the version before. */
type DatabaseSteps = Record<
  number,
  (database: IDBPDatabase, transaction: IDBPTransaction<unknown, string[], "versionchange">) => unknown
>;

/** All keys that are arrays beginning with a sketch's id. */
export const allOf = (sketchId: string): IDBKeyRange => IDBKeyRange.bound([sketchId], [sketchId, []]);

/** Gives a function that opens the database at its first call, and again after a failure. */
export function database(name: string, steps: DatabaseSteps): () => Promise<IDBPDatabase> {
  let opening: Promise<IDBPDatabase> | undefined;
  const forget = (): void => (opening = undefined);

  function open(): Promise<IDBPDatabase> {
    const latest = latestVersion(steps);
    return openDB(name, latest, {
      async upgrade(upgrading, storedVersion, _, transaction) {
        try {
          for (let next = storedVersion + 1; next <= latest; next++)
            await steps[next]!(upgrading, transaction);
        } catch {
          // The database stays as it was, and opening it fails.
          transaction.done.catch(() => undefined);
          transaction.abort();
        }
      },
      blocking(_stored, _wanted, { target }) {
        (target as IDBDatabase).close();
        forget();
      },
      terminated: forget,
    });
  }

  return () =>
    (opening ??= new Promise<IDBPDatabase>((resolve, reject) => {
      setTimeout(reject, TIME_LIMIT_MS, new DOMException("The storage does not answer.", "TimeoutError"));
      open().then(resolve, reject);
    }).catch((error) => {
      forget();
      throw error;
    }));
}
