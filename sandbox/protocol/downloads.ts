/** The parts of the sandbox's own bundle that a first frame can often do without. */
export const PARTS = ["tone", "tonal"] as const;

export type Part = (typeof PARTS)[number];

/** A part lies beside the sandbox's bundle, and has the same hash in its name. */
export const partAddress = (sandboxAddress: string, part: Part): string =>
  sandboxAddress.replace(/main-(?=[^/]*$)/, `${part}.part-`);

/** The site's large files. The frame has no network, so the page fetches each when it is first needed. */
export const DOWNLOADS = [
  "general-midi",
  "soundfont-player",
  "soundfont-processor",
  "song-reader",
  "webmidi",
  "three",
  "three-addons",
  "file-readers",
  "microphone-receiver",
  "d3",
  ...PARTS,
] as const;

export type Download = (typeof DOWNLOADS)[number];
