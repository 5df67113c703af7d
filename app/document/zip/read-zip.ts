import { unzip, type UnzipFileInfo, type Unzipped } from "fflate";
import { received } from "../../../runtime/errors/received";
import { ASSET_BYTES } from "../assets/limit";
import type { FileEntry } from "./gather";
import { IGNORED_FILES } from "../sketch/file-rules";

/** All of it is unpacked in memory. */
const MOST_BYTES = 2 ** 31;
/** Code page 437 from 0x80 on, as far as it has letters. Windows writes names in it. */
const DOS_LETTERS = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ";
const DOS_SHARP_S = 0xe1;

/** For names that are not marked as UTF-8. macOS writes UTF-8 all the same. */
function filenameDecoder(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const letterOf = (byte: number): string =>
      byte === DOS_SHARP_S ? "ß" : (DOS_LETTERS[byte - 0x80] ?? "_");
    return Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : letterOf(byte))).join("");
  }
}

const pathOf = (name: string): string =>
  name
    .normalize("NFC")
    .replaceAll("\\", "/")
    .replace(/^(\.?\/)+/, "");

/**
 * The files in a zip. There are none if `ofInterest` returns false for its paths. Sizes are checked before anything is unpacked.
 * Rejects with a message for the user.
 */
export async function readZip(file: File, ofInterest?: (paths: string[]) => boolean): Promise<FileEntry[]> {
  const refuse = (why: string): Error => new Error(`${received(file.name)} ${why}.`);
  if (file.size > MOST_BYTES) throw refuse("is too large: the limit for a zip is 2 GB");
  const bytes = new Uint8Array(await file.arrayBuffer());
  const unpack = (filter: (info: UnzipFileInfo) => boolean): Promise<Unzipped> =>
    new Promise<Unzipped>((resolve, reject) =>
      unzip(bytes, { filter, filenameDecoder }, (error, files) => (error ? reject(error) : resolve(files))),
    ).catch(() => Promise.reject(refuse("is damaged, locked with a password, or not a zip")));
  const isWanted = ({ name }: UnzipFileInfo): boolean => !IGNORED_FILES.test(pathOf(name));

  const listed: UnzipFileInfo[] = [];
  await unpack((info) => {
    if (isWanted(info)) listed.push(info);
    return false;
  });
  if (ofInterest?.(listed.map(({ name }) => pathOf(name))) === false) return [];
  const large = listed.find(({ originalSize }) => originalSize > ASSET_BYTES);
  if (large) throw refuse(`holds ${received(pathOf(large.name))}, which is past the limit of 500 MB`);
  if (listed.reduce((sum, { originalSize }) => sum + originalSize, 0) > MOST_BYTES)
    throw refuse("unpacks to more than the limit of 2 GB");
  return Object.entries(await unpack(isWanted)).map(([name, content]) => ({
    path: pathOf(name),
    blob: new Blob([content as Uint8Array<ArrayBuffer>]),
  }));
}
