// Builds the site and the command for `npm pack` and for an install from git.
// Its output is kept off stdout, where scripts read the tarball's name.
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { command } from "./command.js";
import { isTemporaryClone, undoGlobalLink } from "./undo-global-link.js";

/** For an install from git, npm prepares its clone twice in a row. The first time leaves this file for the second. */
const JUST_BUILT = "node_modules/.just-built";

undoGlobalLink();
if (existsSync(JUST_BUILT)) rmSync(JUST_BUILT);
else {
  if (!existsSync("node_modules/vite") && !command("node scripts/install.js 1>&2")) process.exit(1);
  const { build } = await import("vite");
  await build({ logLevel: "warn" });
  if (isTemporaryClone) writeFileSync(JUST_BUILT, "");
}
