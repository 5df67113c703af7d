// Builds the site and serves it.
import { build } from "vite";
import { serve } from "./serve.js";

// Drafts are stored per address, so the port stays the same for as long as it is free.
const firstPort = Number(process.env.PORT ?? 5173);

console.log("Building Attacca…");
await build({ logLevel: "warn" });

for (let port = firstPort; ; port++) {
  try {
    const { url } = await serve("dist", port);
    console.log(`Attacca is at ${url}`);
    break;
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EADDRINUSE") throw error;
    console.log(`Port ${port} is in use; trying the next.`);
  }
}
