// Builds the site and the command for `npm pack` and for an install from git.
// Its output is kept off stdout, where scripts read the tarball's name.
import { existsSync } from "node:fs";
import { command } from "./command.js";
import { undoGlobalLink } from "./undo-global-link.js";

undoGlobalLink();
if (!existsSync("node_modules/vite") && !command("node scripts/install.js 1>&2")) process.exit(1);
const { build } = await import("vite");
await build({ logLevel: "warn" });
