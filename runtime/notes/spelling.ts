import { didYouMean } from "../errors/nearest";
import { received } from "../errors/received";
import { DRUM_NOTES, drumNoteOf } from "./drums";
import { pitchOf } from "./pitch";

const SOLFEGE = ["la", "si", "do", "re", "mi", "fa", "sol"];
/** Other ways to write a note, each with how to turn it into Attacca's. */
const SPELLINGS: [RegExp, (...parts: string[]) => string][] = [
  [/^(la|si|do|re|mi|fa|sol)/, (name) => "abcdefg"[SOLFEGE.indexOf(name)]!],
  [/^h/, () => "b"],
  [/^([a-g])\1(?=\d)/, (_, letter) => letter],
  [/(?<=^[a-g])(is|[ -]?sharp)/, () => "#"],
  [/(?<=^[a-g])(es|[ -]?flat)/, () => "b"],
  [/^([a-g])(\d)([#b])$/, (_, letter, octave, accidental) => letter + accidental + octave],
  [/^(\d)([a-g][#b]?)$/, (_, octave, name) => name + octave],
  [/\s+(?=\d$)/, () => ""],
];
const DRUM_WORDS = Object.entries({
  bd: /^(kick|bass.?drum)/i,
  sn: /^snare/i,
  oh: /^open/i,
  hh: /hat|^ch$/i,
  cp: /clap/i,
  cr: /crash|cymbal|ride/i,
  mt: /tom/i,
});

/** Translates another spelling of a note into Attacca's: the German "H4" gives "B4". */
function noteMeant(name: string): string | undefined {
  const note = SPELLINGS.reduce((text, [form, change]) => text.replace(form, change), name.toLowerCase());
  if (!/^[a-g]/.test(note) || pitchOf(note) === undefined) return undefined;
  return /^[A-Z]/.test(name) ? note[0]!.toUpperCase() + note.slice(1) : note;
}

/** A hint for a value that is not a note, to append to an error. It starts with a space, or is empty. */
export function noteHint(value: unknown): string {
  if (typeof value !== "string") return "";
  if (drumNoteOf(value) !== undefined) return ' It is a drum: play it on "drums".';
  const note = noteMeant(value);
  if (!note) return /^[a-z][#b]?\d$/i.test(value) ? " Notes go from A to G." : "";
  const reason = /^h/i.test(value) ? " The German H is written B." : "";
  return ` Did you mean "${note === value ? `${note}4` : note}"?${reason}`;
}

/**
 * The message for an unknown drum. It also covers misspelt notes, since loops send the kit every word that does not
 * look like a note.
 */
export function noSuchDrum(name: string): string {
  const names = Object.keys(DRUM_NOTES);
  const note = noteMeant(name);
  if (note && /\d/.test(note)) return `${received(name)} is not a note or a drum.${noteHint(name)}`;
  const drum = DRUM_WORDS.find(([, form]) => form.test(name))?.[0];
  const hint = drum ? ` Write "${drum}".` : didYouMean(name, names);
  return `There is no drum named ${received(name)}.${hint}${note ? ` For the note, write "${note}".` : ""} The kit has: ${names.join(", ")}.`;
}
