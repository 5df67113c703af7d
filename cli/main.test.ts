import { spawnSync } from "node:child_process";
import { X509Certificate } from "node:crypto";
import { once } from "node:events";
import { chmodSync, readFileSync, statSync } from "node:fs";
import { get as getPlainly } from "node:http";
import { get } from "node:https";
import { text } from "node:stream/consumers";
import { dirname } from "node:path";
import { expect, onTestFinished } from "vitest";
import { bundleCommand, COMMAND_FILE } from "../scripts/bundle-command";
import { keptCertificate } from "./https/certificate";
import { startCommand } from "./testing/start-command";
import { test as base } from "./testing/test";

const bundled = await bundleCommand();

const test = base.extend({
  /** The bundled command in a package of its own, which has no dependencies and whose site is one page. */
  attacca: async ({ scratch }, use) => {
    scratch.write({
      "package.json": '{ "type": "module", "version": "1.2.3" }',
      "dist/index.html": "page",
      [COMMAND_FILE]: bundled,
    });
    const script = scratch.path(COMMAND_FILE);
    await use({
      run: (...args) =>
        spawnSync(process.execPath, [script, ...args], {
          cwd: scratch.root,
          encoding: "utf8",
          timeout: 30_000,
        }),
      async start(args, options) {
        const started = await startCommand(process.execPath, [script, ...args], options);
        onTestFinished(started.stop);
        return started;
      },
    });
  },
});

