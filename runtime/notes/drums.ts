export const DRUM_CHANNEL = 10;

/** Maps the name of each drum to its note in General MIDI. */
export const DRUM_NOTES = {
  bd: 36,
  rim: 37,
  sn: 38,
  sd: 38,
  cp: 39,
  hh: 42,
  lt: 45,
  oh: 46,
  mt: 47,
  cr: 49,
  ht: 50,
} as const;

/** The General MIDI note of a drum's name, with or without a variant (`"bd:2"`). */
export function drumNoteOf(value: unknown): number | undefined {
  if (typeof value !== "string") return undefined;
  const name = value.replace(/:\d+$/, "").toLowerCase();
  return Object.hasOwn(DRUM_NOTES, name) ? DRUM_NOTES[name as keyof typeof DRUM_NOTES] : undefined;
}
