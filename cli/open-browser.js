import { spawn } from "node:child_process";

/** @type {Partial<Record<NodeJS.Platform, string[]>>} */
const OPENERS = { darwin: ["open"], win32: ["rundll32", "url.dll,FileProtocolHandler"] };

/**
 * Opens the system's browser, or the program that `BROWSER` names. It outlives this process.
 * @param {string} url
 */
export function openBrowser(url) {
  const { BROWSER } = process.env;
  const [program = "xdg-open", ...args] = BROWSER ? [BROWSER] : (OPENERS[process.platform] ?? []);
  const apologise = () => console.error(`"${program}" could not open a browser. Open ${url} yourself.`);
  spawn(program, [...args, url], { stdio: "ignore", detached: true })
    .on("error", apologise)
    .on("exit", (status) => status && apologise())
    .unref();
}
