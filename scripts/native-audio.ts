import { fileURLToPath } from "node:url";
import type { Alias } from "vite";

/** Replaces `standardized-audio-context`, in both the site and the tests. The replacement's file says why. */
export const nativeAudioAlias: Alias = {
  find: "standardized-audio-context",
  replacement: fileURLToPath(new URL("../sandbox/native-audio.ts", import.meta.url)),
};
