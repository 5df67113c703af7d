import { svelte } from "@sveltejs/vite-plugin-svelte";
import { defineConfig } from "vite";
import { command } from "./scripts/bundle-command.js";
import { precompile } from "./scripts/precompile.js";
import { declarations } from "./scripts/declarations.js";
import { licences } from "./scripts/licences/licences.js";
import { nativeAudioAlias } from "./scripts/native-audio.js";
import { offline } from "./scripts/offline.js";
import { preloadSandbox } from "./scripts/preload-sandbox.js";
import { splitSandbox } from "./scripts/split-sandbox.js";
import { monacoVimAliases, trimMonaco } from "./scripts/trim-monaco.js";
import { threeAddons } from "./scripts/three-addons.js";
import { trimQuickCompiler } from "./scripts/trim-quick-compiler.js";

const notices = licences();
/** Most of the build is our plugins' work, which is no cause for a warning. */
const checks = { bundlerTimings: false };

export default defineConfig({
  // Relative addresses let the site work from any sub-path.
  base: "./",
  assetsInclude: ["**/*.mid"],
  resolve: { alias: [...monacoVimAliases, nativeAudioAlias] },
  plugins: [
    precompile(),
    svelte(),
    declarations(),
    trimMonaco(),
    preloadSandbox(),
    notices.site,
    offline(),
    command(),
  ],
  // The sandbox is built as a worker is: one classic script, which the page fetches and hands over.
  worker: {
    format: "iife",
    plugins: () => [notices.worker, splitSandbox(), threeAddons(), trimQuickCompiler()],
    rolldownOptions: { checks },
  },
  build: {
    target: "es2023",
    // Monaco is one large chunk, which loads after the first frame.
    chunkSizeWarningLimit: 8000,
    rolldownOptions: { checks },
  },
});
