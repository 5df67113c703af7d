import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { FolderEntry } from "../../app/features/folder/listing";
import { plainPath } from "../../runtime/assets/address";
import { decodeText } from "../../runtime/assets/decode-text";
import { keyOf } from "../../runtime/assets/key";

/** A file's name in quotes, in CSS's `url(…)`, or after an OBJ model's `mtllib`. */
const NAMES = [
  /(?<=["'`])[^"'`\n]+?\.\w+(?=(\?\w+)?["'`])/g,
  /(?<=url\()[^"')\n]+/g,
  /(?<=^mtllib +).+\.mtl/gim,
];
/** A model names the files that it is made of. */
const MODEL = /\.(gltf|obj)$/i;
const MODEL_PART = /\.(bin|mtl)$/i;
const MOST_BYTES = 16 * 1024 * 1024;

/** By the file's path on disk. */
const known = new Map<string, { version: string; names: string[] }>();

function namesIn(folder: string, { path, version, bytes }: FolderEntry): string[] {
  const file = join(folder, path);
  if (known.get(file)?.version !== version) {
    let text = "";
    try {
      if (bytes <= MOST_BYTES) text = decodeText(readFileSync(file)).text;
    } catch {
      // It is being saved. The next scan reads it.
      return [];
    }
    const written = NAMES.flatMap((pattern) => text.match(pattern) ?? []);
    const names = written.flatMap((name) => [posix.join(posix.dirname(path), name), name]);
    known.set(file, { version, names: names.map((name) => keyOf(plainPath(name))) });
  }
  return known.get(file)!.names;
}

/** The files among `others` that the source names. Of several with one name, that is the first. */
export function namedFiles(folder: string, sources: FolderEntry[], others: FolderEntry[]): FolderEntry[] {
  const named = (by: FolderEntry[], among: FolderEntry[]): FolderEntry[] => {
    const names = new Set(among.length > 0 ? by.flatMap((entry) => namesIn(folder, entry)) : []);
    return among.filter(({ path }) => {
      const steps = keyOf(path).split("/");
      return steps.filter((_, index) => names.delete(steps.slice(index).join("/"))).length > 0;
    });
  };
  const data = named(sources, others);
  const parts = others.filter((entry) => MODEL_PART.test(entry.path) && !data.includes(entry));
  return [
    ...data,
    ...named(
      data.filter(({ path }) => MODEL.test(path)),
      parts,
    ),
  ];
}
