import { Zip, ZipDeflate, ZipPassThrough } from "fflate";
import { fieldsOf, sharedSchema, type SketchBundle, titleOf } from "../sketch/sketch";
import { type Manifest, MANIFEST, manifestFormat } from "./manifest";
import { distinctPaths } from "../assets/distinct-names";

/** The limits of a zip file without the Zip64 extension. */
const MOST_BYTES = 2 ** 32 - 2 ** 26;
const MOST_ENTRIES = 0xffff;

/** Names that Windows forbids, or that are ignored when a zip is read. */
const RESERVED = /^((con|prn|aux|nul|com\d|lpt\d|)(\.|$)|(__MACOSX|node_modules|Thumbs\.db|desktop\.ini)$)/i;

/** Turns a name into one that every file system takes for a file or a folder. */
function safeStep(name: string): string {
  const safe = [...name.normalize("NFC")]
    .slice(-60)
    .join("")
    .replace(/[\p{Cc}<>:"/\\|?*]|^[. ]|[. ]$/gu, "_");
  return RESERVED.test(safe) ? `_${safe}` : safe;
}

const safePath = (name: string): string => name.split("/").map(safeStep).join("/");

function entriesOf({ sketch, assets }: SketchBundle): [path: string, content: string | Blob][] {
  const unique = distinctPaths([MANIFEST]);
  const files = Object.entries(sketch.files).map(([name, content]) => ({
    name,
    content,
    path: unique(safePath(name)),
  }));
  const blobs = assets.map(({ name, blob }) => ({
    name,
    content: blob,
    path: unique(`assets/${safePath(name)}`),
  }));
  const placesOf = (all: { name: string; path: string }[]): Manifest["files"] =>
    all.map(({ name, path }) => ({ name, path }));
  const about: Manifest = {
    ...fieldsOf(sharedSchema, sketch),
    files: placesOf(files),
    assets: placesOf(blobs),
  };
  return [
    [MANIFEST, manifestFormat.writeJson(about)],
    ...[...files, ...blobs].map(({ path, content }): [string, string | Blob] => [path, content]),
  ];
}

/** A zip with a folder for each sketch. `progress` is given the share that is done, and may throw to cancel. */
export async function writeZip(
  bundles: SketchBundle[],
  progress: (fraction: number) => void = () => {},
): Promise<Blob> {
  const unique = distinctPaths();
  const entries = bundles.flatMap((bundle) => {
    const folder = unique(safeStep(titleOf(bundle.sketch)));
    return entriesOf(bundle).map(([path, content]) => ({
      path: `${folder}/${path}`,
      isText: typeof content === "string",
      blob: new Blob([content]),
    }));
  });
  const total = entries.reduce((sum, { blob }) => sum + blob.size, 0);
  if (total > MOST_BYTES || entries.length > MOST_ENTRIES)
    throw new Error("A zip holds up to 4 GB in 65,535 files. Download the sketches one at a time.");

  const parts: Blob[] = [];
  const zip = new Zip((error, part) => {
    if (error) throw error;
    parts.push(new Blob([part as Uint8Array<ArrayBuffer>]));
  });
  let done = 0;
  for (const { path, isText, blob } of entries) {
    // Compressing samples and pictures gains little, and takes long.
    const entry = isText ? new ZipDeflate(path) : new ZipPassThrough(path);
    zip.add(entry);
    const reader = blob.stream().getReader();
    for (let read; !(read = await reader.read()).done;) {
      entry.push(read.value);
      progress((done += read.value.length) / total);
    }
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  return new Blob(parts, { type: "application/zip" });
}
