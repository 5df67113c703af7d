import { createServer as createPlainServer, type RequestListener } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { createServer, type Server } from "node:net";
import type { Certificate } from "./certificate";

/** The first byte of a TLS handshake. */
const HANDSHAKE = 0x16;
const SILENT_MS = 60_000;

/** A server that takes both http and https on one port, and tells them apart by a connection's first byte. */
export function serveBothProtocols(certificate: Certificate, listener: RequestListener): Server {
  const plain = createPlainServer(listener);
  const secure = createSecureServer(certificate, listener);
  return createServer((socket) => {
    socket.on("error", () => socket.destroy());
    socket.setTimeout(SILENT_MS, () => socket.destroy());
    socket.once("readable", () => {
      const first = socket.read(1) as Buffer | null;
      if (!first) return void socket.destroy();
      socket.setTimeout(0).unshift(first);
      (first[0] === HANDSHAKE ? secure : plain).emit("connection", socket);
    });
  });
}
