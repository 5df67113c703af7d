import { checkAsset } from "../../../document/assets/limit";
import {
  folderOf,
  IGNORED_FILES,
  isSource,
  isZip,
  nameOf,
  pathOfFile,
} from "../../../document/sketch/file-rules";
import { type FileEntry, STARTS, textOf, TOOLING } from "../../../document/zip/gather";
import { MANIFEST } from "../../../document/zip/manifest";
import { readZip } from "../../../document/zip/read-zip";
import {
  type Handout,
  isMarkdown,
  isProjectFile,
  isTitlePage,
  MARKDOWN,
  MOST_FILES,
  PAST_THE_LIMIT,
  sourceBeside,
  TEXT_BYTES,
} from "./workshop";

/** Files that make up one workshop, under the name that the user knows them by. */
export interface FoundWorkshop {
  name: string;
  /** Rejects with a message for the user. What had to be guessed about its encodings is added to `doubts`. */
  open(doubts?: string[]): Promise<Handout>;
}

/** Whether files that may as well be sketches or assets are meant as a workshop. */
async function isWorkshop(entries: FileEntry[]): Promise<boolean> {
  const paths = entries.map(({ path }) => path);
  if (paths.some((path) => nameOf(path) === MANIFEST)) return false;
  if (paths.some(isTitlePage) || (paths.length > 0 && paths.every(isMarkdown))) return true;
  const sources = paths.filter((path) => isSource(path) && !TOOLING.test(path));
  const hasMainFile = sources.some((path) => STARTS.some((start) => start.test(nameOf(path))));
  for (const entry of entries.filter(({ path }) => isMarkdown(path) && !isProjectFile(path))) {
    const text = await textOf(entry).catch(() => "");
    const has = (heading: string): boolean => new RegExp(`^#+ +${heading}:? *$`, "im").test(text);
    if (has("task") && has("(hint|solution)")) return true;
    const hasSketch =
      (sources.length > 0 ? /^\[.*\.[jt]s\)$/m : /^(```|~~~)[jt]/m).test(text) ||
      sourceBeside(
        entry.path,
        "sketch",
        sources.map((name) => ({ name })),
      );
    if (!hasMainFile && (hasSketch || has("task"))) return true;
  }
  return false;
}

async function handoutOf(entries: FileEntry[], fileName: string, doubts?: string[]): Promise<Handout> {
  let root = folderOf(entries[0]?.path ?? "");
  while (!entries.every(({ path }) => path.startsWith(root))) root = folderOf(root.slice(0, -1));
  const own = entries
    .map(({ path, blob }) => ({ path: path.slice(root.length), blob }))
    .filter(({ path }) => !TOOLING.test(path))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  const texts = own.filter(({ path }) => isMarkdown(path) || isSource(path));
  // UTF-16 takes twice the room.
  if (own.length > MOST_FILES || texts.reduce((sum, { blob }) => sum + blob.size, 0) > 2 * TEXT_BYTES + 2)
    throw new Error(PAST_THE_LIMIT);
  const assets = own.filter((entry) => !texts.includes(entry));
  for (const { path, blob } of assets) checkAsset(path, blob);
  return {
    // A second download of a file gets a number, and is the same workshop.
    name: nameOf(root.slice(0, -1)) || fileName.replace(MARKDOWN, "").replace(/( ?\(\d+\))?(\.zip)?$/i, ""),
    texts: await Promise.all(
      texts.map(async (entry) => ({ name: entry.path, text: await textOf(entry, doubts) })),
    ),
    // A chosen file is only a reference, which breaks when the teacher edits or moves it.
    assets: await Promise.all(
      assets.map(async ({ path, blob }) => ({ name: path, blob: new Blob([await blob.arrayBuffer()]) })),
    ),
  };
}

/**
 * The workshops among some files, and the other files. Each zip stands for itself, and the rest belong together.
 * Files that the user `calledWorkshops` are all taken as such.
 */
export async function findHandouts(
  files: File[],
  calledWorkshops = false,
): Promise<{ workshops: FoundWorkshop[]; others: File[] }> {
  const workshops: FoundWorkshop[] = [];
  const others: File[] = [];
  const zips = files.filter(isZip);
  const loose = files.filter((file) => !zips.includes(file));

  const entries = loose
    .map((blob) => ({ path: pathOfFile(blob), blob }))
    .filter(({ path }) => !IGNORED_FILES.test(path));
  if (loose[0] && (calledWorkshops || (await isWorkshop(entries)))) {
    const pages = entries
      .map(({ path }) => path)
      .filter(isMarkdown)
      .sort();
    const [name = ""] = (pages.find(isTitlePage) ?? pages[0] ?? pathOfFile(loose[0])).split("/");
    workshops.push({ name, open: (doubts) => handoutOf(entries, name, doubts) });
  } else others.push(...loose);

  for (const zip of zips) {
    const unpacking = readZip(zip, (paths) => paths.some(isMarkdown));
    // The library says what is wrong with a zip that cannot be read.
    if ((await unpacking.then(isWorkshop, () => false)) || calledWorkshops)
      workshops.push({
        name: zip.name,
        open: async (doubts) => handoutOf(await unpacking, zip.name, doubts),
      });
    else others.push(zip);
  }
  return { workshops, others };
}
