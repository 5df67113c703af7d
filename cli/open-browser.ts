import { spawn } from "node:child_process";

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ["open"],
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

/** Opens the system's browser, or the program that `BROWSER` names. It outlives this process. */
export function openBrowser(url: string): void {
  const { BROWSER } = process.env;
  const [program = "xdg-open", ...args] = BROWSER ? [BROWSER] : (OPENERS[process.platform] ?? []);
  const reportFailure = (): void =>
    console.error(`"${program}" could not open a browser. Open ${url} yourself.`);
  spawn(program, [...args, url], { stdio: "ignore", detached: true })
    .on("error", reportFailure)
    .on("exit", (status) => status && reportFailure())
    .unref();
}
