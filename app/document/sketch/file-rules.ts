import { received } from "../../../runtime/errors/received";
import { ENTRY_FILE } from "../../../sandbox/protocol/program";
import { SOURCE_FILES } from "./limits";

/** A sketch's source by file name. */
export type Files = Record<string, string>;

/** Where a sketch starts. */
export const MAIN_FILE = ENTRY_FILE;
export const NAME_CHARACTERS = 100;
export const PAST_THE_LIMIT = `A sketch is limited to 2 MB of source in ${SOURCE_FILES} files.`;

export const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);

/** Hidden files and others that systems and tools leave in folders. */
export const IGNORED_FILES = /(^|\/)(\.(?!\.?\/)|__MACOSX\/|node_modules\/|(Thumbs\.db|desktop\.ini)$)|\/$/i;

/** With its folders, if it came in one. */
export const pathOfFile = (file: File): string => (file.webkitRelativePath || file.name).normalize("NFC");

/** A zip inside a folder is one of its files, and is not unpacked. */
export const isZip = (file: File): boolean => /\.zip$/i.test(file.name) && !file.webkitRelativePath;
export const isSource = (name: string): boolean => /\.m?[jt]s$/i.test(name);

/** Why a value from outside is not a sketch's files, if it is not. */
export function faultInShape(files: unknown): string | undefined {
  if (typeof files !== "object" || files === null || Array.isArray(files)) {
    return `A sketch is a string or an object such as { "main.ts": "…" }, but this is ${received(files)}.`;
  }
  for (const [name, text] of Object.entries(files)) {
    if (name === "" || name.length > NAME_CHARACTERS) {
      return `A file's name has 1 to ${NAME_CHARACTERS} characters, but one is ${received(name)}.`;
    }
    if (typeof text !== "string")
      return `The file ${received(name)} must be a string, but is ${received(text)}.`;
  }
  return Object.hasOwn(files, MAIN_FILE)
    ? undefined
    : `A sketch starts at "${MAIN_FILE}", but has no such file.`;
}

/** What the user typed as a file's name, with `.ts` where they left it out. */
export function completeName(typed: string): string {
  const name = typed.trim();
  return name === "" || name.includes(".") ? name : `${name}.ts`;
}

/** Why a tab cannot have this name beside the `others`, if it cannot. */
export function faultInName(name: string, others: string[]): string | undefined {
  if (!/^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]*\.ts$/u.test(name) || name.length > NAME_CHARACTERS) {
    return `${received(name)} cannot name a file. Use letters, digits, - and _, as in "bass-line.ts".`;
  }
  // Some file systems ignore letter case, and a sketch should be able to live on any.
  const taken = others.find((other) => other.toLowerCase() === name.toLowerCase());
  if (taken) return `There is already a file ${received(taken)}. Choose another name.`;
  return others.length >= SOURCE_FILES ? PAST_THE_LIMIT : undefined;
}
