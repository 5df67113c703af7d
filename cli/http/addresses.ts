import { isIP, isIPv6 } from "node:net";
import { hostname, networkInterfaces } from "node:os";

const isWildcard = (address: string): boolean => address === "0.0.0.0" || address === "::";

export const isLoopback = (address: string): boolean => address === "::1" || address.startsWith("127.");

export const reachesLoopback = (address: string): boolean => isWildcard(address) || isLoopback(address);

/** Where this computer finds a server that was told to listen on `host`. */
export function urlOf(host: string, port: number, protocol = "http"): string {
  // Browsers grant MIDI and worklets to a loopback address, but not to a wildcard.
  const name = isWildcard(host) ? "127.0.0.1" : host;
  return `${protocol}://${isIPv6(name) ? `[${name}]` : name}:${port}/`;
}

/** The addresses at which other computers find a server that listens on every address. */
export function networkAddresses(host: string): string[] {
  if (!isWildcard(host)) return [];
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ internal, family }) => !internal && family === "IPv4")
    .map(({ address }) => address);
}

/** All that a certificate for a server on `host` must be good for. */
export function ownNames(host: string): string[] {
  const name = hostname().replace(/\.local$/, "");
  const others = isWildcard(host) ? networkAddresses(host) : [host];
  // A certificate can hold only plain names.
  return [
    "localhost",
    "127.0.0.1",
    ...others,
    ...(/^[a-z\d.-]+$/i.test(name) ? [name, `${name}.local`] : []),
  ];
}

export function hostNameOf(header: string | undefined): string | undefined {
  const [, bracketed, plain] = /^(?:\[(.+)\]|([^:]+))(?::\d+)?$/.exec(header?.toLowerCase() ?? "") ?? [];
  return bracketed ?? plain;
}

/**
 * Whether a Host header names this computer. Any web site can point a name of its own here (DNS rebinding),
 * and the browser would then let it read the answers. `host` is what the server was told to listen on.
 */
export function isOwnHost(header: string | undefined, host: string): boolean {
  const name = hostNameOf(header);
  if (name === undefined) return false;
  const names = ["localhost", host, hostname(), `${hostname()}.local`];
  return isIP(name) !== 0 || names.some((own) => own.toLowerCase() === name);
}
