// A sketch's history, in the library's database. Each call rejects if the storage is full or forbidden.
import * as v from "valibot";
import { Format } from "../formats/format";
import { MIGRATIONS } from "../formats/migrations";
import type { Files } from "../sketch/file-rules";
import { sameFiles, sketchSchema } from "../sketch/sketch";
import { allOf } from "../storage/database";
import { timeMs } from "./draft-record";
import { HISTORY, openLibrary } from "./store";

const version = v.object({ atMs: timeMs, files: sketchSchema.entries.files, wasRun: v.boolean() });
export const historyFormat = new Format(version, MIGRATIONS.history);

/** The files of a run that took over, or edits that were not run before a version from the history replaced them. */
export type Version = v.InferOutput<typeof version>;

type Key = [sketchId: string, atMs: number, characters: number];

/** Past either limit, a sketch's oldest versions are deleted. */
const MOST_VERSIONS = 2_000;
const MOST_CHARACTERS = 20_000_000;

/** The newest first. */
export async function readVersions(sketchId: string): Promise<Version[]> {
  const stored = await (await openLibrary()).getAll(HISTORY, allOf(sketchId));
  return stored
    .map((each) => historyFormat.read(each))
    .filter((each) => typeof each === "object")
    .reverse();
}

/** Adds a version, unless its files are the same as the newest one's. */
export async function addVersion(sketchId: string, added: Files, wasRun: boolean): Promise<void> {
  const { store, done } = (await openLibrary()).transaction(HISTORY, "readwrite");
  async function write(): Promise<void> {
    const keys = ((await store.getAllKeys(allOf(sketchId))) as Key[]).reverse();
    const newest = keys[0] && historyFormat.read(await store.get(keys[0]));
    if (typeof newest === "object" && sameFiles(newest.files, added) && (newest.wasRun || !wasRun)) return;
    const characters = Object.values(added).reduce((sum, text) => sum + text.length, 0);
    const atMs = Math.max(Date.now(), (keys[0]?.[1] ?? 0) + 1);
    await store.put(historyFormat.write({ sketchId, atMs, characters, files: added, wasRun }));
    let total = characters;
    const surplus = keys.filter(
      (key, index) => (total += key[2]) > MOST_CHARACTERS || index + 1 >= MOST_VERSIONS,
    );
    await Promise.all(surplus.map((key) => store.delete(key)));
  }
  await Promise.all([write(), done]);
}
