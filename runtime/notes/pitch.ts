const SHARP_NAMES = ["C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"];
const NAME = /^([a-gA-G])([#s♯]{1,2}|[b♭]{1,2}|x)?(-?\d)?$/;
const NUMBER = /^-?(\d+\.?\d*|\.\d+)$/;
const HERTZ = /^(\d+\.?\d*|\.\d+)\s*hz$/i;
const DEFAULT_OCTAVE = 3;

export const MIDDLE_C = 60;

/**
 * The MIDI number of a name (`"eb2"`), a number or a frequency (`"440hz"`). A name without an octave is in octave 3,
 * and fractions are microtones. For any other value it is undefined.
 */
export function pitchOf(value: unknown): number | undefined {
  if (typeof value === "number") return Number.isFinite(value) ? value : undefined;
  if (typeof value !== "string") return undefined;

  const [, letter, accidentals = "", octave = DEFAULT_OCTAVE] = NAME.exec(value) ?? [];
  if (letter) {
    const shift = accidentals === "x" ? 2 : accidentals.length * (/[b♭]/.test(accidentals) ? -1 : 1);
    return SHARP_NAMES.indexOf(letter.toUpperCase()) + shift + 12 * (Number(octave) + 1);
  }
  if (NUMBER.test(value)) return Number(value);
  const hertz = Number(HERTZ.exec(value)?.[1]);
  return hertz > 0 ? 69 + 12 * Math.log2(hertz / 440) : undefined;
}

/** The name of the nearest semitone, spelt with sharps: 63 is `"D#4"`. */
export function nameOfPitch(pitch: number): string {
  const semitone = Math.round(pitch);
  return `${SHARP_NAMES[((semitone % 12) + 12) % 12]}${Math.floor(semitone / 12) - 1}`;
}

export function hertzOfPitch(pitch: number): number {
  return 440 * 2 ** ((pitch - 69) / 12);
}
