// Builds the site, and hands over to the `attacca` command.
import { build } from "vite";
import { main } from "../cli/main.js";

const { PORT } = process.env;

console.log("Building Attacca…");
await build({ logLevel: "warn" });
await main([...(PORT ? ["--port", PORT] : []), ...process.argv.slice(2)]);
