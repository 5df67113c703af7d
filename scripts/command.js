import { spawnSync } from "node:child_process";

/**
 * Runs a command line in the shell, with its output shown.
 * @param {string} line
 * @returns {boolean} whether it succeeded
 */
export function command(line) {
  return spawnSync(line, { shell: true, stdio: "inherit" }).status === 0;
}
