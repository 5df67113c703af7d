import { IMAGE_NAME, SOUND_NAME } from "../../runtime/assets/kinds";
import type { Namespace } from "../protocol/program";
import { type AssetHost, parseJsonAsset, textOfAsset } from "./requests";

const NO_TEXT = /\.(mp4|webm|mov|midi?|sf[23]|dls|glb|gltf|hdr|woff2?|[ot]tf)$/i;

/**
 * What importing an asset gives, as in Vite: JSON's value, a text's content, or the name of any other file, which
 * works as its URL. Gives nothing if there is no such asset.
 */
export function importAsset(
  specifier: string,
  importer: string,
  host: AssetHost,
): Promise<Namespace> | undefined {
  const assets = host.assets();
  const [, path = specifier, query] = /^(.*)\?(raw|url)$/.exec(specifier) ?? [];
  const asset = assets.find(importer.replace(/[^/]*$/, "") + path) ?? assets.find(path);
  if (!asset) return undefined;
  const { name } = asset;
  if (query === "url" || (!query && [IMAGE_NAME, SOUND_NAME, NO_TEXT].some((kind) => kind.test(name))))
    return Promise.resolve({ default: name });
  return textOfAsset(asset, host).then((text) => {
    if (query || !/\.(geo)?json$/i.test(name)) return { default: text.replace(/\r\n?/g, "\n") };
    const value = parseJsonAsset(asset, text);
    return { ...(typeof value === "object" && !Array.isArray(value) && value), default: value };
  });
}
