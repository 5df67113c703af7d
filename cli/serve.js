import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { urlOf } from "./addresses.js";
import { answerText } from "./answer.js";
import { FolderFiles } from "./folder/folder-files.js";
import { DEFAULT_HOST } from "./options.js";
import { SiteFiles } from "./site-files.js";

const FOLDER_PATH = "folder/";
/** Only "/" carries it. The service worker keeps "index.html", which so stays the ordinary playground. */
const FOLDER_MARK = `<meta name="attacca-folder" content="${FOLDER_PATH}" />`;

/**
 * Serves a built site, and a sketch's folder if one is given. The caller closes the server.
 * @param {string} site
 * @param {{ port?: number, host?: string, folder?: string }} options port 0 takes any free one
 */
export async function serve(site, { port = 0, host = DEFAULT_HOST, folder } = {}) {
  const siteFiles = new SiteFiles(site);
  const folderFiles = folder === undefined ? undefined : new FolderFiles(folder, host);

  /** @param {import("node:http").ServerResponse} response */
  async function answer(response) {
    const { method, url = "" } = response.req;
    response.setHeader("X-Content-Type-Options", "nosniff");
    if (method !== "GET" && method !== "HEAD") {
      return answerText(response.setHeader("Allow", "GET, HEAD"), 405, "This server only reads.");
    }
    const target = readTarget(url);
    if (!target) return answerText(response, 400, "The address is malformed.");
    const { path, query } = target;
    if (folderFiles && path.startsWith(FOLDER_PATH)) {
      return folderFiles.answer(path.slice(FOLDER_PATH.length), query, response);
    }
    if (!folderFiles || path !== "") return siteFiles.answer(path || "index.html", response);
    const page = await readFile(join(site, "index.html"), "utf8");
    answerText(response, 200, page.replace("</head>", `${FOLDER_MARK}$&`), "text/html");
  }

  const server = createServer((_, response) => void answer(response).catch(() => response.destroy()));
  await once(server.listen(port, host), "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: urlOf(host, address.port), address, close: () => server.close().closeAllConnections() };
}

/** @param {string} url */
function readTarget(url) {
  const [, path, query] = /^\/([^?]*)(.*)$/.exec(url) ?? [];
  try {
    return path === undefined
      ? undefined
      : { path: decodeURIComponent(path), query: new URLSearchParams(query) };
  } catch {
    return undefined;
  }
}
