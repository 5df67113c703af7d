import type { Stats } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import { join } from "node:path";

export interface FoundFile {
  /** Its real path. */
  file: string;
  stats: Stats;
}

/**
 * Finds the ordinary file at a path below a folder. The path's parts are divided by "/". A path that has a
 * hidden name, ".." or a symbolic link in it finds nothing.
 */
export async function fileInside(folder: string, path: string): Promise<FoundFile | undefined> {
  const parts = path.split("/");
  if (parts.some((part) => part === "" || part.startsWith(".") || part.includes("\\"))) return undefined;
  try {
    const file = join(await realpath(folder), ...parts);
    const stats = await stat(file);
    return stats.isFile() && (await realpath(file)) === file ? { file, stats } : undefined;
  } catch {
    return undefined;
  }
}

/** Changes whenever a file does, even if a tool preserves its size and its modification time. */
export const versionOf = ({ ino, size, mtimeMs, ctimeMs }: Stats): string =>
  [ino, size, mtimeMs, ctimeMs].join("-");
