import { once } from "node:events";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { frameDocument } from "../../../app/playback/frame/frame-document";
import { DOWNLOADS } from "../../../sandbox/protocol/downloads";
import { bundle } from "./bundle";
import { largeFile } from "./large-files";

/**
 * Serves the sandbox's own document as a page without an origin, with the stepped entry in it.
 * Its only network is this server's `files/`.
 */
export async function serveFrame() {
  const code = await bundle(fileURLToPath(new URL("frame/main.ts", import.meta.url)));
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}/`;
  const html = frameDocument(false)
    .replace("default-src ", `default-src ${url}files/ `)
    .replace("</body>", () => `<script>document.currentScript.remove(); ${code}</script></body>`);

  server.on("request", async (request, response) => {
    const name = DOWNLOADS.find((each) => request.url === `/files/${each}`);
    if (name) {
      response.writeHead(200, { "Access-Control-Allow-Origin": "*" });
      response.end(await largeFile(name));
    } else {
      response.writeHead(200, {
        "Content-Type": "text/html",
        "Content-Security-Policy": "sandbox allow-scripts",
      });
      response.end(html);
    }
  });
  return { url, close: () => server.close().closeAllConnections() };
}
