import { svelte } from "@sveltejs/vite-plugin-svelte";
import { defineConfig } from "vite";
import { precompile } from "./scripts/precompile.js";
import { declarations } from "./scripts/declarations.js";
import { trimMonaco } from "./scripts/trim-monaco.js";

export default defineConfig({
  // Relative addresses let the site work from any sub-path.
  base: "./",
  assetsInclude: ["**/*.mid"],
  plugins: [precompile(), svelte(), declarations(), trimMonaco()],
  // The sandbox is built as a worker is: one classic script, which the page fetches and hands over.
  worker: { format: "iife" },
  // Monaco is one large chunk, which loads after the first frame.
  build: { target: "es2023", chunkSizeWarningLimit: 8000 },
});
