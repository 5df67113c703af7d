import { defineConfig } from "@playwright/test";

// Playwright only runs these tests. They drive Firefox and WebKit themselves.
export default defineConfig({
  testMatch: "*.spec.ts",
  outputDir: "../../test-results/browsers",
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  timeout: 300_000,
  expect: { timeout: 60_000 },
  reporter: "list",
});
