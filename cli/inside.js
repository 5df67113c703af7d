import { realpath, stat } from "node:fs/promises";
import { join } from "node:path";

/**
 * The ordinary file at a path below a folder. There is none by way of a hidden name, ".." or a symbolic link.
 * @param {string} folder
 * @param {string} path its parts are divided by "/"
 * @returns {Promise<{ file: string, stats: import("node:fs").Stats } | undefined>}
 */
export async function fileInside(folder, path) {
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

/**
 * Changes whenever a file does, also if a tool keeps its size and its time.
 * @param {import("node:fs").Stats} stats
 */
export const versionOf = ({ ino, size, mtimeMs, ctimeMs }) => [ino, size, mtimeMs, ctimeMs].join("-");
