import { type AddressInfo, isIP, isIPv6 } from "node:net";
import { hostname, networkInterfaces } from "node:os";

const isWildcard = (address: string): boolean => address === "0.0.0.0" || address === "::";

export const isLoopback = (address: string): boolean => address === "::1" || address.startsWith("127.");

/** Where this computer finds a server that was told to listen on `host`. */
export function urlOf(host: string, port: number): string {
  // Browsers grant MIDI and worklets to a loopback address, but not to a wildcard.
  const name = isWildcard(host) ? "127.0.0.1" : host;
  return `http://${isIPv6(name) ? `[${name}]` : name}:${port}/`;
}

/** Where other computers find a server that listens on every address. */
export function networkUrls({ address, port }: AddressInfo): string[] {
  if (!isWildcard(address)) return [];
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ internal, family }) => !internal && family === "IPv4")
    .map((each) => urlOf(each.address, port));
}

/**
 * Whether a Host header names this computer. Any web site can point a name of its own here (DNS rebinding),
 * and the browser would then let it read the answers. `host` is what the server was told to listen on.
 */
export function isOwnHost(header: string | undefined, host: string): boolean {
  const [, bracketed, plain] = /^(?:\[(.+)\]|([^:]+))(?::\d+)?$/.exec(header?.toLowerCase() ?? "") ?? [];
  const name = bracketed ?? plain;
  if (name === undefined) return false;
  const ownNames = ["localhost", host, hostname(), `${hostname()}.local`];
  return isIP(name) !== 0 || ownNames.some((own) => own.toLowerCase() === name);
}
