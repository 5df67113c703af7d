import { existsSync, lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { codeOf, Refusal } from "../errors/refusal";

const TYPES_FOLDER = ".attacca";
/** Marks the folder as one that may be replaced. It also keeps it out of the user's repository. */
const MARK = {
  name: ".gitignore",
  text: "# Written by attacca --types, which replaces this whole folder.\n*\n",
};
const BASE_CONFIG = `./${TYPES_FOLDER}/tsconfig.json`;
const EXTENDS = `"extends": "${BASE_CONFIG}"`;

/**
 * Writes the declarations into a sketch's folder, and overwrites nothing of the user's. `archive` is a JSON file
 * that maps each path to its text. Returns what to tell the user.
 */
export function writeTypes(folder: string, archive: string): string {
  const files = JSON.parse(readFileSync(archive, "utf8")) as Record<string, string>;
  const typesFolder = join(folder, TYPES_FOLDER);
  try {
    removeOldTypes(typesFolder);
    for (const [path, text] of Object.entries({ [MARK.name]: MARK.text, ...files })) {
      mkdirSync(dirname(join(typesFolder, path)), { recursive: true });
      writeFileSync(join(typesFolder, path), text);
    }
    return `Wrote the declarations to ${typesFolder}.\n${writeConfig(join(folder, "tsconfig.json"))}`;
  } catch (error) {
    if (!codeOf(error)) throw error;
    throw new Refusal(`The declarations could not be written: ${(error as Error).message}.`);
  }
}

function removeOldTypes(typesFolder: string): void {
  const stats = lstatSync(typesFolder, { throwIfNoEntry: false });
  if (!stats) return;
  const mark = join(typesFolder, MARK.name);
  if (!stats.isDirectory() || !existsSync(mark) || readFileSync(mark, "utf8") !== MARK.text) {
    throw new Refusal(
      `${typesFolder} was not written by this command, so it is left alone. Move it, and try again.`,
    );
  }
  rmSync(typesFolder, { recursive: true });
}

function writeConfig(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })) {
    writeFileSync(path, `{ ${EXTENDS} }\n`, { flag: "wx" });
    return "Wrote a tsconfig.json that uses them.";
  }
  return readFileSync(path, "utf8").includes(BASE_CONFIG)
    ? "Your tsconfig.json uses them."
    : `Your tsconfig.json was left as it is. To use them, add this to it: ${EXTENDS}`;
}
