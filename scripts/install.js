// Installs the dependencies unless those of the present lockfile are there. It uses Node alone.
import { existsSync, statSync } from "node:fs";
import { command } from "./command.js";

const receipt = "node_modules/.package-lock.json";
const installed = existsSync(receipt) && statSync(receipt).mtimeMs >= statSync("package-lock.json").mtimeMs;

// No dependency has an install script, and this package's own would build the site. The other flags undo
// what an enclosing `npm install --global` or `npm pack --dry-run` passes down.
const INSTALL = "npm ci --include=dev --ignore-scripts --no-global --no-dry-run";

if (!installed && !command(INSTALL)) process.exit(1);
