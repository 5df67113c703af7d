// Makes sure that the tests have a Chromium: from the system's packages where it may, else from Playwright.
import { existsSync } from "node:fs";
import { findChromium, findHeadlessShell } from "./chromium.js";
import { command } from "./command.js";

const mayInstall = process.getuid?.() === 0 && existsSync("/etc/debian_version");
if (mayInstall && !process.env.CHROMIUM_PATH && !(findChromium() && findHeadlessShell())) {
  const install = "DEBIAN_FRONTEND=noninteractive apt-get install -y -qq";
  command("apt-get update -qq");
  if (!findChromium()) command(`${install} chromium`);
  // The tests do without it where a distribution has none.
  command(`${install} chromium-headless-shell`);
}
if (!findChromium()) command("npx playwright install chromium");
if (!findChromium()) {
  console.error("No Chromium was found or could be installed. Install one, or name it in CHROMIUM_PATH.");
  process.exit(1);
}
