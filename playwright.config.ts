import { defineConfig } from "@playwright/test";
import { REALTIME_RETRIES } from "./e2e/fixtures/realtime.js";
import { launchOptions, lightLaunchOptions } from "./scripts/chromium.js";

const REALTIME = /@realtime/;

// `npm test` runs the tests that are tagged @quick, and `npm run test:full` all others.
export default defineConfig({
  testDir: "e2e",
  testMatch: "*.spec.ts",
  fullyParallel: true,
  // Two tests keep two cores busy. The third worker is for the installs, which yield to them.
  workers: 3,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    launchOptions: lightLaunchOptions(),
    viewport: { width: 1280, height: 720 },
    // It would fetch the whole site in every test, and hide requests from `page.route`.
    serviceWorkers: "block",
  },
  projects: [
    // These need the npm registry. They are the longest, so they start first.
    {
      name: "install",
      testMatch: "e2e/install/*.spec.ts",
      timeout: 900_000,
      workers: 1,
      grepInvert: REALTIME,
    },
    {
      name: "ide",
      testIgnore: ["e2e/install/*.spec.ts", "e2e/stepped/**", "e2e/browsers/**"],
      workers: 2,
      grepInvert: REALTIME,
    },
    { name: "stepped", testMatch: "e2e/stepped/**/*.spec.ts", workers: 2, grepInvert: REALTIME },
    {
      name: "realtime",
      grep: REALTIME,
      retries: REALTIME_RETRIES,
      // Optimising the compiler's WebAssembly would take two seconds of one core in every page.
      use: { launchOptions: launchOptions("--js-flags=--liftoff-only") },
    },
  ],
});
