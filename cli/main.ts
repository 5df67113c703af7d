import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isLoopback, networkAddresses, ownNames, urlOf } from "./http/addresses";
import { type Certificate, givenCertificate, keptCertificate, keptFile } from "./https/certificate";
import { invitation } from "./https/invitation";
import { findFolder, scanFolder } from "./folder/scan";
import { writeTypes } from "./folder/write-types";
import { openBrowser } from "./open-browser";
import { DEFAULT_HOST, DEFAULT_PORT, HELP, type Options, readOptions, WHOLE_NETWORK } from "./options";
import { codeOf, Refusal } from "./errors/refusal";
import { serve, type ServeOptions, type Server } from "./serve";

/** The package's folder. It is one level up from the bundle too. */
const PACKAGE = fileURLToPath(new URL("..", import.meta.url));
const SITE = join(PACKAGE, "dist");

/** The `attacca` command. A server that it starts lasts as long as the process. */
export async function main(args: string[]): Promise<void> {
  try {
    await runCommand(readOptions(args));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    console.error(`attacca: ${error.message}`);
    process.exitCode = 1;
  }
}

async function runCommand(options: Options): Promise<void> {
  if (options.help) return console.log(HELP);
  if (options.version) return console.log(readVersion());

  const folder = options.folder === undefined ? undefined : findFolder(options.folder);
  if (!existsSync(join(SITE, "index.html"))) {
    throw new Refusal(
      `The site is not built: ${SITE} has no index.html. In a checkout, run "npm run build".`,
    );
  }
  if (folder && options.types) return console.log(writeTypes(folder, join(SITE, "types.json")));
  const problem = folder && scanFolder(folder).problem;
  if (problem) throw new Refusal(problem);

  const host = options.host ?? (options.https || options.cert ? WHOLE_NETWORK : DEFAULT_HOST);
  const certificate = await certificateFor(options, host);
  const { url, address } = await listen(options.port, { host, folder, certificate });
  const isOpen = !isLoopback(address.address);
  const lines = [`Attacca is at ${url}`];
  if (certificate) lines.push(...invitation(certificate, host, address.port, options.cert !== undefined));
  else lines.push(...networkAddresses(host).map((each) => `On your network: ${urlOf(each, address.port)}`));
  if (folder) lines.push(`Watching ${folder}: every save swaps.`);
  if (isOpen && !certificate)
    lines.push(
      "Over plain http, other computers get no MIDI, SoundFonts or microphone. Add --https for those.",
    );
  if (isOpen && folder) lines.push("Everybody on the network can read this sketch and its assets.");
  console.log(lines.join("\n"));
  if (options.open) openBrowser(url);
}

async function certificateFor({ https, cert, key }: Options, host: string): Promise<Certificate | undefined> {
  if (cert) return givenCertificate(cert, key);
  return https ? keptCertificate(keptFile(), ownNames(host)) : undefined;
}

function readVersion(): string {
  const { version } = JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8")) as { version: string };
  return version;
}

/** Takes the first free port from the default on, and not just any: a browser stores the library per port. */
async function listen(wanted: number | undefined, options: ServeOptions & { host: string }): Promise<Server> {
  for (let port = wanted ?? DEFAULT_PORT; ; port++) {
    try {
      return await serve(SITE, { ...options, port });
    } catch (error) {
      if (codeOf(error) !== "EADDRINUSE" || wanted !== undefined)
        throw explainListenError(error, options.host, port);
      console.log(
        `Port ${port} is in use; trying the next. A browser keeps a separate library for each port.`,
      );
    }
  }
}

function explainListenError(error: unknown, host: string, port: number): unknown {
  const code = codeOf(error);
  if (code === "EADDRINUSE")
    return new Refusal(`Port ${port} is in use. Choose another, or leave --port out.`);
  if (code === "EACCES") return new Refusal(`Port ${port} is not open to you. Choose one above 1023.`);
  const advice = `--host takes an address of this computer, such as ${DEFAULT_HOST}, or 0.0.0.0 for all`;
  return code ? new Refusal(`Cannot listen on "${host}" (${code}). ${advice}.`) : error;
}
