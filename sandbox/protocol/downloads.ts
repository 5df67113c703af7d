/** The site's large files. The frame has no network, so the page fetches each when it is first needed. */
export const DOWNLOADS = [
  "general-midi",
  "soundfont-player",
  "soundfont-processor",
  "song-reader",
  "webmidi",
  "three",
  "d3",
] as const;

export type Download = (typeof DOWNLOADS)[number];
