// The library in IndexedDB, as docs/formats.md describes. Each call rejects if the storage is full or forbidden.
import type { Unreadable } from "../formats/format";
import { allOf, database } from "../storage/database";
import { draftFormat, type DraftRecord } from "./draft-record";

const SKETCHES = "sketches";
export const HISTORY = "history";
const THUMBNAILS = "thumbnails";

export const openLibrary = database("attacca.library", {
  1(fresh) {
    fresh.createObjectStore(SKETCHES, { keyPath: "id" });
    fresh.createObjectStore(HISTORY, { keyPath: ["sketchId", "atMs", "characters"] });
    fresh.createObjectStore(THUMBNAILS);
  },
});

export async function readDraft(id: string): Promise<DraftRecord | Unreadable | undefined> {
  const stored: unknown = await (await openLibrary()).get(SKETCHES, id);
  return stored === undefined ? undefined : draftFormat.read(stored);
}

export async function readDrafts(): Promise<(DraftRecord | Unreadable)[]> {
  return (await (await openLibrary()).getAll(SKETCHES)).map((stored) => draftFormat.read(stored));
}

/** Stores the draft, unless that would overwrite a revision that is not `known`. Returns whether it was stored. */
export async function writeDraft(record: DraftRecord, known: string[]): Promise<boolean> {
  const { store, done } = (await openLibrary()).transaction(SKETCHES, "readwrite");
  async function write(): Promise<boolean> {
    const stored: unknown = await store.get(record.id);
    const present = stored === undefined ? record : draftFormat.read(stored);
    if (typeof present === "string") return false;
    const mayWrite = [record.revision, ...known].includes(present.revision);
    if (mayWrite) await store.put(draftFormat.write(record));
    return mayWrite;
  }
  // A full storage shows only when the transaction ends.
  const [written] = await Promise.all([write(), done]);
  return written;
}

export async function readThumbnail(id: string): Promise<Blob | undefined> {
  const stored: unknown = await (await openLibrary()).get(THUMBNAILS, id);
  return stored instanceof Blob ? stored : undefined;
}

export async function writeThumbnail(id: string, picture: Blob): Promise<void> {
  await (await openLibrary()).put(THUMBNAILS, picture, id);
}

/** Deletes a sketch with its history and thumbnail. Returns a function that puts those two back. */
export async function deleteDraft(id: string): Promise<(restoredId: string) => Promise<void>> {
  const library = await openLibrary();
  const [versions, picture] = await Promise.all([library.getAll(HISTORY, allOf(id)), readThumbnail(id)]);
  await Promise.all([
    library.delete(SKETCHES, id),
    library.delete(HISTORY, allOf(id)),
    library.delete(THUMBNAILS, id),
  ]);
  return async (sketchId) => {
    const reopened = await openLibrary();
    await Promise.all(versions.map((version: object) => reopened.put(HISTORY, { ...version, sketchId })));
    if (picture) await writeThumbnail(sketchId, picture);
  };
}
