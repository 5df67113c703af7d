import { fileURLToPath } from "node:url";
import type { Alias } from "vite";

/** For the site and the tests alike. The file says why. */
export const nativeAudioAlias: Alias = {
  find: "standardized-audio-context",
  replacement: fileURLToPath(new URL("../sandbox/native-audio.ts", import.meta.url)),
};
