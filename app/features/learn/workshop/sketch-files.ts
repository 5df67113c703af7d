import { received } from "../../../../runtime/errors/received";
import { faultInShape, type Files, folderOf, MAIN_FILE } from "../../../document/sketch/file-rules";
import { resolve } from "./paths";
import type { Handout } from "./workshop";

const IMPORT =
  /^[ \t]*(?:(?:import|export|\})[^"'\n]*?from|import) ?["'](\.\.?\/[^"'\n]+)["']|\bimport\(["'](\.\.?\/[^"'\n]+)["']/gm;

/** A sketch that starts with the source at `path`, with the files that it imports. Throws a message for the user. */
export function sketchFiles(path: string, source: string, texts: Handout["texts"]): Files {
  const folder = folderOf(path);
  const sources = new Map([[path, source]]);
  for (const [from, text] of sources) {
    for (const [, direct, dynamic] of text.matchAll(IMPORT)) {
      const written = direct ?? dynamic!;
      const stem = resolve(from, written).replace(/\.[jt]s$/, "");
      const file = texts.find(({ name }) => name === `${stem}.ts` || name === `${stem}.js`);
      // The compiler names what is missing, and adding it may be the task.
      if (!file || sources.has(file.name)) continue;
      if (!file.name.startsWith(folder) || stem === `${folder}main`) {
        throw new Error(
          `${received(from)} imports ${received(written)}. A sketch imports files from its own folder ` +
            `or below, and none that is named ${MAIN_FILE}.`,
        );
      }
      sources.set(file.name, file.text);
    }
  }
  const nameOf = (each: string): string =>
    each === path ? MAIN_FILE : each.slice(folder.length).replace(/\.js$/, ".ts");
  const files = Object.fromEntries([...sources].map(([each, text]) => [nameOf(each), text]));
  const fault = faultInShape(files);
  if (fault) throw new Error(fault);
  return files;
}
