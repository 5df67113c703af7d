// Runs a TypeScript file, which Node 20 cannot do by itself: node scripts/run.js <file> [argument…]
import { resolve } from "node:path";
import { runnerImport } from "vite";

// The file then finds its own arguments where any script does.
const [file = ""] = process.argv.splice(2, 1);
await runnerImport(resolve(file), { logLevel: "warn" });
