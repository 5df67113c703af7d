import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Plugin, Rollup } from "vite";
import { TYPES_FILE } from "../types-folder.js";
import { noticesFor } from "./notices.js";

/**
 * Writes the notices of every library in the site to `licences/notices.txt`, and fails the build if one may not ship.
 * Workers and the sandbox are builds of their own, so `worker` must be among their plugins.
 */
export function licences(): { site: Plugin; worker: Plugin } {
  const shipped = new Set<string>();
  const collect = (bundle: Rollup.OutputBundle, root: string): void => {
    for (const path of Object.values(bundle).flatMap(sourcesOf)) shipped.add(resolve(root, path));
  };
  return {
    worker: {
      name: "attacca:licences",
      generateBundle(_, bundle) {
        collect(bundle, this.environment.config.root);
      },
    },
    site: {
      name: "attacca:licences",
      generateBundle(_, bundle) {
        collect(bundle, this.environment.config.root);
        const source = noticesFor([...shipped], readFileSync("LICENSE", "utf8"));
        this.emitFile({ type: "asset", fileName: "licences/notices.txt", source });
      },
    },
  };
}

function sourcesOf(file: Rollup.OutputAsset | Rollup.OutputChunk): string[] {
  if (file.type === "chunk") return file.moduleIds.map(pathOfModule);
  return file.fileName === TYPES_FILE ? Object.keys(JSON.parse(String(file.source))) : file.originalFileNames;
}

function pathOfModule(id: string): string {
  return id.replace(/^\0/, "").replace(/\?.*/, "");
}
