import type { Files } from "./file-rules";

export const SOURCE_BYTES = 2 * 1024 * 1024;
export const SOURCE_FILES = 200;

/** Says which limit a sketch's source is past, if any. */
export function exceededLimit(files: Files): string | undefined {
  const sources = Object.values(files);
  if (sources.length > SOURCE_FILES) {
    return `This sketch has ${sources.length} files; the limit is ${SOURCE_FILES} files.`;
  }
  // This is checked at every run, so small sketches skip the encoding: no UTF-16 unit takes more than three bytes.
  if (3 * sources.reduce((sum, { length }) => sum + length, 0) <= SOURCE_BYTES) return undefined;
  const bytes = sources.reduce((sum, source) => sum + new TextEncoder().encode(source).length, 0);
  if (bytes > SOURCE_BYTES) {
    return `This sketch's source is ${bytes.toLocaleString("en")} bytes; the limit is 2 MB.`;
  }
  return undefined;
}
