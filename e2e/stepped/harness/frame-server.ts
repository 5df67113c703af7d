import { once } from "node:events";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { frameDocument } from "../../../app/playback/sandbox/frame-document";
import { bundle } from "./bundle";

/** Serves the sandbox's own document as a page, with no origin and no network, and with the stepped entry in it. */
export async function serveFrame() {
  const code = await bundle(fileURLToPath(new URL("frame/main.ts", import.meta.url)));
  const script = `document.currentScript.remove(); ${code}`;
  const html = frameDocument(false).replace("</body>", () => `<script>${script}</script></body>`);
  const server = createServer((_, response) => {
    response.writeHead(200, {
      "Content-Type": "text/html",
      "Content-Security-Policy": "sandbox allow-scripts",
    });
    response.end(html);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
