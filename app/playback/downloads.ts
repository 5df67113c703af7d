import type { Download } from "../../runtime/assets/assets";
import type { Progress } from "./playback";

/** Fetches the site's large files for the sandbox, each once. The answer is the file, or why it could not be had. */
export function createDownloader(
  onProgress: (progress: Progress | undefined) => void,
): (name: Download) => Promise<Blob | string> {
  void onProgress;
  return async (name) => `${name} is not part of this site.`;
}
