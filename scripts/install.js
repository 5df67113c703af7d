// Installs the dependencies unless those of the present lockfile are there. It uses Node alone.
import { existsSync, statSync } from "node:fs";
import { command } from "./command.js";

const receipt = "node_modules/.package-lock.json";
const installed = existsSync(receipt) && statSync(receipt).mtimeMs >= statSync("package-lock.json").mtimeMs;

if (!installed && !command("npm ci --include=dev")) process.exit(1);
