// Playwright drives only its own builds of Firefox and WebKit. The system's are driven by WebDriver's commands.
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { expect } from "@playwright/test";

/** Maps the name of a command in Firefox's protocol, Marionette, to its method and path in WebKit's. */
const ROUTES = {
  Navigate: "POST url",
  Refresh: "POST refresh",
  ExecuteAsyncScript: "POST execute/async",
  PerformActions: "POST actions",
  SwitchToFrame: "POST frame",
  SetTimeouts: "POST timeouts",
  SetWindowRect: "POST window/rect",
  TakeScreenshot: "GET screenshot",
};

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Gives a function that sends a command. */
export async function startWebKit(desktop) {
  const binary = readdirSync("/usr/lib")
    .map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`)
    .find(existsSync);
  const port = await freePort();
  desktop.start("WebKitWebDriver", [`--port=${port}`], { WEBKIT_DISABLE_COMPOSITING_MODE: "1" });
  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  await expect(() => request("GET", "status")).toPass({ timeout: 30_000 });
  const alwaysMatch = { "webkitgtk:browserOptions": { binary, args: ["--automation"] } };
  const { sessionId } = await request("POST", "session", { capabilities: { alwaysMatch } });
  return (command, body) => {
    const [method, path] = ROUTES[command].split(" ");
    return request(method, `session/${sessionId}/${path}`, method === "POST" ? (body ?? {}) : undefined);
  };
}

/** None of these touches autoplay. They keep the browser from greeting, and from calling home. */
const PREFERENCES = {
  "marionette.port": 0,
  "app.normandy.enabled": false,
  "browser.aboutwelcome.enabled": false,
  "browser.preonboarding.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};

/** Gives a function that sends a command. */
export async function startFirefox(desktop) {
  const profile = `${desktop.folder}/firefox`;
  mkdirSync(profile);
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});\n`);
  writeFileSync(`${profile}/user.js`, lines.join(""));
  desktop.start("firefox-esr", ["--marionette", "--no-remote", "--profile", profile, "about:blank"]);
  const portFile = `${profile}/MarionetteActivePort`;
  const readPort = () => (existsSync(portFile) ? Number(readFileSync(portFile, "utf8")) : 0);
  await expect.poll(readPort, { timeout: 90_000, intervals: [200] }).toBeGreaterThan(0);

  // Each message is its length, a colon, and JSON.
  const socket = connect(readPort(), "127.0.0.1").on("error", () => {});
  const waiting = new Map();
  let unread = Buffer.alloc(0);
  socket.on("data", (bytes) => {
    unread = Buffer.concat([unread, bytes]);
    for (let colon; (colon = unread.indexOf(":")) > 0;) {
      const end = colon + 1 + Number(unread.subarray(0, colon));
      if (unread.length < end) return;
      const { 1: id, 2: error, 3: result } = JSON.parse(unread.subarray(colon + 1, end));
      unread = unread.subarray(end);
      if (error) waiting.get(id).reject(new Error(`${error.error}: ${error.message}`));
      else waiting.get(id)?.resolve(result?.value);
    }
  });
  const send = (command, body = {}) =>
    new Promise((resolve, reject) => {
      const message = JSON.stringify([0, waiting.size, `WebDriver:${command}`, body]);
      waiting.set(waiting.size, { resolve, reject });
      socket.write(`${Buffer.byteLength(message)}:${message}`);
    });
  await send("NewSession");
  return send;
}
