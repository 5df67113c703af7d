// Builds the site for the browser tests, unless SITE names a build that they are to use.
import { build } from "vite";

if (!process.env.SITE) await build({ logLevel: "warn" });
