import { existsSync, lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { codeOf, Refusal } from "../refusal.js";

const OWN_FOLDER = ".attacca";
/** Marks the folder as one that may be replaced. It also keeps it out of the user's repository. */
const MARK = {
  name: ".gitignore",
  text: "# Written by attacca --types, which replaces this whole folder.\n*\n",
};
const BASE_CONFIG = `./${OWN_FOLDER}/tsconfig.json`;
const EXTENDS = `"extends": "${BASE_CONFIG}"`;

/**
 * Writes the declarations into a sketch's folder, and overwrites nothing of the user's.
 * @param {string} folder
 * @param {string} archive a JSON file with each file's text by its path
 * @returns {string} what to tell the user
 */
export function writeTypes(folder, archive) {
  /** @type {Record<string, string>} */
  const files = JSON.parse(readFileSync(archive, "utf8"));
  const own = join(folder, OWN_FOLDER);
  try {
    clear(own);
    for (const [path, text] of Object.entries({ [MARK.name]: MARK.text, ...files })) {
      mkdirSync(dirname(join(own, path)), { recursive: true });
      writeFileSync(join(own, path), text);
    }
    return `Wrote the declarations to ${own}.\n${writeConfig(join(folder, "tsconfig.json"))}`;
  } catch (error) {
    if (!codeOf(error)) throw error;
    throw new Refusal(`The declarations could not be written: ${/** @type {Error} */ (error).message}.`);
  }
}

/** @param {string} own */
function clear(own) {
  const stats = lstatSync(own, { throwIfNoEntry: false });
  if (!stats) return;
  const mark = join(own, MARK.name);
  if (!stats.isDirectory() || !existsSync(mark) || readFileSync(mark, "utf8") !== MARK.text) {
    throw new Refusal(`${own} was not written by this command, so it is left alone. Move it, and try again.`);
  }
  rmSync(own, { recursive: true });
}

/** @param {string} path */
function writeConfig(path) {
  if (!lstatSync(path, { throwIfNoEntry: false })) {
    writeFileSync(path, `{ ${EXTENDS} }\n`, { flag: "wx" });
    return "Wrote a tsconfig.json that uses them.";
  }
  return readFileSync(path, "utf8").includes(BASE_CONFIG)
    ? "Your tsconfig.json uses them."
    : `Your tsconfig.json was left as it is. To use them, add this to it: ${EXTENDS}`;
}
