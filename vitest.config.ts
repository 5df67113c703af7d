import { svelte } from "@sveltejs/vite-plugin-svelte";
import { playwright } from "@vitest/browser-playwright";
import { defineConfig } from "vitest/config";
import { launchOptions } from "./scripts/chromium.js";
import { nativeAudioAlias } from "./scripts/native-audio.js";

const unitTests = "{app,sandbox,runtime,examples,scripts,cli}/**/*.test.ts";
const browserTests = "{app,sandbox,runtime}/**/*.browser.test.ts";

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [svelte()],
        test: { name: "node", include: [unitTests], exclude: [browserTests], testTimeout: 60_000 },
      },
      {
        // Sound is rendered offline and pictures are drawn by a real browser.
        resolve: { alias: [nativeAudioAlias] },
        optimizeDeps: { entries: [browserTests] },
        test: {
          name: "browser",
          include: [browserTests],
          testTimeout: 60_000,
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            provider: playwright({ launchOptions: launchOptions() }),
            instances: [{ browser: "chromium" }],
          },
        },
      },
    ],
  },
});
