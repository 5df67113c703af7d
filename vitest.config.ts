import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { svelte } from "@sveltejs/vite-plugin-svelte";
import { playwright } from "@vitest/browser-playwright";
import { normalizePath } from "vite";
import { defineConfig } from "vitest/config";
import { lightLaunchOptions } from "./scripts/chromium.js";
import { nativeAudioAlias } from "./scripts/native-audio.js";

const FOLDERS = ["app", "sandbox", "runtime", "examples", "scripts", "cli"];
const unitTests = `{${FOLDERS.join()}}/**/*.test.ts`;
const browserTests = `{${FOLDERS.join()}}/**/*.browser.test.ts`;
/** These take seconds each, so they wait for `npm run test:full`. */
const slowTests = `{${FOLDERS.join()}}/**/*.slow.test.ts`;

/** A process for each file would take longer than most files do. These get one, since they replace what others use. */
const mockingTests = FOLDERS.flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) =>
    normalizePath(`${folder}/${name}`),
  ),
)
  .filter((path) => /(?<!\.browser|\.slow)\.test\.ts$/.test(path))
  .filter((path) => /\bvi\.(mock|stubGlobal|useFakeTimers)\(/.test(readFileSync(path, "utf8")));

const inNode = () => ({
  plugins: [svelte()],
  resolve: { alias: [{ find: /^esbuild-wasm$/, replacement: resolve("scripts/testing/esbuild.ts") }] },
});
const testTimeout = 60_000;

export default defineConfig({
  test: {
    // One core would otherwise be left idle.
    maxWorkers: "100%",
    projects: [
      {
        ...inNode(),
        test: {
          name: "node",
          include: [unitTests],
          exclude: [browserTests, slowTests, ...mockingTests],
          isolate: false,
          testTimeout,
        },
      },
      { ...inNode(), test: { name: "node, isolated", include: mockingTests, testTimeout } },
      { ...inNode(), test: { name: "slow", include: [slowTests], testTimeout } },
      {
        // Sound is rendered offline and pictures are drawn by a real browser.
        resolve: { alias: [nativeAudioAlias] },
        optimizeDeps: { entries: [browserTests] },
        test: {
          name: "browser",
          include: [browserTests],
          testTimeout,
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            provider: playwright({ launchOptions: lightLaunchOptions() }),
            instances: [{ browser: "chromium" }],
          },
        },
      },
    ],
  },
});
