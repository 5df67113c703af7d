import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isLoopback, networkUrls } from "./addresses.js";
import { findFolder, scanFolder } from "./folder/scan.js";
import { writeTypes } from "./folder/write-types.js";
import { openBrowser } from "./open-browser.js";
import { DEFAULT_HOST, DEFAULT_PORT, HELP, readOptions } from "./options.js";
import { codeOf, Refusal } from "./refusal.js";
import { serve } from "./serve.js";

const PACKAGE = fileURLToPath(new URL("..", import.meta.url));

/**
 * The `attacca` command. A server that it starts lasts as long as the process.
 * @param {string[]} args
 * @param {string} site the built site's folder
 */
export async function main(args, site = join(PACKAGE, "dist")) {
  try {
    await perform(readOptions(args), site);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    console.error(`attacca: ${error.message}`);
    process.exitCode = 1;
  }
}

/**
 * @param {import("./options.js").Options} options
 * @param {string} site
 */
async function perform(options, site) {
  if (options.help) return console.log(HELP);
  if (options.version)
    return console.log(JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8")).version);

  const folder = options.folder === undefined ? undefined : findFolder(options.folder);
  if (!existsSync(join(site, "index.html"))) {
    throw new Refusal(
      `The site is not built: ${site} has no index.html. In a checkout, run "npm run build".`,
    );
  }
  if (folder && options.types) return console.log(writeTypes(folder, join(site, "types.json")));
  const problem = folder && scanFolder(folder).problem;
  if (problem) throw new Refusal(problem);

  const { url, address } = await listen(site, { ...options, folder });
  console.log(`Attacca is at ${url}`);
  for (const other of networkUrls(address)) console.log(`On your network: ${other}`);
  if (folder) console.log(`Watching ${folder}: every save swaps.`);
  if (!isLoopback(address.address)) {
    console.log("Over plain http, other computers get no MIDI, SoundFonts or offline use.");
    if (folder) console.log("Everybody on the network can read this sketch and its assets.");
  }
  if (options.open) openBrowser(url);
}

/**
 * The library is stored per address, so the port stays the same for as long as it is free.
 * @param {string} site
 * @param {import("./options.js").Options} options
 */
async function listen(site, { port: wanted, host = DEFAULT_HOST, folder }) {
  for (let port = wanted ?? DEFAULT_PORT; ; port++) {
    try {
      return await serve(site, { port, host, folder });
    } catch (error) {
      if (codeOf(error) !== "EADDRINUSE" || wanted !== undefined) throw explain(error, host, port);
      console.log(
        `Port ${port} is in use; trying the next. A browser keeps a separate library for each port.`,
      );
    }
  }
}

/**
 * @param {unknown} error
 * @param {string} host
 * @param {number} port
 */
function explain(error, host, port) {
  const code = codeOf(error);
  if (code === "EADDRINUSE")
    return new Refusal(`Port ${port} is in use. Choose another, or leave --port out.`);
  if (code === "EACCES") return new Refusal(`Port ${port} is not open to you. Choose one above 1023.`);
  const advice = `--host takes an address of this computer, such as ${DEFAULT_HOST}, or 0.0.0.0 for all`;
  return code ? new Refusal(`Cannot listen on "${host}" (${code}). ${advice}.`) : error;
}
