import { isAssetAddress } from "../../runtime/assets/address";
import type { Asset, Assets } from "../../runtime/assets/assets";

import { mediaTypeOf } from "../../runtime/assets/kinds";
import { withOrigin } from "../../runtime/errors/origin";
import { received } from "../../runtime/errors/received";
import type * as FileReaders from "./file-readers";

export type LoadReaders = () => Promise<typeof FileReaders>;

export interface AssetHost {
  /** The assets of the sketch whose code is executing. */
  assets(): Assets;
  readonly loadReaders: LoadReaders;
  warn(message: string, origin?: Error): void;
}

/** An asset's text, in whatever encoding it was saved. */
export async function textOfAsset(
  { name, blob }: Asset,
  { loadReaders, warn }: Omit<AssetHost, "assets">,
): Promise<string> {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  const asUtf8 = new TextDecoder().decode(bytes);
  if (!asUtf8.includes("\uFFFD") && !asUtf8.includes("\0")) return asUtf8;
  const { text, doubt } = (await loadReaders()).decodeText(bytes);
  if (doubt) warn(`${received(name)} ${doubt}`);
  return text;
}

export function parseJsonAsset({ name }: Asset, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`${received(name)} is not valid JSON: ${(error as Error).message}.`, { cause: error });
  }
}

function responseOf(asset: Asset, host: AssetHost, origin: Error): Response {
  const { name, blob } = asset;
  const headers = { "Content-Type": mediaTypeOf(name) || blob.type, "Content-Length": String(blob.size) };
  const text = (): Promise<string> =>
    textOfAsset(asset, { ...host, warn: (message) => host.warn(message, origin) });
  const json = (): Promise<unknown> =>
    text()
      .then((read) => parseJsonAsset(asset, read))
      .catch((error: unknown) => Promise.reject(withOrigin(error, origin)));
  return Object.assign(new Response(blob, { headers }), { text, json });
}

/** Lets `fetch` and `XMLHttpRequest` take an asset's name, and with them every library's loaders. */
export function requestAssets(scope: typeof globalThis, host: AssetHost): void {
  const { fetch } = scope;
  scope.fetch = async (input, ...rest) => {
    const address = input instanceof Request ? input.url : String(input);
    if (!isAssetAddress(address)) return fetch(input, ...rest);
    return responseOf(host.assets().require(address), host, new Error());
  };

  const { open } = scope.XMLHttpRequest.prototype;
  scope.XMLHttpRequest.prototype.open = function (this: XMLHttpRequest, method, address, ...rest: unknown[]) {
    Reflect.apply(open, this, [method, urlFor(String(address), host), ...rest]);
  };
}

/** The address from which the browser can load what a sketch has named. A missing asset gets a warning. */
export function urlFor(address: string, host: AssetHost): string {
  if (!isAssetAddress(address)) return address;
  const assets = host.assets();
  const asset = assets.find(address);
  if (!asset) {
    host.warn(assets.whyMissing(address));
    return "data:,";
  }
  // A place in a video or in an SVG, as in "clip.mp4#t=2".
  const fragment = /#[^#.]*(\.\d+)?$/.exec(address)?.[0] ?? "";
  return assets.urlOf(asset) + (asset.name.endsWith(fragment) ? "" : fragment);
}
