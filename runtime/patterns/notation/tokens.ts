import { NotationError } from "../timeline/notation-error";

export interface Token {
  /** `"word"`, `"end"`, or the symbol itself. */
  readonly kind: string;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** Whether white space comes before it. */
  readonly spaced: boolean;
}

// Dots, dashes, underscores and colons are symbols, except inside a word: `0.5`, `c-1`, `kick_2`, `bd:2`.
const WORD = /-?\.?[\p{L}\p{N}](?:[\p{L}\p{N}\p{M}#♯♭^+°]|[._:-](?=[\p{L}\p{N}]))*/uy;
const SYMBOL = /\.\.|[[\]<>{}(),.|~*/!@_?:%-]/y;
// Pasted text may have zero-width spaces, which nobody can see to delete.
const SPACE = /[\s\u200b\u200e\u200f\u2060]*/y;

function matchAt(form: RegExp, notation: string, start: number): string {
  form.lastIndex = start;
  return form.test(notation) ? notation.slice(start, form.lastIndex) : "";
}

function adviceFor(character: string): string {
  if (/["'`‘’‚“”„«»‹›]/.test(character)) return "Leave out quotes inside a pattern";
  if (/[\u2010-\u2015\u2212]/.test(character)) return 'Write a plain "-" in place of this dash';
  if (character === "…") return "For a range, write two full stops, as in 0 .. 7";
  if (character === "×") return 'Write "*", as in hh*4';
  if (/[#♯♭]/.test(character)) return "Put it straight after the note's letter, as in f#4";
  if (character === "$") return "To fill in ${…}, put the pattern in backticks";
  if (/[;+&]/.test(character)) return "Write a space between steps, or a comma between layers";
  return "Write names or numbers with spaces between them, and ~ for a rest";
}

/** The token that follows a place in a notation. */
export function tokenAfter(notation: string, place: number): Token {
  const start = place + matchAt(SPACE, notation, place).length;
  const spaced = start > place;
  if (start === notation.length) return { kind: "end", text: "", start, end: start, spaced };

  const word = matchAt(WORD, notation, start);
  const text = word || matchAt(SYMBOL, notation, start);
  if (text) return { kind: word ? "word" : text, text, start, end: start + text.length, spaced };

  const character = String.fromCodePoint(notation.codePointAt(start)!);
  const problem = `"${character}" has no meaning here. ${adviceFor(character)}.`;
  throw new NotationError(problem, notation, start, start + character.length);
}

const NUMBER = /^-?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i;

/** A word's value: a number where it reads as one. */
export function valueOfWord(text: string): string | number {
  return NUMBER.test(text) ? Number(text) : text;
}

/** Cuts a word such as `2:1` back to its number. In `a*2:1`, the variant belongs to `a`. */
export function withoutVariant(token: Token): Token {
  const [text = ""] = token.text.split(":");
  return NUMBER.test(text) ? { ...token, text, end: token.start + text.length } : token;
}

export function isRest(value: unknown): boolean {
  return value === "~" || value === "-" || value === "r";
}
