import { PORT_GLOBAL } from "../../../sandbox/protocol/commands";

// The frame has no origin, so it cannot fetch the runtime. It evaluates the text that the page sends.
const BOOT = `addEventListener("message", function boot({ source, data, ports }) {
  if (source !== parent) return;
  removeEventListener("message", boot);
  self.${PORT_GLOBAL} = ports[0];
  (0, eval)(data);
});`;

/** The sandbox's HTML. Its policy allows nothing but what the frame makes itself, and the network if asked. */
export function frameDocument(network: boolean): string {
  const sources = network ? "blob: data: https: http: wss: ws:" : "blob: data:";
  const policy = [
    `default-src ${sources}`,
    "script-src 'unsafe-inline' 'unsafe-eval' blob: data:",
    `style-src 'unsafe-inline' ${sources}`,
    "frame-src 'none'",
    "object-src 'none'",
    "form-action 'none'",
    "base-uri 'none'",
  ].join("; ");
  return `<!doctype html><html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta http-equiv="x-dns-prefetch-control" content="off"><meta name="referrer" content="no-referrer">
<title>Stage</title><style>html { color-scheme: normal; background: #000 } html, body { height: 100%; margin: 0; overflow: hidden }</style>
<script>${BOOT}</script></head><body></body></html>`;
}
