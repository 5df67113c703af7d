import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/chromium.js";

const INSTALL_TESTS = "install.spec.ts";

export default defineConfig({
  testDir: "e2e",
  // Sound is recorded in real time, so the tests do not compete for the processor.
  workers: 1,
  // A machine that stalls for longer than the look-ahead loses a note; the report lists such tests as flaky.
  retries: process.env.CI ? 2 : 0,
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    launchOptions: launchOptions(),
    viewport: { width: 1280, height: 720 },
    // It would fetch the whole site in every test, and hide requests from `page.route`.
    serviceWorkers: "block",
  },
  projects: [
    { name: "site", testIgnore: INSTALL_TESTS },
    // These need the npm registry and take minutes, so `npm test` leaves them to `npm run test:install`.
    { name: "install", testMatch: INSTALL_TESTS, timeout: 600_000 },
  ],
});
