import type { AssetFile } from "../../../sandbox/protocol/commands";
import { nameOf } from "../sketch/file-rules";
import { BUNDLED } from "../../../runtime/assets/key";

const addresses = import.meta.glob<string>("../../../examples/assets/*", {
  query: "?inline",
  import: "default",
  eager: true,
});

/** The small files of `examples/assets/`. Every sketch has them, unless an asset of its own takes the name. */
export function bundledAssets(): AssetFile[] {
  return Object.entries(addresses).map(([path, address]) => {
    const bytes = Uint8Array.from(atob(address.slice(address.indexOf(",") + 1)), (character) =>
      character.charCodeAt(0),
    );
    return { name: nameOf(path), version: BUNDLED, blob: new Blob([bytes]) };
  });
}
