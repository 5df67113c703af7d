import { defineConfig } from "@playwright/test";
import { launchOptions } from "../scripts/chromium.js";

const { args = [], ...launch } = launchOptions();

export default defineConfig({
  testMatch: "*.bench.ts",
  outputDir: "../test-results/bench",
  workers: 1,
  timeout: 600_000,
  expect: { timeout: 60_000 },
  reporter: "dot",
  use: {
    // Strudel tries to download samples.
    launchOptions: { ...launch, args: [...args, "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"] },
    viewport: { width: 1280, height: 720 },
    serviceWorkers: "block",
  },
});
