import type { Playback } from "../playback/playback";

/** Where a device's messages go. */
export type NoteSink = Pick<Playback, "midi" | "releasePort">;
