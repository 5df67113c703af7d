import { folderOf, nameOf } from "../../../document/sketch/file-rules";

function unescaped(written: string): string {
  try {
    return decodeURIComponent(written);
  } catch {
    return written;
  }
}

/** Whether a link's address is no file of the workshop. */
export const isRemote = (written: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(written);

/** The path that `written` means in the file at `from`. */
export function resolve(from: string, written: string): string {
  const steps: string[] = [];
  for (const step of (folderOf(from) + written).normalize("NFC").split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.join("/");
}

/** The file that a link in the file at `from` leads to. Files that are chosen one by one lose their folders. */
export function linkedFile<File extends { name: string }>(
  files: File[],
  from: string,
  written: string,
): File | undefined {
  if (isRemote(written)) return undefined;
  const path = resolve(from, unescaped(written));
  const named = (wanted: string): File | undefined =>
    files.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  return files.find(({ name }) => name === path) ?? named(path) ?? named(nameOf(path));
}
