import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type RequestListener, type ServerResponse } from "node:http";
import type { AddressInfo, Server as NetServer, Socket } from "node:net";
import { join } from "node:path";
import { hostNameOf, isLoopback, isOwnHost, reachesLoopback, urlOf } from "./http/addresses";
import { answerText } from "./http/answer";
import { FolderFiles } from "./folder/folder-files";
import { serveBothProtocols } from "./https/both-protocols";
import type { Certificate } from "./https/certificate";
import { DEFAULT_HOST } from "./options";
import { SiteFiles } from "./site-files";

const FOLDER_PATH = "folder/";
/** Tells the page of the folder. Only "/" has it, so the "index.html" that the service worker caches has none. */
const FOLDER_META = `<meta name="attacca-folder" content="${FOLDER_PATH}" />`;

export interface ServeOptions {
  /** 0 takes any free port. */
  port?: number;
  host?: string;
  /** A sketch's folder to watch. */
  folder?: string;
  /** With one, other computers are served over https. This one still gets plain http at its loopback address. */
  certificate?: Certificate;
}

export interface Server {
  url: string;
  address: AddressInfo;
  close(): void;
}

/** Serves a built site, and a sketch's folder if one is given. The caller closes the server. */
export async function serve(
  site: string,
  { port = 0, host = DEFAULT_HOST, folder, certificate }: ServeOptions = {},
): Promise<Server> {
  const siteFiles = new SiteFiles(site);
  const folderFiles = folder === undefined ? undefined : new FolderFiles(folder, host);

  async function answer(response: ServerResponse): Promise<void> {
    const { method, url = "", headers } = response.req;
    response.setHeader("X-Content-Type-Options", "nosniff");
    if (method !== "GET" && method !== "HEAD") {
      return answerText(response.setHeader("Allow", "GET, HEAD"), 405, "This server only reads.");
    }
    const target = readTarget(url);
    if (!target) return answerText(response, 400, "The address is malformed.");
    if (certificate && !("encrypted" in response.req.socket) && isForOthers(headers.host, host))
      return answerText(response.setHeader("Location", `https://${headers.host}${url}`), 307, "Use https.");
    const { path, query } = target;
    if (folderFiles && path.startsWith(FOLDER_PATH)) {
      return folderFiles.answer(path.slice(FOLDER_PATH.length), query, response);
    }
    if (!folderFiles || path !== "") return siteFiles.answer(path || "index.html", response);
    const page = await readFile(join(site, "index.html"), "utf8");
    answerText(response, 200, page.replace("</head>", `${FOLDER_META}$&`), "text/html");
  }

  const listener: RequestListener = (_, response) => void answer(response).catch(() => response.destroy());
  const servers: NetServer[] = [];
  const sockets = new Set<Socket>();
  function close(): void {
    for (const server of servers) server.close();
    for (const socket of sockets) socket.destroy();
  }
  async function listen(port: number, host: string): Promise<AddressInfo> {
    const server = certificate ? serveBothProtocols(certificate, listener) : createServer(listener);
    servers.push(server);
    server.on("connection", (socket: Socket) =>
      sockets.add(socket.on("close", () => sockets.delete(socket))),
    );
    await once(server.listen(port, host), "listening").catch((error: unknown) => {
      close();
      throw error;
    });
    return server.address() as AddressInfo;
  }

  const address = await listen(port, host);
  // The teacher's own library belongs to the loopback address.
  const addsLoopback = certificate && !reachesLoopback(address.address);
  if (addsLoopback) await listen(address.port, DEFAULT_HOST);
  return { url: urlOf(addsLoopback ? DEFAULT_HOST : host, address.port), address, close };
}

/** Whether a Host header is one by which other computers know this one. */
function isForOthers(header: string | undefined, host: string): boolean {
  const name = hostNameOf(header) ?? "";
  return isOwnHost(header, host) && name !== "localhost" && !isLoopback(name);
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
