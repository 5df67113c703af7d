import { received } from "../../../runtime/errors/received";
import { checkAsset } from "../assets/limit";
import { decodeSource } from "../../../runtime/assets/decode-text";
import { distinctPaths } from "../assets/distinct-names";
import { faultInShape, folderOf, isSource, MAIN_FILE, nameOf, PAST_THE_LIMIT } from "../sketch/file-rules";
import { exceededLimit, SOURCE_BYTES } from "../sketch/limits";
import { assetOf, headingOf, linkedSketch, randomId, type SketchBundle } from "../sketch/sketch";
import { type Manifest, MANIFEST, manifestFormat } from "./manifest";

/** A file that was dropped, chosen or unpacked. */
export interface FileEntry {
  path: string;
  blob: Blob;
}

/** Files that only a code editor needs, such as tsconfig.json. */
export const TOOLING = /(\.d\.ts|(^|\/)(tsconfig|jsconfig|package|package-lock)\.json)$/i;
export const STARTS = [/^main\.ts$/, /^main\.m?[jt]s$/i, /^(index|sketch)\.m?[jt]s$/i];

/** What had to be guessed about its encoding is added to `doubts`. */
export async function textOf({ path, blob }: FileEntry, doubts?: string[]): Promise<string> {
  // UTF-16 takes twice the room.
  if (blob.size > 2 * SOURCE_BYTES + 2) throw new Error(`${received(path)} is too large. ${PAST_THE_LIMIT}`);
  const { text, doubt } = decodeSource(new Uint8Array(await blob.arrayBuffer()));
  if (text.includes("\0")) throw new Error(`${received(path)} is not a text file.`);
  if (doubt) doubts?.push(`${received(path)} ${doubt}`);
  return text;
}

async function manifestIn(entries: FileEntry[]): Promise<Manifest | undefined> {
  const entry = entries.find(({ path }) => path === MANIFEST);
  const found = entry && manifestFormat.readJson(await textOf(entry));
  if (found === "newer")
    throw new Error("It was made by a newer version of Attacca. Reload the page to update.");
  // A damaged manifest must not keep the sketch's files from being opened.
  return found === "damaged" ? undefined : found;
}

/** The file at which the sketch starts: its main file, or else the one that no other imports. */
function startOf(texts: Map<string, string>): string {
  const names = [...texts.keys()];
  const isImported = (name: string): boolean =>
    [...texts.values()].some((text) =>
      ['"', "'", "."].some((end) => text.includes(`./${name.replace(/\.\w+$/, "")}${end}`)),
    );
  const unimported = names.filter((name) => !isImported(name));
  const start =
    STARTS.flatMap((pattern) => names.filter((name) => pattern.test(name)))[0] ??
    (unimported.length === 1 ? unimported[0] : undefined);
  if (start === undefined)
    throw new Error(`It is not clear at which file the sketch starts. Name that one ${MAIN_FILE}.`);
  return start;
}

async function bundleOf(
  entries: FileEntry[],
  fallbackTitle: string,
  doubts: string[],
): Promise<SketchBundle> {
  const about = await manifestIn(entries);
  const nameIn = (places: Manifest["files"] | undefined, path: string): string | undefined =>
    places?.find((place) => place.path === path)?.name;
  const texts = new Map<string, string>();
  const assets: SketchBundle["assets"] = [];
  const distinct = distinctPaths();
  for (const entry of entries) {
    const { path, blob } = entry;
    const [file, asset] = [nameIn(about?.files, path), nameIn(about?.assets, path)];
    if ((file ?? asset) === undefined && (path === MANIFEST || TOOLING.test(path))) continue;
    if (file !== undefined || (asset === undefined && isSource(path)))
      texts.set(file ?? path, await textOf(entry, doubts));
    else {
      checkAsset(asset ?? path, blob);
      assets.push(assetOf(distinct(asset ?? path), blob));
    }
  }

  const start = startOf(texts);
  const renamed = (name: string): string => {
    const typed = name.replace(/\.m?js$/i, ".ts");
    return name === start ? MAIN_FILE : about || texts.has(typed) || typed === MAIN_FILE ? name : typed;
  };
  const inOrder = [...texts].sort(([a], [b]) => Number(b === start) - Number(a === start));
  const files = Object.fromEntries(inOrder.map(([name, text]) => [renamed(name), text]));
  const fault = faultInShape(files) ?? exceededLimit(files);
  if (fault) throw new Error(fault);
  const named = about
    ? about.title
    : headingOf(files).summary
      ? undefined
      : fallbackTitle || start.replace(/\.\w+$/, "");
  return {
    sketch: { ...linkedSketch(files, about), id: randomId(), origin: "draft", title: named },
    assets,
  };
}

/** The folders that are sketches: those with a manifest or a main file, or else the one that holds all the source. */
function rootsOf(entries: FileEntry[]): string[] {
  const sources = entries.map(({ path }) => path).filter((path) => isSource(path) && !TOOLING.test(path));
  if (sources.length === 0) return [];
  const marked = entries.filter(({ path }) => nameOf(path) === MANIFEST || STARTS[1]!.test(nameOf(path)));
  const folders = [...new Set(marked.map(({ path }) => folderOf(path)))];
  if (folders.length > 0)
    return folders.filter((folder) => !folders.some((other) => other !== folder && folder.startsWith(other)));
  let root = folderOf(sources[0]!);
  while (!sources.every((path) => path.startsWith(root))) root = folderOf(root.slice(0, -1));
  return [root];
}

/** The sketches among some files, and what was wrong or doubtful in them. A sketch with no title of its own gets `title`. */
export async function gatherSketches(
  entries: FileEntry[],
  title = "",
): Promise<{ bundles: SketchBundle[]; faults: string[] }> {
  const roots = rootsOf(entries);
  const bundles: SketchBundle[] = [];
  const faults: string[] = [];
  for (const root of roots) {
    // With one sketch, assets may lie beside its folder.
    const own = entries.filter(
      ({ path }) => path.startsWith(root) || (roots.length === 1 && !isSource(path)),
    );
    const folder = nameOf(root.slice(0, -1));
    try {
      const relative = own.map(({ path, blob }) => ({
        path: path.startsWith(root) ? path.slice(root.length) : path,
        blob,
      }));
      bundles.push(await bundleOf(relative, folder || title, faults));
    } catch (error) {
      faults.push(
        `${received(folder || title || entries[0]!.path)} could not be opened. ${(error as Error).message}`,
      );
    }
  }
  return { bundles, faults };
}
