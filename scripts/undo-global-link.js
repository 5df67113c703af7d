import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

/** Whether this is the install that npm runs inside its clone of a git URL. */
export const isTemporaryClone = Boolean(process.env._PACOTE_NO_PREPARE_);

/**
 * For `npm install --global <git URL>`, npm runs an install inside a temporary clone, and wrongly makes that one
 * global too. That puts a link to the clone where the package is about to be unpacked, and the clone is then deleted.
 */
export function undoGlobalLink() {
  const { npm_config_global_prefix: prefix } = process.env;
  if (!isTemporaryClone || !prefix) return;
  const place = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "attacca");
  if (!lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (!existsSync(place) || realpathSync(place) !== realpathSync(".")) return;
  unlinkSync(place);
  mkdirSync(place);
}
