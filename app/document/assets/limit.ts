import { received } from "../../../runtime/errors/received";

export const ASSET_BYTES = 500 * 1024 * 1024;

export function checkAsset(name: unknown, { size }: Blob): void {
  if (typeof name !== "string" || name === "") {
    throw new TypeError(`An asset needs a file name such as "kick.wav", not ${received(name)}.`);
  }
  if (size > ASSET_BYTES)
    throw new RangeError(`${received(name)} is too large: the limit for an asset is 500 MB.`);
}