test("the package ships the bundle as its command, and that imports only Node's own modules", () => {
  const { bin, files, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  expect([bin, dependencies]).toEqual([{ attacca: COMMAND_FILE }, undefined]);
  expect(files).toContain(dirname(COMMAND_FILE));
  expect(bundled).toMatch(/^#!\/usr\/bin\/env node\n/);
  const imports = [...bundled.matchAll(/^import .*"(.*)";$/gm)].map(([, name]) => name);
  expect(imports).toContain("node:http");
  expect(imports.filter((name) => !name.startsWith("node:"))).toEqual([]);
});

test("--version and --help answer, and the manual has every option", ({ attacca }) => {
  expect(attacca.run("--version")).toMatchObject({ status: 0, stdout: "1.2.3\n" });
  const flagsIn = (text) => [...new Set(text.match(/--[a-z]+/g))].sort();
  const flags = [
    "--cert",
    "--help",
    "--host",
    "--https",
    "--key",
    "--open",
    "--port",
    "--types",
    "--version",
  ];
  expect(flagsIn(attacca.run("-h").stdout)).toEqual(flags);
  expect(flagsIn(readFileSync("docs/installing.md", "utf8"))).toEqual(expect.arrayContaining(flags));
});

test.for([
  [["--prot", "80"], "There is no option --prot. The options are --port,"],
  [["--port"], '--port needs a value, as in "--port 8080"'],
  [["--host="], "--host needs a value"],
  [["--port", "--open"], 'not "--open"'],
  [["--port", "80a"], 'from 0 to 65535, not "80a"'],
  [["--port=65536"], 'from 0 to 65535, not "65536"'],
  [["--open=yes"], "--open takes no value"],
  [["my", "sketch"], 'Give one folder, not "my", "sketch"'],
  [["nowhere"], 'The folder "nowhere" does not exist'],
  [["dist/index.html"], 'is a file. Name the folder with its main.ts: "dist"'],
  [["dist"], "main.ts is missing"],
  [["--key", "a.pem"], "--key needs its certificate"],
  [["--cert", "none.pem"], 'The file "none.pem" of --cert cannot be read'],
  [["--cert", "package.json"], '--cert takes a certificate, in PEM form. "package.json" holds none'],
  [["--types"], "--types needs the sketch's folder"],
])("%j is refused in one line", ([args, message], { attacca }) => {
  const { status, stderr } = attacca.run(...args);
  expect([status, stderr.trim().split("\n")]).toEqual([1, [expect.stringContaining(message)]]);
});

test("it listens on loopback, and moves on from a busy port unless that was asked for", async ({
  attacca,
}) => {
  const [first, second] = [await attacca.start([]), await attacca.start([])];
  expect(first.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const { port } = new URL(first.url);
  expect(second.output()).toContain(`Port ${port} is in use`);
  expect(await (await fetch(second.url)).text()).toBe("page");
  expect(attacca.run("--port", port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("is in use"),
  });
});

test("--open hands the address to the browser, and the server outlives a browser that fails", async ({
  attacca,
  scratch,
}) => {
  scratch.write({ browser: `#!/bin/sh\necho "$1" > "$0.log"\nexit 1\n` });
  chmodSync(scratch.path("browser"), 0o755);
  const options = { env: { ...process.env, BROWSER: scratch.path("browser") }, ready: /could not open.*\n/ };
  const { url } = await attacca.start(["--open", "--port", "0", "--host", "localhost"], options);
  expect(url).toMatch(/^http:\/\/localhost:/);
  expect(readFileSync(scratch.path("browser.log"), "utf8").trim()).toBe(url);
  expect((await fetch(url)).status).toBe(200);
});

const LOCALLY = ["--host", "127.0.0.1", "--port", "0"];
const securely = async (url, ca) =>
  text((await once(get(url.replace("http:", "https:"), { ca }), "response"))[0]);

test("--https makes a certificate and keeps it, explains the warning, and leaves the plain loopback address", async ({
  attacca,
  scratch,
}) => {
  const options = { env: { ...process.env, XDG_CONFIG_HOME: scratch.root }, ready: /fingerprint is\n.*\n/ };
  const { url, output } = await attacca.start(["--https", ...LOCALLY], options);
  const file = scratch.path("attacca/certificate.pem");
  const kept = readFileSync(file, "utf8");
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(await securely(url, kept)).toBe("page");
  expect(await (await fetch(url, { redirect: "manual" })).text()).toBe("page");
  for (const part of [
    url.replace("http:", "https:"),
    "█ ███ █",
    "not private",
    new X509Certificate(kept).fingerprint256,
  ])
    expect(output()).toContain(part);

  // A learner who leaves out "https://" is led there.
  const [{ statusCode, headers }] = await once(
    getPlainly(`${url}?view=player`, { headers: { host: "192.0.2.7:5173" } }),
    "response",
  );
  expect([statusCode, headers.location]).toEqual([307, "https://192.0.2.7:5173/?view=player"]);

  await attacca.start(["--https", ...LOCALLY], options);
  expect(readFileSync(file, "utf8")).toBe(kept);
});

test("a kept certificate is made anew for another network, with its old names, or when it is damaged", async ({
  scratch,
}) => {
  const file = scratch.path("kept.pem");
  await keptCertificate(file, ["192.0.2.7"]);
  const { cert } = await keptCertificate(file, ["laptop.local"]);
  expect(new X509Certificate(cert).subjectAltName).toBe("DNS:laptop.local, IP Address:192.0.2.7");
  scratch.write({ "kept.pem": "damaged" });
  expect((await keptCertificate(file, ["laptop.local"])).cert).toContain("BEGIN CERTIFICATE");
});

test("a given certificate is served under its own name, and another's key is refused", async ({
  attacca,
  scratch,
}) => {
  const { cert, key } = await keptCertificate(scratch.path("both.pem"), ["music.example", "127.0.0.1"]);
  await keptCertificate(scratch.path("other.pem"), ["localhost"]);
  scratch.write({ "a.crt": `\uFEFF${cert.replace(/\r?\n/g, "\r\n")}`, "a.key": key });
  const files = ["--cert", scratch.path("a.crt"), "--key", scratch.path("a.key")];
  const { url, output } = await attacca.start([...files, ...LOCALLY], { ready: /For the class.*\n/ });
  expect(await securely(url, cert)).toBe("page");
  expect(output()).toContain("https://music.example:");
  expect(output()).not.toContain("not private");
  expect(attacca.run("--cert", "a.crt", "--key", "other.pem").stderr).toContain("does not belong");
});
