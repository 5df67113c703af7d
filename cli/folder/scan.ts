import { lstatSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { FolderEntry, Listing } from "../../app/features/folder/listing";
import { IMAGE_NAME, SOUND_NAME } from "../../runtime/assets/kinds";
import { ENTRY_FILE } from "../../sandbox/protocol/program";
import { versionOf } from "../files/file-inside";
import { codeOf, Refusal } from "../errors/refusal";
import { namedFiles } from "./named-files";

export interface Scan extends Pick<Listing, "entries" | "links" | "problem"> {
  /** How many names were read, also those that are not served. */
  seen: number;
}

const SOURCE = /(?<!\.d)\.[jt]s$/;
const SONG_OR_VIDEO = /\.(webm|mp4|m4v|mov|ogv|midi?|kar|rmi|smf|sf[23]|dls)$/i;
const SKIPPED = /^\.|^node_modules$|^__MACOSX$|\\/;
const MOST_NAMES = 5_000;

/** The real path of the folder that the user named. */
export function findFolder(name: string): string {
  let isFolder: boolean;
  try {
    isFolder = statSync(name).isDirectory();
  } catch (error) {
    const why = codeOf(error) === "ENOENT" ? "does not exist" : `cannot be read (${codeOf(error)})`;
    throw new Refusal(
      `The folder "${name}" ${why}. Name a folder with a ${ENTRY_FILE}, or none for the playground.`,
    );
  }
  if (!isFolder)
    throw new Refusal(`"${name}" is a file. Name the folder with its ${ENTRY_FILE}: "${dirname(name)}".`);
  return realpathSync(name);
}

/** The sketch's files in a folder and below it, those nearest the top first. */
export function scanFolder(folder: string): Scan {
  const scan: Scan = { entries: [], links: [], seen: 0 };
  const prefixes = [""];
  const others: FolderEntry[] = [];
  for (const prefix of prefixes) {
    const names = unlessGone(() => readdirSync(join(folder, prefix))) ?? [];
    scan.seen += names.length;
    if (scan.seen > MOST_NAMES) {
      const problem = `${folder} holds more than ${MOST_NAMES.toLocaleString("en")} files. Give the sketch a folder of its own.`;
      return { entries: [], links: [], seen: MOST_NAMES, problem };
    }
    for (const name of names.sort()) {
      if (SKIPPED.test(name)) continue;
      const path = prefix + name;
      const stats = unlessGone(() => lstatSync(join(folder, path)));
      const kind = kindOf(path);
      if (stats?.isDirectory()) prefixes.push(`${path}/`);
      else if (stats?.isSymbolicLink()) scan.links.push(path);
      else if (stats?.isFile())
        (kind ? scan.entries : others).push({
          path,
          kind: kind ?? "asset",
          bytes: stats.size,
          version: versionOf(stats),
        });
    }
  }
  const sources = scan.entries.filter(({ kind }) => kind === "source");
  scan.entries.push(...namedFiles(folder, sources, others));
  if (scan.entries.some(({ path }) => path === ENTRY_FILE)) return scan;
  const why = scan.links.includes(ENTRY_FILE)
    ? "is a symbolic link, and those are not followed"
    : "is missing";
  return { ...scan, problem: `A sketch starts at ${ENTRY_FILE}, but ${join(folder, ENTRY_FILE)} ${why}.` };
}

/** Any other file is served only if the source names it, since a folder may hold private ones. */
function kindOf(path: string): "source" | "asset" | undefined {
  if (SOURCE.test(path)) return "source";
  return [SOUND_NAME, SONG_OR_VIDEO, IMAGE_NAME].some((kind) => kind.test(path)) ? "asset" : undefined;
}

/** Returns nothing for a file that was removed while the folder was being read. */
function unlessGone<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
