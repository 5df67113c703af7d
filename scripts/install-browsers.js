// Makes sure that `npm run test:browsers` has Firefox and WebKit, with a screen and a loudspeaker. They come from Debian.
import { existsSync } from "node:fs";
import { command } from "./command.js";

const PACKAGES = "firefox-esr webkit2gtk-driver xvfb gstreamer1.0-plugins-good pulseaudio pulseaudio-utils";
const PROGRAMS = ["firefox-esr", "WebKitWebDriver", "Xvfb", "pulseaudio", "parec"];

const isInstalled = () => PROGRAMS.every((program) => existsSync(`/usr/bin/${program}`));

if (!isInstalled() && process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
  command("apt-get update -qq");
  command(`DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ${PACKAGES}`);
}
if (!isInstalled()) {
  console.error(`These tests need Debian, with these packages: ${PACKAGES}`);
  process.exit(1);
}
