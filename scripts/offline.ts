import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { build, type Plugin, type Rollup } from "vite";
import type { Release } from "../app/features/offline/release";
import { TYPES_FILE } from "./types-folder.js";

/** A file below this size is always stored for offline use, even if only some sketches need it. */
const LARGE_BYTES = 100_000;
/** What only some sketches need: the SoundFont, the sandbox's libraries, and the types that are fetched on demand. */
const ON_DEMAND = /\.sf3\b|\.bundle-|virtual:declarations\//;

/** Adds the service worker to the site, with a list of everything else that the build made. */
export function offline(): Plugin {
  return {
    name: "attacca:offline",
    generateBundle: {
      order: "post",
      async handler(_, bundle) {
        const built = Object.values(bundle).filter(({ fileName }) => fileName !== TYPES_FILE);
        const entry = built.find((file) => file.type === "chunk" && file.isEntry)!.fileName;
        const release = describe(entry, [
          ...built.map(readBuilt),
          ...readPublic(this.environment.config.publicDir),
        ]);
        this.emitFile({ type: "asset", fileName: "service-worker.js", source: await buildWorker(release) });
      },
    },
  };
}

interface SiteFile {
  path: string;
  bytes: Buffer;
  /** The module that it was built from. */
  origin?: string | null;
}

function readBuilt(file: Rollup.OutputAsset | Rollup.OutputChunk): SiteFile {
  return file.type === "chunk"
    ? { path: file.fileName, bytes: Buffer.from(file.code), origin: file.facadeModuleId }
    : { path: file.fileName, bytes: Buffer.from(file.source) };
}

function readPublic(folder: string): SiteFile[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.startsWith("."))
    .map((entry) => join(entry.parentPath, entry.name))
    .map((file) => ({ path: relative(folder, file).replaceAll("\\", "/"), bytes: readFileSync(file) }));
}

function describe(entry: string, contents: SiteFile[]): Release {
  const hash = createHash("sha256");
  const files = contents
    .toSorted((one, other) => one.path.localeCompare(other.path, "en"))
    .map(({ path, bytes, origin }) => {
      hash.update(path).update(bytes);
      return {
        path,
        bytes: bytes.length,
        isExtra: bytes.length > LARGE_BYTES && ON_DEMAND.test(origin ?? path),
      };
    });
  return { id: hash.digest("hex").slice(0, 12), entry, files };
}

async function buildWorker(release: Release): Promise<string> {
  const { output } = (await build({
    configFile: false,
    logLevel: "warn",
    define: { RELEASE: JSON.stringify(release) },
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: "app/features/offline/worker/service-worker.ts", output: { format: "iife" } },
    },
  })) as Rollup.RollupOutput;
  return output[0].code;
}
