import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { urlOf } from "./http/addresses";
import { answerText } from "./http/answer";
import { FolderFiles } from "./folder/folder-files";
import { DEFAULT_HOST } from "./options";
import { SiteFiles } from "./site-files";

const FOLDER_PATH = "folder/";
/** Tells the page of the folder. Only "/" has it, so the "index.html" that the service worker caches has none. */
const FOLDER_META = `<meta name="attacca-folder" content="${FOLDER_PATH}" />`;

interface ServeOptions {
  /** 0 takes any free port. */
  port?: number;
  host?: string;
  /** A sketch's folder to watch. */
  folder?: string;
}

export interface Server {
  url: string;
  address: AddressInfo;
  close(): void;
}

/** Serves a built site, and a sketch's folder if one is given. The caller closes the server. */
export async function serve(
  site: string,
  { port = 0, host = DEFAULT_HOST, folder }: ServeOptions = {},
): Promise<Server> {
  const siteFiles = new SiteFiles(site);
  const folderFiles = folder === undefined ? undefined : new FolderFiles(folder, host);

  async function answer(response: ServerResponse): Promise<void> {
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
    answerText(response, 200, page.replace("</head>", `${FOLDER_META}$&`), "text/html");
  }

  const server = createServer((_, response) => void answer(response).catch(() => response.destroy()));
  await once(server.listen(port, host), "listening");
  const address = server.address() as AddressInfo;
  return { url: urlOf(host, address.port), address, close: () => server.close().closeAllConnections() };
}

/** Splits a request's address. Returns nothing if it is malformed. */
function readTarget(url: string): { path: string; query: URLSearchParams } | undefined {
  const [, path, query] = /^\/([^?]*)(.*)$/.exec(url) ?? [];
  try {
    return path === undefined
      ? undefined
      : { path: decodeURIComponent(path), query: new URLSearchParams(query) };
  } catch {
    return undefined;
  }
}
