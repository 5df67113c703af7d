import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

export interface SourceFile {
  /** Without its folders. */
  name: string;
  text: string;
}

/** The product's code, without its tests. */
export function readSourceFiles(): SourceFile[] {
  return ["app", "cli", "runtime", "sandbox"]
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => join(folder, path)),
    )
    .filter((path) => /\.(ts|js|svelte)$/.test(path) && !/\.test\.ts$|\btesting\b/.test(path))
    .map((path) => ({ name: basename(path), text: readFileSync(path, "utf8") }));
}
