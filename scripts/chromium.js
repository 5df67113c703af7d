import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const commands = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const installedApplications = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  join(process.env.PROGRAMFILES ?? "", "Google", "Chrome", "Application", "chrome.exe"),
];

/**
 * The browser for the tests: `CHROMIUM_PATH`, else one that the system has, else Playwright's own.
 * @returns {string | undefined}
 */
export function findChromium() {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  const paths = [...commands.flatMap(onPath), ...installedApplications, chromium.executablePath()];
  return paths.find((path) => existsSync(path));
}

/**
 * The system's Chromium without its windows and menus, which opens a page with a third less work.
 * @returns {string | undefined}
 */
export function findHeadlessShell() {
  return onPath("chromium-headless-shell").find((path) => existsSync(path));
}

/** @param {string} command */
function onPath(command) {
  return (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, command));
}

/** Gives the sandbox a process of its own. Chromium does so by itself, but its headless shell does not. */
export const OWN_PROCESSES = "--site-per-process";

const DISABLED_FEATURES = [
  // Every new window loads its address bar's pop-ups as web pages, which costs a quarter of a short test.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  // Chromium reads only the last such list, so these repeat Playwright's own: first what a page would notice,
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "PaintHolding",
  "SuppressFullscreenFromUnfocusedView",
  "TcpPortRandomizationWin",
  "ThirdPartyStoragePartitioning",
  // then what would make requests of its own.
  "AimEnabled",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PreconnectToSearch",
];

/**
 * @param {string[]} moreArgs
 * @returns {import("@playwright/test").LaunchOptions}
 */
export function launchOptions(...moreArgs) {
  const args = ["--disable-quic", `--disable-features=${DISABLED_FEATURES.join()}`, ...moreArgs];
  return { executablePath: findChromium(), args };
}

/**
 * For tests that measure no speed: the same engine, with less work at the start of each page.
 * @param {string[]} moreArgs
 * @returns {import("@playwright/test").LaunchOptions}
 */
export function lightLaunchOptions(...moreArgs) {
  // Few tests last long enough to gain from the last tier of compiling JavaScript and WebAssembly.
  const engine = "--js-flags=--liftoff-only --max-opt=2";
  const options = launchOptions(engine, OWN_PROCESSES, ...moreArgs);
  const shell = process.env.CHROMIUM_PATH ? undefined : findHeadlessShell();
  return shell ? { ...options, executablePath: shell } : options;
}
