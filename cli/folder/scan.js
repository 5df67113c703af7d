import { lstatSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { versionOf } from "../inside.js";
import { codeOf, Refusal } from "../refusal.js";

/** @typedef {import("../../app/features/folder/listing").Listing} Listing */
/** @typedef {Pick<Listing, "entries" | "links" | "problem"> & { seen: number }} Scan `seen` counts all names */

const SOURCE = /(?<!\.d)\.[jt]s$/;
/** Only what a sketch can use is served, which also leaves out editors' temporary files. */
const ASSET =
  /\.(wav|mp3|og[ga]|opus|flac|m4a|aac|aiff?|web[am]|mp4|midi?|kar|rmi|smf|sf[23]|dls|a?png|jpe?g|gif|webp|avif|bmp|svg)$/i;
const SKIPPED = /^\.|^node_modules$|^__MACOSX$|\\/;
const MOST_NAMES = 5_000;

/**
 * The real path of the folder that the user named.
 * @param {string} name
 */
export function findFolder(name) {
  let isFolder;
  try {
    isFolder = statSync(name).isDirectory();
  } catch (error) {
    const why = codeOf(error) === "ENOENT" ? "does not exist" : `cannot be read (${codeOf(error)})`;
    throw new Refusal(
      `The folder "${name}" ${why}. Name a folder with a main.ts, or none for the playground.`,
    );
  }
  if (!isFolder)
    throw new Refusal(`"${name}" is a file. Name the folder with its main.ts: "${dirname(name)}".`);
  return realpathSync(name);
}

/**
 * The sketch's files in a folder and below it, those nearest the top first.
 * @param {string} folder
 * @returns {Scan}
 */
export function scanFolder(folder) {
  /** @type {Scan} */
  const scan = { entries: [], links: [], seen: 0 };
  const prefixes = [""];
  for (const prefix of prefixes) {
    const names = unlessGone(() => readdirSync(join(folder, prefix))) ?? [];
    if ((scan.seen += names.length) > MOST_NAMES) {
      const problem = `${folder} holds more than ${MOST_NAMES.toLocaleString("en")} files. Give the sketch a folder of its own.`;
      return { entries: [], links: [], seen: MOST_NAMES, problem };
    }
    for (const path of names.sort().flatMap((name) => (SKIPPED.test(name) ? [] : prefix + name))) {
      const stats = unlessGone(() => lstatSync(join(folder, path)));
      const kind = SOURCE.test(path) ? "source" : ASSET.test(path) ? "asset" : undefined;
      if (stats?.isDirectory()) prefixes.push(`${path}/`);
      else if (stats?.isSymbolicLink()) scan.links.push(path);
      else if (kind && stats?.isFile())
        scan.entries.push({ path, kind, bytes: stats.size, version: versionOf(stats) });
    }
  }
  if (scan.entries.some(({ path }) => path === "main.ts")) return scan;
  const why = scan.links.includes("main.ts")
    ? "is a symbolic link, and those are not followed"
    : "is missing";
  return { ...scan, problem: `A sketch starts at main.ts, but ${join(folder, "main.ts")} ${why}.` };
}

/**
 * Files come and go while the folder is read.
 * @template Value
 * @param {() => Value} read
 */
function unlessGone(read) {
  try {
    return read();
  } catch {
    return undefined;
  }
}
