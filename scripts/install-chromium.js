// Makes sure that the tests have a Chromium: from the system's packages where it may, else from Playwright.
import { existsSync } from "node:fs";
import { findChromium } from "./chromium.js";
import { command } from "./command.js";

if (!findChromium() && process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
  command("apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium");
}
if (!findChromium()) command("npx playwright install chromium");
if (!findChromium()) {
  console.error("No Chromium was found or could be installed. Install one, or name it in CHROMIUM_PATH.");
  process.exit(1);
}
