// Builds the site and the `attacca` command, and hands over to the command.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { build } from "vite";

const { PORT } = process.env;
const { bin } = JSON.parse(readFileSync("package.json", "utf8"));

console.log("Building Attacca…");
await build({ logLevel: "warn" });
// It goes first, so that a --port on the command line wins.
if (PORT) process.argv.splice(2, 0, "--port", PORT);
await import(pathToFileURL(bin.attacca).href);
