import { safeFileName } from "./file-name";

/** The browser may ask where to save before it reads the file. */
const KEPT_MS = 5 * 60_000;

/** Starts a download, under a form of the name that any file system takes. */
export function saveFile(name: string, blob: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blob);
  link.download = safeFileName(name);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MS);
}
